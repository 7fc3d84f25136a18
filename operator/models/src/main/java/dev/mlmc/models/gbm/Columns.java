package dev.mlmc.models.gbm;

import java.util.Arrays;

/**
 * Arithmetic on one number per sample. The output may be one of the inputs.
 *
 * <p>The JIT does not vectorise {@link Math#exp}, whose last bit also differs between CPUs, hence the polynomials.
 */
final class Columns {
    private static final double EXPONENT_LIMIT = 40;
    private static final int SQUARINGS = 6;
    private static final double[] EXP_SERIES = expSeries();

    // Hart's approximation 5666 (Computer Approximations, 1968), highest power first.
    private static final double[] TAIL_NUMERATOR = {
        0, 0, 3.52624965998911e-2, 0.700383064443688, 6.37396220353165, 33.912866078383, 112.079291497871, 221.213596169931, 220.206867912376
    };
    private static final double[] TAIL_DENOMINATOR = {
        0, 8.83883476483184e-2, 1.75566716318264, 16.064177579207, 86.7807322029461, 296.564248779674, 637.333633378831, 793.826512519948, 440.413735824752
    };

    private Columns() {}

    static void add(double[] a, double[] b, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            out[i] = a[i] + b[i];
        }
    }

    static void multiply(double[] a, double[] b, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            out[i] = a[i] * b[i];
        }
    }

    static void combine(double[] a, double weightOfA, double[] b, double weightOfB, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            out[i] = weightOfA * a[i] + weightOfB * b[i];
        }
    }

    /** scale * max(x - threshold, 0). */
    static void excess(double[] x, double threshold, double scale, double[] out, int size) {
        double half = scale / 2;
        for (int i = 0; i < size; i++) {
            double difference = x[i] - threshold;
            out[i] = half * (difference + Math.abs(difference));
        }
    }

    /** exp(-x) for x of 0 or more, to 1e-13. It overwrites x, which cannot be the output. */
    static void decay(double[] x, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            x[i] = Math.min(x[i], EXPONENT_LIMIT) * (-1.0 / (1 << SQUARINGS));
        }
        polynomial(EXP_SERIES, x, out, size);
        for (int i = 0; i < size; i++) {
            double power = out[i];
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            out[i] = power * power;
        }
    }

    /** The standard normal distribution function, to 1e-13. All four arrays differ, and all but x are overwritten. */
    static void normalDistribution(double[] x, double[] distance, double[] scratch, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            distance[i] = Math.min(Math.abs(x[i]), EXPONENT_LIMIT);
        }
        for (int i = 0; i < size; i++) {
            scratch[i] = 0.5 * distance[i] * distance[i];
        }
        decay(scratch, out, size);
        polynomial(TAIL_NUMERATOR, distance, scratch, size);
        multiply(out, scratch, out, size);
        polynomial(TAIL_DENOMINATOR, distance, scratch, size);
        for (int i = 0; i < size; i++) {
            out[i] = 0.5 - out[i] / scratch[i];
        }
        for (int i = 0; i < size; i++) {
            out[i] = 0.5 + out[i] * x[i] / (Math.abs(x[i]) + Double.MIN_NORMAL);
        }
    }

    /** Horner's rule, four coefficients to a pass after the first. */
    private static void polynomial(double[] coefficients, double[] x, double[] out, int size) {
        Arrays.fill(out, 0, size, coefficients[0]);
        for (int k = 1; k < coefficients.length; k += 4) {
            horner(coefficients[k], coefficients[k + 1], coefficients[k + 2], coefficients[k + 3], x, out, size);
        }
    }

    private static void horner(double a, double b, double c, double d, double[] x, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            out[i] = (((out[i] * x[i] + a) * x[i] + b) * x[i] + c) * x[i] + d;
        }
    }

    private static double[] expSeries() {
        double[] series = new double[9];
        series[8] = 1;
        for (int power = 1; power <= 8; power++) {
            series[8 - power] = series[9 - power] / power;
        }
        return series;
    }
}
