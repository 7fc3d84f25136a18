package dev.mlmc.core.estimation;

import dev.mlmc.core.spec.Groups;
import dev.mlmc.core.statistics.JointMoments;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The covariance of a group's steps, from all N samples that contain the group, made safe to choose weights by.
 *
 * <p>Weights that are fitted to a sample explain it too well, most of all if it has missed a tail, and the error then looks
 * far too small. Three things prevent that.
 *
 * <ul>
 *   <li>Each step's variance is multiplied by 1 + (2(κ − 1) / N)², where κ is its kurtosis. No step then passes for an exact
 *       mix of the others. If a few samples carry a step's variance, this hides its correlations, and the weights fall back
 *       to those of independent corrections.
 *   <li>Samples that have missed a heavy tail show far too little variance, and no factor makes up for that. So until N is
 *       well above κ, a step's variance is raised to what the steps below it suggest, and the rise counts as fresh noise.
 *   <li>For k levels, the matrix is multiplied by (N − 1)(N − 2) / ((N − k)(N − k − 1)). For normal values that makes up
 *       both for the fit to the sample and for the error of the weights.
 * </ul>
 */
public final class GroupCovariances {
    /** A step between levels in the same units has at most this many times the variance of either. */
    private static final double UNLIKE = 4;

    /** With fewer degrees of freedom, samples cannot show that their kurtosis is below a supposed one. */
    private static final double FREEDOM_FOR_KURTOSIS = 20;

    /** Up to this kurtosis, the ridge suffices. */
    private static final double LIGHT_KURTOSIS = 6;

    /** So many samples for each further unit of kurtosis hold about ten of the large values. */
    private static final double SAMPLES_PER_KURTOSIS = 10;

    /** A product of two normal numbers has a kurtosis of 9, and a few samples of one seldom show more than this. */
    private static final double HEAVY_KURTOSIS = 15;

    private GroupCovariances() {}

    /** The errors are those of the same quantity on {@link GroupSamples#byLevel}. */
    public static double[][] measured(GroupSamples samples, int group, int output, Quantity quantity, Errors errors) {
        List<Integer> levels = Groups.ascending(group);
        int size = levels.size();
        JointMoments joint = samples.pooled(group).orElse(null);
        double n = joint == null ? 0 : (double) joint.count();
        boolean isEnough = n >= size + 2;
        double[][] steps = joint != null && isEnough ? joint.covariance(output) : new double[size][size];
        for (int at = 0; at < size; at++) {
            // A step that skips a level is the sum of two corrections.
            List<Term> parts = IntStream.rangeClosed(at == 0 ? levels.get(0) : levels.get(at - 1) + 1, levels.get(at))
                    .mapToObj(level -> Term.of(level, levels.get(0)))
                    .toList();
            if (joint != null && isEnough && joint.step(at).varies(output)) {
                double kurtosis =
                        parts.size() > 1 ? joint.step(at).kurtosis(output).orElse(3) : 3;
                for (Term part : parts) {
                    kurtosis = Math.max(kurtosis, kurtosis(quantity, part));
                }
                double seen = steps[at][at];
                double added = seen * Math.pow(2 * (kurtosis - 1) / n, 2)
                        + unseen(
                                seen,
                                parts.stream()
                                        .mapToDouble(part -> suggested(quantity, part))
                                        .sum(),
                                kurtosis,
                                n);
                // What is added to a step is added to every later level, and would drown one in smaller units.
                double room = levels.subList(at, size).stream()
                        .mapToDouble(level -> UNLIKE * errors.variance(Term.alone(level)))
                        .min()
                        .orElseThrow();
                steps[at][at] += added * Math.min(1, room / seen);
                if (at == 0 && levels.get(0) > 0) {
                    // The tail of a correction is in its level's values too, however tame those look.
                    Term correction = Term.of(levels.get(0), 0);
                    double suggested = suggested(quantity, correction);
                    steps[0][0] += unseen(
                                    quantity.effects(correction).variance(),
                                    suggested,
                                    kurtosis(quantity, correction),
                                    n)
                            * (suggested > room ? room / suggested : 1);
                }
            } else {
                // A step that has never varied may yet jump.
                steps[at][at] = Math.max(
                        steps[at][at],
                        parts.size()
                                * parts.stream().mapToDouble(errors::variance).sum());
            }
        }
        double inflation = isEnough ? (n - 1) * (n - 2) / ((n - size) * (n - size - 1)) : 1;
        for (double[] row : steps) {
            for (int at = 0; at < size; at++) {
                row[at] *= inflation;
            }
        }
        return steps;
    }

    /** The variance that n samples of a heavy tail may have missed. */
    private static double unseen(double seen, double suggested, double kurtosis, double n) {
        return Math.min(1, SAMPLES_PER_KURTOSIS * Math.max(0, kurtosis - LIGHT_KURTOSIS) / n)
                * Math.max(0, suggested - seen);
    }

    /** A step's variance over all its samples, or more if the two steps below it fall more slowly. */
    private static double suggested(Quantity quantity, Term step) {
        double own = quantity.effects(step).variance();
        if (!step.isCorrection() || step.id() < 2) {
            return own;
        }
        double below = quantity.effects(Term.of(step.id() - 1, 0)).variance();
        double before = quantity.effects(Term.of(step.id() - 2, 0)).variance();
        return Math.max(own, below < before ? below * below / before : below);
    }

    /** Whether a step has a heavy tail, and too few samples to tell how heavy. */
    static boolean hasUnseenTail(Quantity quantity, Term step) {
        double kurtosis = kurtosis(quantity, step);
        return kurtosis > HEAVY_KURTOSIS
                && VarianceModel.degreesOfFreedom(quantity.effects(step).count(), kurtosis) < FREEDOM_FOR_KURTOSIS;
    }

    /** At least 3. A few samples cannot show a heavy tail, so a correction has that of the one below until it has enough. */
    static double kurtosis(Quantity quantity, Term step) {
        Effects own = quantity.effects(step);
        double seen = Math.max(3, own.kurtosis().orElse(3));
        double below = step.isCorrection() && step.id() > 1 ? kurtosis(quantity, Term.of(step.id() - 1, 0)) : 3;
        return VarianceModel.degreesOfFreedom(own.count(), below) >= FREEDOM_FOR_KURTOSIS
                ? seen
                : Math.max(seen, below);
    }
}
