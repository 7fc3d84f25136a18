package dev.mlmc.core.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The papers' problems, and random ones. */
final class Problems {
    static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private Problems() {}

    static Cost cost(double slotSeconds) {
        return new Cost(slotSeconds, 1, 1, 0, 0);
    }

    /** Unbiased levels, all in use, on pools named p0, p1 and so on. Costs are by level and pool. */
    static Problem unbiased(double[] variances, double[][] costs, int[] slots, double tolerance) {
        List<Problem.Level> levels = new ArrayList<>();
        for (int l = 0; l < variances.length; l++) {
            Map<String, Cost> byPool = new HashMap<>();
            for (int p = 0; p < slots.length; p++) {
                byPool.put("p" + p, cost(costs[l][p]));
            }
            levels.add(new Problem.Level(variances[l], variances[l], 0, 0, 0, byPool));
        }
        return new Problem(levels, pools(slots), new Goal.Tolerance(tolerance), 0, levels.size() - 1);
    }

    static List<Problem.Capacity> pools(int... slots) {
        return IntStream.range(0, slots.length)
                .mapToObj(p -> new Problem.Capacity("p" + p, slots[p], 0))
                .toList();
    }

    /** The finest so many levels of Adcock et al., Table 2. The first of them has the variance of the output. */
    static Problem adcock(int levels, int cpus, int gpus) {
        double[] variances = {1.8e-4, 1.6e-5, 1.3e-6, 1.1e-6, 3.2e-7};
        variances[5 - levels] = new double[] {1.8e-4, 1.4e-4, 1.1e-4, 1.6e-4, 1.3e-4}[5 - levels];
        double[][] costs = {{630, 640}, {4400, 2200}, {15000, 4600}, {74000, 12000}, {340000, 28000}};
        return unbiased(
                Arrays.copyOfRange(variances, 5 - levels, 5),
                Arrays.copyOfRange(costs, 5 - levels, 5),
                new int[] {cpus, gpus},
                0.001);
    }

    /** Levels 3 to 7 of Pauli and Arbenz's model, with so many samples done on each of the first four. */
    static Problem pauli(Goal goal, int done) {
        List<Problem.Level> levels = new ArrayList<>();
        for (int l = 3; l <= 7; l++) {
            double variance = l == 3 ? 0.01 : Math.pow(4, -l);
            levels.add(new Problem.Level(
                    variance, 0.01, Math.pow(2, -l), l < 7 ? done : 0, 0, Map.of("p0", cost(Math.pow(8, l)))));
        }
        return new Problem(levels, pools(1), goal, 0, 0);
    }

    /** Levels with widths, losses, work done and under way, and now and then a zero or a pool left out. */
    static Problem rough(SplittableRandom random, int levelCount, int poolCount, Goal goal) {
        List<Problem.Capacity> pools = new ArrayList<>();
        for (int p = 0; p < poolCount; p++) {
            int slots = p > 0 && random.nextInt(10) == 0 ? 0 : 4 + random.nextInt(1 << random.nextInt(1, 10));
            List<Problem.Busy> busy = random.doubles(random.nextInt(3) == 0 ? slots / 3 : 0)
                    .mapToObj(seconds -> new Problem.Busy(2, seconds))
                    .toList();
            pools.add(new Problem.Capacity("p" + p, slots, busy));
        }
        List<Problem.Level> levels = new ArrayList<>();
        for (int l = 0; l < levelCount; l++) {
            Map<String, Cost> costs = new HashMap<>();
            for (int p = 0; p < poolCount; p++) {
                int width = 1 + random.nextInt(Math.min(4, l + 1));
                double work = random.nextInt(40) == 0 ? 0 : Math.pow(3, l) * Math.exp(random.nextDouble(-3, 0));
                double loss = random.nextInt(4) == 0 ? random.nextDouble(0.5) : 0;
                if (p == 0 || random.nextInt(5) > 0) {
                    costs.put("p" + p, new Cost(work, width, width << random.nextInt(3), random.nextDouble(0.3), loss));
                }
            }
            double variance = random.nextInt(20) == 0 ? 0 : Math.pow(3, -l) * random.nextDouble(0.2, 1);
            long done = random.nextInt(3) == 0 ? random.nextInt(1 + (1000 >> l)) : 0;
            levels.add(new Problem.Level(variance, 1, Math.pow(3, -l - 1), done, random.nextInt(4), costs));
        }
        return new Problem(levels, pools, goal, random.nextInt(3), random.nextInt(levelCount));
    }
}
