package dev.mlmc.models.acoustic;

import dev.mlmc.models.field.FieldSampler;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A pulse of pressure released at rest near the top wall, and its root mean square near the bottom wall at the end. Pulse
 * and weight are smooth and even about the walls, so neither limits the order.
 */
final class Pulse implements FieldSampler.Simulation {
    private static final double WIDTH = 0.125;

    private final Medium medium;
    private final Stepper stepper;
    private final Wave wave;
    private final double time;
    private final double courant;

    Pulse(Medium medium, Stepper.Kind kind, double time, double courant) {
        this.medium = medium;
        this.time = time;
        this.courant = courant;
        stepper = kind.on(medium);
        wave = medium.newWave();
    }

    @Override
    public void run(double[] logDensity, RandomGenerator random, double[] outputs) throws InterruptedException {
        int cells = medium.cells();
        double[] pulseX = profile(x -> bell(x - 0.5));
        double[] pulseY = profile(y -> bell(y - 0.75) + bell(y - 1.25));
        wave.stop();
        for (int c = 0; c < cells * cells; c++) {
            wave.pressure[medium.cell(c % cells, c / cells)] = pulseX[c % cells] * pulseY[c / cells];
        }
        medium.setDensity(logDensity);
        stepper.advance(wave, time, courant);
        double[] weightX = profile(x -> 2 * Math.pow(Math.sin(Math.PI * x), 2));
        double[] weightY = profile(y -> 8.0 / 3 * Math.pow(Math.cos(Math.PI * y / 2), 4));
        double sum = 0;
        for (int c = 0; c < cells * cells; c++) {
            double pressure = wave.pressure[medium.cell(c % cells, c / cells)];
            sum += weightX[c % cells] * weightY[c / cells] * pressure * pressure;
        }
        outputs[0] = Math.sqrt(sum) / cells;
    }

    private double[] profile(DoubleUnaryOperator shape) {
        int cells = medium.cells();
        return IntStream.range(0, cells)
                .mapToDouble(i -> shape.applyAsDouble((i + 0.5) / cells))
                .toArray();
    }

    private static double bell(double distance) {
        return Math.exp(-distance * distance / (WIDTH * WIDTH));
    }
}
