package dev.mlmc.models.acoustic;

import java.util.Arrays;

/** Of second order, and stable at any step. Conjugate gradients find the pressure in the middle of the step. */
final class ImplicitMidpoint implements Stepper {
    private static final double TOLERANCE = 1e-9;
    private static final int MAX_ITERATIONS = 10_000;

    private final Medium medium;
    private final Wave work;
    private final double[] middle;
    private final double[] residual;
    private final double[] direction;

    ImplicitMidpoint(Medium medium) {
        this.medium = medium;
        work = medium.newWave();
        middle = work.pressure.clone();
        residual = work.pressure.clone();
        direction = work.pressure.clone();
    }

    /** The time in which sound crosses a cell of density 1. The lightest spot of a sample does not shorten it. */
    @Override
    public double longestStep() {
        return 1.0 / medium.cells();
    }

    @Override
    public void step(Wave wave, double step) {
        double[] pressure = wave.pressure;
        System.arraycopy(pressure, 0, residual, 0, pressure.length);
        medium.compress(wave, step / 2, residual);
        solve(step / 2);
        medium.accelerate(middle, step, wave);
        combine(2, middle, -1, pressure);
    }

    /** (1 - half² div ρ⁻¹ grad) middle = residual. */
    private void solve(double half) {
        Arrays.fill(middle, 0);
        System.arraycopy(residual, 0, direction, 0, residual.length);
        double[] image = work.pressure;
        double squares = medium.dot(residual, residual);
        double goal = TOLERANCE * TOLERANCE * squares;
        for (int iteration = 0; squares > goal; iteration++) {
            if (iteration == MAX_ITERATIONS) {
                throw new ArithmeticException(
                        "the implicit step did not converge on " + medium.cells() + " cells a side");
            }
            work.stop();
            medium.accelerate(direction, half, work);
            System.arraycopy(direction, 0, image, 0, image.length);
            medium.compress(work, -half, image);
            double length = squares / medium.dot(direction, image);
            combine(length, direction, 1, middle);
            combine(-length, image, 1, residual);
            double previous = squares;
            squares = medium.dot(residual, residual);
            combine(1, residual, squares / previous, direction);
        }
    }

    private static void combine(double weightOfX, double[] x, double weightOfY, double[] y) {
        for (int c = 0; c < y.length; c++) {
            y[c] = weightOfX * x[c] + weightOfY * y[c];
        }
    }
}
