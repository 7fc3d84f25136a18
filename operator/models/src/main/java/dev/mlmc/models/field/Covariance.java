package dev.mlmc.models.field;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;

/**
 * An isotropic covariance function.
 *
 * @param smoothness Matérn's ν
 * @param exponent the power of the distance, for the powered exponential
 */
public record Covariance(Kind kind, double variance, double length, double smoothness, double exponent) {
    private static final double QUADRATURE_STEP = 0.2;

    public enum Kind {
        EXPONENTIAL,
        MATERN,
        POWERED_EXPONENTIAL
    }

    /** The covariance by distance. It has the same bits on every JVM, so that eigenvectors keep their signs. */
    DoubleUnaryOperator function() {
        return switch (kind) {
            case EXPONENTIAL -> distance -> variance * StrictMath.exp(-distance / length);
            case POWERED_EXPONENTIAL ->
                distance -> variance * StrictMath.exp(-StrictMath.pow(distance / length, exponent));
            case MATERN -> matern();
        };
    }

    /** The Bessel function K is the integral of exp(-z cosh u) cosh(ν u), on which the trapezium rule is spectral. */
    private DoubleUnaryOperator matern() {
        double[] decay = new double[128];
        double[] weight = new double[decay.length];
        double scale = variance * QUADRATURE_STEP * StrictMath.pow(2, 1 - smoothness) / Gamma.gamma(smoothness);
        for (int node = 0; node < decay.length; node++) {
            decay[node] = StrictMath.cosh(node * QUADRATURE_STEP);
            weight[node] = (node == 0 ? 0.5 : 1) * scale * StrictMath.cosh(smoothness * node * QUADRATURE_STEP);
        }
        return distance -> {
            double z = Math.sqrt(2 * smoothness) * distance / length;
            if (z == 0) {
                return variance;
            }
            double sum = 0;
            for (int node = 0; node < decay.length && z * decay[node] < 60; node++) {
                sum += weight[node] * StrictMath.exp(-z * decay[node]);
            }
            return sum * StrictMath.pow(z, smoothness);
        };
    }
}
