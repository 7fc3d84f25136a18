package dev.mlmc.models.gbm;

/** Arithmetic on one number per sample. The output may be one of the inputs. */
final class Columns {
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
}
