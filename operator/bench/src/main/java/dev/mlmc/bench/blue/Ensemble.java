package dev.mlmc.bench.blue;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Models of one random input, of which the last is the truth and costs 1.
 *
 * @param growth the factor by which the cost rises from model to model
 * @param best cost times variance of the best linear estimator, with known covariances and on any groups
 * @param multilevel the same for the telescoping sum, from its best coarsest level
 * @param draw writes each model's value, for as many models as there is room
 */
record Ensemble(
        String name,
        int models,
        double growth,
        double mean,
        double best,
        double multilevel,
        BiConsumer<RandomGenerator, double[]> draw) {

    static final List<Ensemble> ALL = List.of(
            new Ensemble("monomial", 5, 10, 1.0 / 6, 0.000271641, 0.00302685, Ensemble::monomial),
            new Ensemble("smooth", 4, 8, smoothMean(), 0.0391711, 0.214921, Ensemble::smooth),
            new Ensemble("tunable", 3, 10, 0, 0.276613, 0.318619, Ensemble::tunable),
            new Ensemble("euler", 5, 2, Math.pow(1 + 0.05 / 16, 16), 0.00611978, 0.00747873, Ensemble::euler),
            new Ensemble("mesh", 5, 4, 0, 25.0 / 256, 0.116970, Ensemble::mesh),
            new Ensemble("digital", 3, 10, 0.30625, 0.0595305, 0.0776225, Ensemble::digital),
            new Ensemble("taylor", 5, 10, Math.exp(0.5), 0.153299, 0.409465, Ensemble::taylor),
            new Ensemble("cliff", 3, 10, 0.254, 0.0103622, 0.0142857, Ensemble::cliff),
            new Ensemble("peak", 4, 8, peakMean(), 0.636108, 1.22157, Ensemble::peak),
            new Ensemble("bursts", 4, 4, 0, 0.942683, 1.11697, Ensemble::bursts));

    double cost(int model) {
        return Math.pow(growth, model + 1.0 - models);
    }

    /** The powers of a uniform number. */
    private static void monomial(RandomGenerator random, double[] values) {
        double x = random.nextDouble();
        for (int model = 0; model < values.length; model++) {
            values[model] = model == 0 ? x : x * values[model - 1];
        }
    }

    /** The midpoint rule for the integral of exp(u t) over t from 0 to 1, with u uniform from 0 to 4. */
    private static void smooth(RandomGenerator random, double[] values) {
        double u = 4 * (1 - random.nextDouble());
        double whole = Math.expm1(u);
        for (int model = 0; model < values.length; model++) {
            int cells = 1 << model;
            values[model] = whole / (2 * cells * Math.sinh(u / (2 * cells)));
        }
    }

    private static double smoothMean() {
        return IntStream.range(0, 8)
                .mapToDouble(cell -> (cell + 0.5) / 2)
                .map(top -> Math.expm1(top) / top)
                .average()
                .orElseThrow();
    }

    /** Odd powers of two uniform numbers, mixed at three angles. */
    private static void tunable(RandomGenerator random, double[] values) {
        double x = random.nextDouble(-1, 1);
        double y = random.nextDouble(-1, 1);
        for (int model = 0; model < values.length; model++) {
            double angle = Math.toRadians(model == 0 ? 30 : model == 1 ? 85.5 : 90);
            int power = 2 * model + 1;
            values[model] = Math.sqrt(2 * power + 1)
                    * (Math.cos(angle) * Math.pow(x, power) + Math.sin(angle) * Math.pow(y, power));
        }
    }

    /** Geometric Brownian motion by 1, 2, 4, 8 and 16 of Euler's steps. */
    private static void euler(RandomGenerator random, double[] values) {
        double[] path = new double[17];
        for (int step = 1; step < path.length; step++) {
            path[step] = path[step - 1] + random.nextGaussian() / 4;
        }
        for (int model = 0; model < values.length; model++) {
            int stride = 16 >> model;
            values[model] = 1;
            for (int step = 0; step < 16; step += stride) {
                values[model] *= 1 + 0.05 * stride / 16 + 0.2 * (path[step + stride] - path[step]);
            }
        }
    }

    /** Corrections that are independent of each other. */
    private static void mesh(RandomGenerator random, double[] values) {
        for (int model = 0; model < values.length; model++) {
            values[model] = (model == 0 ? 0 : values[model - 1]) + random.nextGaussian() / (1 << model);
        }
    }

    /** An event whose threshold converges, so that the corrections are nearly always 0. */
    private static void digital(RandomGenerator random, double[] values) {
        double x = random.nextDouble();
        for (int model = 0; model < values.length; model++) {
            values[model] = x < 0.3 + 0.1 / (1 << (2 * model)) ? 1 : 0;
        }
    }

    /** The exponential of a normal number, above its Taylor polynomials. The corrections have very heavy tails. */
    private static void taylor(RandomGenerator random, double[] values) {
        double z = random.nextGaussian();
        double term = 1;
        for (int model = 0; model < values.length; model++) {
            term *= z / (model + 1);
            values[model] = model == 4 ? Math.exp(z) : (model == 0 ? 1 : values[model - 1]) + term;
        }
    }

    /** A singularity that each model resolves better, so that finer corrections are large for ever fewer inputs. */
    private static void peak(RandomGenerator random, double[] values) {
        double x = random.nextDouble();
        for (int model = 0; model < values.length; model++) {
            values[model] = 1 / Math.sqrt(x + 0.25 / (1 << (3 * model)));
        }
    }

    private static double peakMean() {
        double width = 0.25 / 512;
        return 2 * (Math.sqrt(1 + width) - Math.sqrt(width));
    }

    /** Independent lognormal corrections, so that no model shows when another is large. */
    private static void bursts(RandomGenerator random, double[] values) {
        for (int model = 0; model < values.length; model++) {
            double burst = Math.exp(1.25 * random.nextGaussian() - 1.25 * 1.25 / 2) - 1;
            values[model] = (model == 0 ? 0 : values[model - 1]) + burst / (1 << model);
        }
    }

    /** Powers again, but in one sample out of fifty the truth alone jumps. */
    private static void cliff(RandomGenerator random, double[] values) {
        monomial(random, values);
        if (values.length == 3 && values[0] > 0.98) {
            values[2] += 0.2;
        }
    }
}
