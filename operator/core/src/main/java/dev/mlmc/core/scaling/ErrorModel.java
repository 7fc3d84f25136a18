package dev.mlmc.core.scaling;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The error that time T on P slots buys, after Baumgarten, Krumscheid and Wieners: scale × ((1 − λ) T^−δ + λ (P T)^−δ).
 *
 * @param lambda the share of the error on one slot that more slots reduce
 * @param deltaFitted false if the points do not determine it, so that δ was given
 */
public record ErrorModel(double scale, double lambda, double delta, boolean deltaFitted) {
    private static final double LEAST_DELTA = 0.02;
    /** Quasi-random sampling seldom beats 1. */
    private static final double MOST_DELTA = 1;
    /** Sampling at random cannot beat 1/2; the rest allows for noise. */
    private static final double MOST_RANDOM_DELTA = 0.6;
    /** Runs with one budget end closer together than this factor. */
    private static final double TIME_SPREAD = 1.5;

    /** One more than the model has parameters. */
    private static final int POINTS_FOR_DELTA = 4;

    /** One run. */
    public record Point(int slots, double seconds, double error) {}

    /** The δ of the complexity theorem: 1/2 if the variance falls faster than the cost grows. */
    public static double deltaFromRates(double alpha, double beta, double gamma) {
        return alpha / (2 * alpha + Math.max(0, gamma - beta));
    }

    /** By least squares of the logarithms. Empty unless the slots differ. */
    public static Optional<ErrorModel> fit(List<Point> points, double givenDelta, boolean quasiRandom) {
        long sizes = points.stream().map(Point::slots).distinct().count();
        if (sizes < 2) {
            return Optional.empty();
        }
        var seconds = points.stream().mapToDouble(Point::seconds).summaryStatistics();
        boolean timesDiffer = seconds.getMax() >= TIME_SPREAD * seconds.getMin();
        if ((timesDiffer ? points.size() : sizes) >= POINTS_FOR_DELTA) {
            double delta = least(d -> withDelta(points, d, true).misfit(points), LEAST_DELTA, MOST_DELTA);
            // At one time δ shows only in the curve's bend, which noise or too few cores easily outweigh.
            if (delta > 1.01 * LEAST_DELTA && (quasiRandom || delta <= MOST_RANDOM_DELTA)) {
                return Optional.of(withDelta(points, delta, true));
            }
        }
        return Optional.of(withDelta(points, givenDelta, false));
    }

    private static ErrorModel withDelta(List<Point> points, double delta, boolean fitted) {
        double lambda =
                least(l -> new ErrorModel(1, l, delta, fitted).scaledTo(points).misfit(points), 0, 1);
        return new ErrorModel(1, lambda, delta, fitted).scaledTo(points);
    }

    private static double least(DoubleUnaryOperator function, double from, double to) {
        return new BrentOptimizer(1e-9, 1e-9)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to))
                .getPoint();
    }

    private ErrorModel scaledTo(List<Point> points) {
        return new ErrorModel(
                scale
                        * Math.exp(points.stream()
                                .mapToDouble(this::residual)
                                .average()
                                .orElseThrow()),
                lambda,
                delta,
                deltaFitted);
    }

    /** The root mean square of the relative residuals. */
    public double misfit(List<Point> points) {
        return Math.sqrt(points.stream()
                .mapToDouble(point -> Math.pow(residual(point), 2))
                .average()
                .orElseThrow());
    }

    private double residual(Point point) {
        return Math.log(point.error() / error(point.slots(), point.seconds()));
    }

    public double error(double slots, double seconds) {
        return scale * Math.pow(seconds, -delta) * (1 - lambda + lambda * Math.pow(slots, -delta));
    }
}
