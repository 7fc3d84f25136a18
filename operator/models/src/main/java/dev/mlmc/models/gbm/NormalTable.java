package dev.mlmc.models.gbm;

/** The standard normal distribution function to 2e-10, as a cubic about the nearest of evenly spaced points. */
final class NormalTable {
    private static final int PER_UNIT = 64;
    private static final int POINTS = 1024;
    private static final int CENTRE = POINTS / 2;
    private static final double LIMIT = (CENTRE - 1.0) / PER_UNIT;
    private static final double[] CUBICS = cubics();

    private NormalTable() {}

    /** Replaces each x by scale times the probability below it. */
    static void probabilities(double[] x, double scale, int size) {
        for (int i = 0; i < size; i++) {
            x[i] = Math.min(x[i], LIMIT);
        }
        for (int i = 0; i < size; i++) {
            x[i] = Math.max(x[i], -LIMIT) * PER_UNIT + (CENTRE + 0.5);
        }
        for (int i = 0; i < size; i++) {
            int point = (int) x[i];
            double d = x[i] - point - 0.5;
            int at = 4 * (point & (POINTS - 1));
            x[i] = scale * (CUBICS[at] + d * (CUBICS[at + 1] + d * (CUBICS[at + 2] + d * CUBICS[at + 3])));
        }
    }

    private static double[] cubics() {
        double[] cubics = new double[4 * POINTS];
        double h = 1.0 / PER_UNIT;
        double probability = 0;
        for (int point = 0; point < POINTS; point++) {
            double x = (point - CENTRE) * h;
            double slope = h * density(x);
            cubics[4 * point] = probability;
            cubics[4 * point + 1] = slope;
            cubics[4 * point + 2] = -slope * h * x / 2;
            cubics[4 * point + 3] = slope * h * h * (x * x - 1) / 6;
            probability += (slope + 4 * h * density(x + h / 2) + h * density(x + h)) / 6;
        }
        return cubics;
    }

    private static double density(double x) {
        return StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }
}
