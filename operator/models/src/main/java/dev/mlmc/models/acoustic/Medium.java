package dev.mlmc.models.acoustic;

import java.util.Arrays;

/**
 * ρ v_t = grad p and p_t = div v on the unit square with rigid walls, by staggered differences of order 2, 4 or 6. The
 * walls are mirrors, which keeps the order and conserves energy.
 */
final class Medium {
    private static final double[][] WEIGHTS = {{1}, {9.0 / 8, -1.0 / 24}, {75.0 / 64, -25.0 / 384, 3.0 / 640}};

    private final int cells;
    private final double[] weights;
    private final int line;
    private final double[] lightnessX;
    private final double[] lightnessY;
    private double greatestLightness;

    Medium(int cells, int order) {
        this.cells = cells;
        weights = WEIGHTS[order / 2 - 1];
        line = cells + 2 * weights.length;
        lightnessX = new double[line * line];
        lightnessY = new double[line * line];
    }

    int cells() {
        return cells;
    }

    int cell(int i, int j) {
        return (j + weights.length) * line + i + weights.length;
    }

    Wave newWave() {
        return new Wave(line * line);
    }

    /** Takes the log density on the vertices of a grid twice as fine, which include the middles of the faces. */
    void setDensity(double[] logDensity) {
        int side = 2 * cells + 1;
        greatestLightness = 0;
        for (int j = 0; j < cells; j++) {
            for (int i = 0; i < cells; i++) {
                int c = cell(i, j);
                lightnessX[c] = Math.exp(-logDensity[(2 * j + 1) * side + 2 * i]);
                lightnessY[c] = Math.exp(-logDensity[2 * j * side + 2 * i + 1]);
                greatestLightness = Math.max(greatestLightness, Math.max(lightnessX[c], lightnessY[c]));
            }
        }
    }

    /** A bound on the angular frequency of any wave that the grid carries. */
    double highestFrequency() {
        return 2
                * cells
                * Math.sqrt(2 * greatestLightness)
                * Arrays.stream(weights).map(Math::abs).sum();
    }

    /** Adds time * grad p / ρ to the wave's velocity. */
    void accelerate(double[] pressure, double time, Wave wave) {
        mirror(pressure, 1, line, 1, 1);
        mirror(pressure, line, 1, 1, 1);
        for (int j = 0; j < cells; j++) {
            for (int k = 0; k < weights.length; k++) {
                double scale = time * cells * weights[k];
                gradient(pressure, k, k + 1, scale, lightnessX, wave.velocityX, cell(0, j));
                gradient(pressure, k * line, (k + 1) * line, scale, lightnessY, wave.velocityY, cell(0, j));
            }
        }
    }

    /** Adds time * div v of the wave to the pressure. */
    void compress(Wave wave, double time, double[] pressure) {
        double[] u = wave.velocityX;
        double[] v = wave.velocityY;
        mirror(u, 1, line, 0, -1);
        mirror(v, line, 1, 0, -1);
        for (int j = 0; j < cells; j++) {
            for (int k = 0; k < weights.length; k++) {
                double scale = time * cells * weights[k];
                int ahead = (k + 1) * line;
                int behind = k * line;
                for (int c = cell(0, j), end = c + cells; c < end; c++) {
                    pressure[c] += scale * (u[c + k + 1] - u[c - k] + v[c + ahead] - v[c - behind]);
                }
            }
        }
    }

    /** The sum over cells of a product of pressures. */
    double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < cells; j++) {
            for (int c = cell(0, j), end = c + cells; c < end; c++) {
                sum += a[c] * b[c];
            }
        }
        return sum;
    }

    private void gradient(
            double[] p, int ahead, int behind, double scale, double[] lightness, double[] out, int start) {
        for (int c = start; c < start + cells; c++) {
            out[c] += scale * lightness[c] * (p[c + ahead] - p[c - behind]);
        }
    }

    /** Fills the ghosts beyond both walls of an axis. The offset is 1 for values at centres and 0 for those on faces. */
    private void mirror(double[] values, int stride, int across, int offset, int sign) {
        for (int n = 0; n < cells; n++) {
            int first = cell(0, 0) + n * across;
            int beyond = first + cells * stride;
            for (int k = 1; k < weights.length + offset; k++) {
                values[first - k * stride] = sign * values[first + (k - offset) * stride];
                values[beyond + (k - offset) * stride] = sign * values[beyond - k * stride];
            }
        }
    }
}
