package dev.mlmc.models.poisson;

import dev.mlmc.sdk.ParameterException;
import java.util.Arrays;
import java.util.Locale;
import java.util.random.RandomGenerator;

/**
 * The law of the domain: a ball of uniform radius whose centre is shifted uniformly from the middle of the unit box. The
 * popcorn has twelve Gaussian bumps on it, in uniform directions.
 */
record Domains(Shape shape, int dimensions, double minRadius, double maxRadius, double shift) {
    private static final int BUMPS = 12;

    // In units of the radius.
    private static final double BUMP_HEIGHT = 10.0 / 3;
    private static final double BUMP_WIDTH = 1.0 / 3;

    /** How far the bumps reach even if all coincide. */
    private static final double POPCORN_REACH = 1.68;

    enum Shape {
        BALL,
        POPCORN
    }

    /** A function of position. In 2D, z is 0. */
    interface Spatial {
        double at(double x, double y, double z);
    }

    Domains {
        if (minRadius > maxRadius) {
            throw new ParameterException("minRadius", "must be at most maxRadius, " + maxRadius + ", not " + minRadius);
        }
        double room = (0.5 - shift) / (shape == Shape.POPCORN ? POPCORN_REACH : 1);
        if (maxRadius > room) {
            throw new ParameterException(
                    "maxRadius",
                    String.format(
                            Locale.ROOT,
                            "must be at most %.3f for this shape and shift to fit the unit box, not %s",
                            Math.floor(room * 1000) / 1000,
                            maxRadius));
        }
    }

    /** A level set: negative inside the domain. */
    Spatial sample(RandomGenerator random) {
        double radius = minRadius + (maxRadius - minRadius) * random.nextDouble();
        double[] centre = new double[3];
        for (int axis = 0; axis < dimensions; axis++) {
            centre[axis] = 0.5 + shift * (2 * random.nextDouble() - 1);
        }
        double[][] bumps = new double[shape == Shape.POPCORN ? BUMPS : 0][];
        Arrays.setAll(bumps, k -> onSurface(centre, radius, random));
        double sharpness = 1 / (BUMP_WIDTH * radius * BUMP_WIDTH * radius);
        return (x, y, z) -> {
            double level = Math.sqrt(squaredDistance(centre, x, y, z)) - radius;
            for (double[] bump : bumps) {
                double exponent = sharpness * squaredDistance(bump, x, y, z);
                level -= exponent < 25 ? BUMP_HEIGHT * radius * Math.exp(-exponent) : 0;
            }
            return level;
        };
    }

    private double[] onSurface(double[] centre, double radius, RandomGenerator random) {
        double[] point = new double[3];
        Arrays.setAll(point, axis -> axis < dimensions ? random.nextGaussian() : 0);
        double scale = radius / Math.sqrt(squaredDistance(point, 0, 0, 0));
        Arrays.setAll(point, axis -> centre[axis] + scale * point[axis]);
        return point;
    }

    private static double squaredDistance(double[] point, double x, double y, double z) {
        return (x - point[0]) * (x - point[0]) + (y - point[1]) * (y - point[1]) + (z - point[2]) * (z - point[2]);
    }
}
