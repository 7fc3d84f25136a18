package dev.mlmc.models.field;

import dev.mlmc.models.grid.Grid;
import dev.mlmc.models.grid.Team;
import dev.mlmc.sdk.ParameterException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Exact samples, as a corner of a periodic field on a larger grid (Dietrich and Newsam, 1997). The covariance is even
 * along each axis, so the Hartley transform diagonalises it and all arithmetic is real.
 */
final class CirculantEmbedding implements GaussianField {
    /** The side of the periodic domain. The first that gives a valid covariance is used. */
    private static final int[] PERIODS = {2, 3, 4, 6, 8, 12, 16, 24, 32};

    /** The share of the variance that negative eigenvalues, which are dropped, may hold. */
    private static final double NEGLIGIBLE = 1e-9;

    private static final double MAX_POINTS = 1 << 30;

    private final int period;
    private final double[] amplitudes;
    private final SeparableTransform transform;

    private CirculantEmbedding(Grid grid, int period, double[] amplitudes, Team team) {
        this.period = period;
        this.amplitudes = amplitudes;
        transform = hartley(grid.dimensions(), period, grid.cells() + 1, team);
    }

    static CirculantEmbedding of(Covariance covariance, Grid grid, Team team) {
        for (int length : PERIODS) {
            int period = length * grid.cells() + length * grid.cells() % 2;
            double points = Math.pow(period, grid.dimensions());
            if (points > MAX_POINTS) {
                break;
            }
            double[] eigenvalues = eigenvalues(covariance, grid, period, team);
            // Each stored eigenvalue stands for up to 2^dimensions equal ones.
            double dropped =
                    -Arrays.stream(eigenvalues).filter(value -> value < 0).sum() * (1 << grid.dimensions());
            if (dropped <= NEGLIGIBLE * covariance.variance() * points) {
                Arrays.setAll(eigenvalues, k -> Math.sqrt(Math.max(0, eigenvalues[k]) / points));
                return new CirculantEmbedding(grid, period, eigenvalues, team);
            }
        }
        throw new ParameterException(
                "correlationLength",
                "is too long for circulant embedding on " + grid.cells() + " cells a side; use sampler karhunenLoeve");
    }

    @Override
    public void sample(Noise noise, double[] vertices) {
        transform.apply(
                (line, into) -> {
                    noise.fill((long) line * period, period, into);
                    int start = foldedLine(line, period);
                    for (int k = 0; k < period; k++) {
                        into[k] *= amplitudes[start + fold(k, period)];
                    }
                },
                vertices);
    }

    /** For the frequencies up to half the period on each axis; the others mirror them. */
    private static double[] eigenvalues(Covariance covariance, Grid grid, int period, Team team) {
        int side = period / 2 + 1;
        DoubleUnaryOperator function = covariance.function();
        double[] values = new double[Grid.power(side, grid.dimensions())];
        team.split(values.length / side, side, (from, to) -> {
            for (int line = from; line < to; line++) {
                double j = line % side;
                double k = Math.floorDiv(line, side);
                for (int i = 0; i < side; i++) {
                    values[line * side + i] =
                            function.applyAsDouble(Math.sqrt((double) i * i + j * j + k * k) / grid.cells());
                }
            }
        });
        SeparableTransform.Source mirrored = (line, into) -> {
            int start = foldedLine(line, period);
            Arrays.setAll(into, i -> values[start + fold(i, period)]);
        };
        hartley(grid.dimensions(), period, side, team).apply(mirrored, values);
        return values;
    }

    private static int fold(int position, int period) {
        return Math.min(position, period - position);
    }

    private static int foldedLine(int line, int period) {
        int side = period / 2 + 1;
        return (fold(line / period, period) * side + fold(line % period, period)) * side;
    }

    private static SeparableTransform hartley(int dimensions, int period, int kept, Team team) {
        DoubleFFT_1D fourier = new DoubleFFT_1D(period);
        SeparableTransform.LineMap map = (in, out) -> {
            fourier.realForward(in);
            out[0] = in[0];
            for (int k = 1; k < kept; k++) {
                out[k] = 2 * k == period ? in[1] : in[2 * k] - in[2 * k + 1];
            }
        };
        return new SeparableTransform(dimensions, period, kept, map, team);
    }
}
