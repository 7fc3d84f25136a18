package dev.mlmc.models.channel;

import dev.mlmc.models.grid.Team;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * T_t + 4 y (1 - y) T_x = D ΔT + source on the unit square, periodic in x and insulated in y, by central differences and
 * Peaceman and Rachford's alternating directions. Values are held as [x][y] at cell centres.
 */
final class HeatTransport {
    private final int columns;
    private final int rows;
    private final int steps;
    private final double halfStep;

    // Half a step of each direction's operator: the weights of a cell's neighbours.
    private final double[] upstream;
    private final double[] downstream;
    private final double across;

    // The implicit operator along x is (1 - forward shift)(1 - backward shift) / gain.
    private final double[] forward;
    private final double[] backward;
    private final double[] gain;
    private final double[] forwardLaps;
    private final double[] backwardLaps;

    private final double[] pivots;
    private final double[][] middle;
    private final double[] carry;

    HeatTransport(int columns, int rows, int steps, double diffusivity, double time) {
        this.columns = columns;
        this.rows = rows;
        this.steps = steps;
        halfStep = time / steps / 2;
        across = halfStep * diffusivity * rows * rows;
        double along = halfStep * diffusivity * columns * columns;
        upstream = perRow(j -> along + halfStep * velocity((j + 0.5) / rows) * columns / 2);
        downstream = perRow(j -> 2 * along - upstream[j]);
        double centre = 1 + 2 * along;
        gain = perRow(j -> 2 / (centre + Math.sqrt(centre * centre - 4 * upstream[j] * downstream[j])));
        forward = perRow(j -> upstream[j] * gain[j]);
        backward = perRow(j -> downstream[j] * gain[j]);
        forwardLaps = perRow(j -> 1 / (1 - Math.pow(forward[j], columns)));
        backwardLaps = perRow(j -> 1 / (1 - Math.pow(backward[j], columns)));
        pivots = new double[rows];
        for (int j = 0; j < rows; j++) {
            double diagonal = 1 + across * (j == 0 || j == rows - 1 ? 1 : 2);
            pivots[j] = 1 / (diagonal - (j == 0 ? 0 : across * across * pivots[j - 1]));
        }
        middle = new double[columns][rows];
        carry = new double[rows];
    }

    static double velocity(double y) {
        return 4 * y * (1 - y);
    }

    /** Advances the temperature to the final time, under a source that does not change. */
    void advance(double[][] temperature, double[][] source) throws InterruptedException {
        for (int step = 0; step < steps; step++) {
            Team.checkInterrupt();
            for (int i = 0; i < columns; i++) {
                explicitAcross(temperature[i], source[i], middle[i]);
            }
            sweepAlong(forward, forwardLaps, 0, 1);
            sweepAlong(backward, backwardLaps, columns - 1, -1);
            for (int i = 0; i < columns; i++) {
                explicitAlong(
                        middle[(i + columns - 1) % columns],
                        middle[i],
                        middle[(i + 1) % columns],
                        source[i],
                        temperature[i]);
            }
            implicitAcross(temperature);
        }
    }

    /** At x = 0, which is also x = 1. Cubic in y, since the error of a straight line would outweigh the solver's. */
    double atOutflow(double[][] temperature, double y) {
        double position = y * rows - 0.5;
        int first = Math.max(0, Math.min(rows - 4, (int) position - 1));
        double sum = 0;
        for (int j = first; j < first + 4; j++) {
            double term = (temperature[0][j] + temperature[columns - 1][j]) / 2;
            for (int other = first; other < first + 4; other++) {
                term *= other == j ? 1 : (position - other) / (j - other);
            }
            sum += term;
        }
        return sum;
    }

    private void explicitAcross(double[] column, double[] source, double[] out) {
        double entering = 0;
        for (int j = 0; j < rows; j++) {
            double leaving = j + 1 < rows ? across * (column[j] - column[j + 1]) : 0;
            out[j] = gain[j] * (column[j] + entering - leaving + halfStep * source[j]);
            entering = leaving;
        }
    }

    private void explicitAlong(double[] before, double[] column, double[] after, double[] source, double[] out) {
        for (int j = 0; j < rows; j++) {
            out[j] = column[j] + upstream[j] * (before[j] - column[j]) + downstream[j] * (after[j] - column[j]);
        }
        for (int j = 0; j < rows; j++) {
            out[j] += halfStep * source[j];
        }
    }

    /** Solves a first-order recurrence around the period: one lap finds the value to start from, the second solves. */
    private void sweepAlong(double[] factor, double[] laps, int first, int direction) {
        Arrays.fill(carry, 0);
        for (int n = 0; n < columns; n++) {
            recur(factor, carry, middle[first + n * direction], carry);
        }
        Arrays.setAll(carry, j -> carry[j] * laps[j]);
        double[] previous = carry;
        for (int n = 0; n < columns; n++) {
            double[] column = middle[first + n * direction];
            recur(factor, previous, column, column);
            previous = column;
        }
    }

    private static void recur(double[] factor, double[] previous, double[] given, double[] out) {
        for (int j = 0; j < out.length; j++) {
            out[j] = given[j] + factor[j] * previous[j];
        }
    }

    /** The Thomas algorithm on every column. */
    private void implicitAcross(double[][] temperature) {
        for (double[] column : temperature) {
            double value = 0;
            for (int j = 0; j < rows; j++) {
                value = column[j] * pivots[j] + across * pivots[j] * value;
                column[j] = value;
            }
            for (int j = rows - 2; j >= 0; j--) {
                value = column[j] + across * pivots[j] * value;
                column[j] = value;
            }
        }
    }

    private double[] perRow(IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }
}
