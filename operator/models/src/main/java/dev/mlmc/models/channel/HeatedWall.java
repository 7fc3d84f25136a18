package dev.mlmc.models.channel;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** One grid of the channel. The flux through the wall at y = 0 is its mean times one plus ten random Gaussians. */
final class HeatedWall {
    private static final int GAUSSIANS = 10;
    private static final double MIN_WIDTH = 0.01;
    private static final double MAX_WIDTH = 0.02;

    private final Physics physics;
    private final HeatTransport transport;
    private final double[][] temperature;
    private final double[][] source;

    /** The height is that at which the temperature is read. */
    record Physics(double heatFlux, double amplitude, double diffusivity, double time, double height) {}

    HeatedWall(Physics physics, int columns, int rows) {
        this.physics = physics;
        // The centre line moves two cells a step.
        int steps = (int) Math.ceil(columns * Math.max(1, physics.time()) / 2);
        transport = new HeatTransport(columns, rows, steps, physics.diffusivity(), physics.time());
        temperature = new double[columns][rows];
        source = new double[columns][rows];
    }

    double temperature(RandomGenerator random) throws InterruptedException {
        double meanSource = physics.heatFlux() * source[0].length;
        for (int i = 0; i < source.length; i++) {
            Arrays.fill(temperature[i], 0);
            source[i][0] = meanSource;
        }
        for (int k = 0; k < GAUSSIANS; k++) {
            double width = MIN_WIDTH + (MAX_WIDTH - MIN_WIDTH) * random.nextDouble();
            double centre = 2 * MAX_WIDTH + (1 - 4 * MAX_WIDTH) * random.nextDouble();
            double peak = meanSource * physics.amplitude() * (2 * random.nextDouble() - 1);
            for (int i = 0; i < source.length; i++) {
                double offset = (i + 0.5) / source.length - centre;
                double widths = (offset - Math.rint(offset)) / width;
                source[i][0] += peak * Math.exp(-widths * widths / 2);
            }
        }
        transport.advance(temperature, source);
        return transport.atOutflow(temperature, physics.height());
    }
}
