package dev.mlmc.bench.honesty;

import static dev.mlmc.bench.honesty.HardProblem.aimedAt;
import static dev.mlmc.bench.honesty.HardProblem.geometric;
import static dev.mlmc.bench.honesty.HardProblem.levels;
import static dev.mlmc.bench.honesty.HardProblem.quick;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Problems that had no part in building the error model. Most are real discretisations. */
final class LaterProblems {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private LaterProblems() {}

    static List<HardProblem> all() {
        return Stream.of(schemes(), statistics(), budgets(), stops())
                .flatMap(List::stream)
                .toList();
    }

    private static List<HardProblem> schemes() {
        double[] steps = geometric(4, 2, 10);
        double[] thirds = geometric(1, 3, 5);
        double[] fibonacci = {2, 3, 5, 8, 13, 21, 34, 55};
        double[] terms = {2, 4, 6, 8, 10, 12};
        double[] cubes = geometric(64, 8, 7);
        double[] late = {8, 9, 10, 20, 40, 80, 160};
        double[] meshes = {0.3, -0.05, 0.07, 0.02, -0.012, 0.009, 0.002, -0.0015, 0.0006};
        return List.of(
                quick(
                        "Euler's method for decay",
                        levels("steps", steps) + "target: {rmse: 0.002}",
                        (exp(-1) - exp(-3)) / 2,
                        (l, z, w, u) -> pow(1 - (1 + 2 * u) / steps[l], steps[l])),
                quick(
                        "Runge–Kutta for growth, in thirds",
                        levels("steps", thirds) + "target: {relativeRmse: 0.01}",
                        (exp(3) - 1) / 3,
                        (l, z, w, u) -> pow(taylor(3 * u / thirds[l], 4), thirds[l])),
                quick(
                        "The midpoint rule on 2, 3, 5, 8, … cells",
                        levels("cells", fibonacci) + "target: {rmse: 0.02}",
                        4.416841111,
                        (l, z, w, u) -> midpoint(4 * u, fibonacci[l])),
                quick(
                        "A Taylor series of 2, 4, 6, … terms",
                        levels("terms", terms) + "target: {rmse: 0.02}",
                        exp(0.5),
                        (l, z, w, u) -> taylor(z, (int) terms[l])),
                quick(
                                "All cells of a cube",
                                levels("cells", cubes) + "target: {rmse: 0.015}",
                                0,
                                (l, z, w, u) -> z + (0.8 + w) / Math.cbrt(cubes[l]))
                        .taking(0.02, 8),
                quick(
                        "Cells 8, 9, 10, 20, 40, …",
                        levels("cells", late) + "target: {rmse: 0.02}",
                        0,
                        (l, z, w, u) -> 0.5 * z + (1 + 0.4 * w) / late[l]),
                quick(
                        "An error of h log h",
                        levels("cells", steps) + "target: {rmse: 0.02}",
                        1,
                        (l, z, w, u) -> 1 + 0.7 * z - u * log(steps[l]) / steps[l]),
                quick(
                        "Meshes that do not nest",
                        levels(9) + "target: {rmse: 0.015}",
                        0,
                        (l, z, w, u) -> z + meshes[l] + 0.1 * pow(2, -l) * w),
                quick(
                                "A sum that diverges as log n",
                                levels("cells", steps) + "target: {rmse: 0.05}",
                                Double.NaN,
                                (l, z, w, u) -> z + 0.01 * u * log(steps[l]))
                        .unreachable(),
                quick(
                        "Euler's method, extrapolated",
                        levels("steps", steps)
                                + "hierarchy: {resolution: steps, order: 1, extrapolate: true}, target: {rmse: 0.002}",
                        (exp(-1) - exp(-3)) / 2,
                        (l, z, w, u) -> pow(1 - (1 + 2 * u) / steps[l], steps[l])),
                quick(
                        "Extrapolated at a wrong order",
                        levels("steps", steps) + "hierarchy: {order: 2, extrapolate: true}, target: {rmse: 0.002}",
                        (exp(-1) - exp(-3)) / 2,
                        (l, z, w, u) -> pow(1 - (1 + 2 * u) / steps[l], steps[l])),
                quick(
                        "Euler's method with Sobol points",
                        levels("steps", geometric(4, 2, 13)) + "sampling: sobol, target: {rmse: 0.0005}",
                        (exp(-1) - exp(-3)) / 2,
                        (l, z, w, u) -> pow(1 - (1 + 2 * u) / (4 << l), 4 << l)));
    }

    private static List<HardProblem> statistics() {
        HardProblem.Scalar strength = (l, z, w, u) -> 10 + z * (1 - 0.2 * pow(4, -l)) + 0.3 * pow(4, -l) * w;
        HardProblem.Scalar waiting = (l, z, w, u) -> -log(u) * (1 + 0.15 * pow(2, -l) * (1 + z));
        HardProblem.Formula profile = (l, z, w, u, k) ->
                exp(-k / 4.0) * (1 + z + pow(4, -l) * (0.3 + 0.2 * w)) + 0.2 * Math.cos(2 * Math.PI * u * (k + 1));
        double low = NORMAL.inverseCumulativeProbability(0.01);
        String levels = levels(9);
        return List.of(
                quick(
                        "The lowest 1% of a strength",
                        levels + aimedAt("{name: cvar, at: 0.01, tail: lower}", "rmse: 0.08"),
                        10 - NORMAL.density(low) / 0.01,
                        strength),
                quick(
                        "The chance that a strength is below 7.5",
                        levels + aimedAt("{name: exceedance, at: 7.5, tail: lower}", "relativeRmse: 0.15"),
                        NORMAL.cumulativeProbability(-2.5),
                        strength),
                quick(
                        "The median of a waiting time",
                        levels + aimedAt("{name: quantile, at: 0.5}", "rmse: 0.02"),
                        log(2),
                        waiting),
                quick(
                        "The variance of a waiting time",
                        levels + aimedAt("{name: variance}", "relativeRmse: 0.05"),
                        1,
                        waiting),
                quick(
                        "A Pareto tail of index 3",
                        levels + "target: {rmse: 0.03}",
                        1.5,
                        (l, z, w, u) -> pow(u + 0.05 * pow(2, -l) * (1 - u), -1.0 / 3)),
                quick(
                                "A system that seldom fails",
                                levels(4) + "target: {rmse: 0.0002}",
                                0.9995,
                                (l, z, w, u) -> u > 0.0005 * (1 + 0.1 * pow(4, -l)) ? 1 : 0)
                        .taking(1e-5, 2),
                new HardProblem(
                        "A profile in the l2 norm",
                        levels + "outputs: [{name: value, size: 12}], target: {rmse: 0.01, norm: l2}",
                        profile,
                        k -> exp(-k / 4.0),
                        1e-4,
                        2,
                        true));
    }

    private static List<HardProblem> budgets() {
        double[] cells = {10, 15, 25, 40, 60};
        return List.of(
                quick(
                                "Uneven cells on a budget",
                                levels("cells", cells) + "budget: {slotHours: 1}",
                                2,
                                (l, z, w, u) -> 2 + 0.3 * z + (2 + w) / cells[l])
                        .taking(10, 3),
                quick(
                                "A skewed output on a budget",
                                levels(5) + "budget: {time: 20m}",
                                1,
                                (l, z, w, u) -> z * z * (1 - 0.4 * pow(4, -l)))
                        .taking(10, 6),
                quick(
                                "Three unlike models to a target",
                                levels(3) + "hierarchy: {kind: models}, target: {rmse: 0.03}",
                                1.0 / 3,
                                (l, z, w, u) -> l == 0 ? u : l == 1 ? u * u - 0.5 : u * u + 0.2 * z)
                        .taking(0.02, 10));
    }

    /** Problems on which a lucky few samples tempt a run to stop. */
    private static List<HardProblem> stops() {
        double[] squares = geometric(16, 4, 9);
        double[] modes = geometric(2, 2, 8);
        return List.of(
                quick(
                                "All cells of a square, with skewed corrections",
                                levels("cells", squares) + "target: {rmse: 0.03}",
                                0,
                                (l, z, w, u) -> z - 0.9 * w * w / Math.sqrt(squares[l]))
                        .taking(0.05, 6),
                quick(
                                "A truncated series of random modes",
                                levels("modes", modes) + "target: {rmse: 0.03}",
                                Math.PI * Math.PI / 6,
                                (l, z, w, u) -> z + 2 * u * inverseSquares(modes[l]))
                        .taking(0.05, 4),
                quick(
                                "A sum that diverges with skewed terms",
                                levels(6) + "target: {rmse: 0.1}",
                                Double.NaN,
                                (l, z, w, u) -> z - 0.01 * l * log(u))
                        .unreachable());
    }

    private static double inverseSquares(double terms) {
        double sum = 0;
        for (int k = 1; k <= terms; k++) {
            sum += 1.0 / (k * k);
        }
        return sum;
    }

    /** The exponential series up to a power. */
    private static double taylor(double x, int degree) {
        double sum = 1;
        for (int power = degree; power > 0; power--) {
            sum = 1 + sum * x / power;
        }
        return sum;
    }

    /** Of exp(a t) over t from 0 to 1. */
    private static double midpoint(double a, double cells) {
        return Math.expm1(a) / (2 * cells * Math.sinh(a / (2 * cells)));
    }
}
