package dev.mlmc.core.study;

import dev.mlmc.core.cost.CostModel;
import dev.mlmc.core.estimation.Estimate;
import dev.mlmc.core.estimation.LevelRange;
import dev.mlmc.core.estimation.OutputModel;
import dev.mlmc.core.estimation.Quantities;
import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Target;
import dev.mlmc.core.statistics.Replicates;
import dev.mlmc.core.statistics.Summary;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the finished samples say at one moment, measured against the target. */
final class Evidence {
    /** The samples that a level needs before its moments are believed; the last entry repeats. */
    private static final long[] PILOT = {32, 16, 4, 2};
    /** What they get instead if that is cheap, since skewed corrections look converged in a handful of samples. */
    private static final long[] CHEAP_PILOT = {128, 128, 64, 32, 16, 8};
    /** Cheap means this wall time, or this share of the run's so far. */
    private static final double CHEAP_SECONDS = 0.1;

    private static final double CHEAP_SHARE = 0.005;
    /** An event of probability 0.001 goes unseen in so many samples once in 22,000 runs. */
    private static final double SEARCH_SAMPLES = 10_000;

    private static final double LEAST_SEARCH_SAMPLES = 300;
    private static final double SEARCH_SECONDS = 600;
    /** So many samples for each unit of kurtosis mean about ten rare events. */
    private static final double SAMPLES_PER_KURTOSIS = 10;
    /** Lets a plan that meets the target exactly count as meeting it, despite rounding. */
    private static final double ROUNDING = 1 + 1e-12;

    final StudySpec spec;
    final List<Summary> levels;
    final CostModel costs;
    final Quantities quantities;
    /** The quantities that the target applies to. */
    final List<OutputModel> targeted;

    final int base;
    /** The finest level that every coarser one leads up to with a sample, or base - 1. */
    final int sampled;
    /** The finest level that some pool can run, with all coarser ones, or -1. */
    final int runnable;

    private final int planned;
    private final double cheapSeconds;

    Evidence(State state) {
        spec = state.spec;
        levels = state.prefixes();
        costs = new CostModel(spec, state.tallies);
        base = spec.target() instanceof Target.Samples ? 0 : Math.min(state.range.base(), levels.size() - 1);
        planned = state.range.finest();
        cheapSeconds =
                Math.min(CHEAP_SHARE * spec.budget().seconds(), Math.max(CHEAP_SECONDS, CHEAP_SHARE * state.seconds));
        int level = base;
        while (level < levels.size() && count(level) > 0) {
            level++;
        }
        sampled = level - 1;
        level = 0;
        while (level < levels.size() && isRunnable(level)) {
            level++;
        }
        runnable = level - 1;
        LevelRange range = range();
        quantities = new Quantities(spec, levels, range == null ? -1 : range.finest());
        targeted = quantities.inFocus();
    }

    private boolean isRunnable(int level) {
        for (Pool pool : spec.pools()) {
            if (CostModel.canRun(spec, level, pool)) {
                return true;
            }
        }
        return false;
    }

    /** The samples of a level that count. */
    long count(int level) {
        return OutputModel.term(levels.get(level), level, base).count();
    }

    /** The finest level that must be sampled whatever the data say. Three levels give a first rate. */
    int required() {
        if (spec.target() instanceof Target.Samples samples) {
            return samples.counts().size() - 1;
        }
        if (spec.target() instanceof Target.StandardError) {
            return levels.size() - 1;
        }
        return spec.trustPriors()
                ? base
                : Math.max(Math.min(1, levels.size() - 1), Math.min(Math.max(2, base + 1), runnable));
    }

    /** The levels of the estimate, or null before the first sample. */
    @Nullable
    LevelRange range() {
        int finest = spec.target() instanceof Target.Samples ? required() : Math.max(base, planned);
        return sampled < base ? null : new LevelRange(base, Math.min(sampled, finest));
    }

    Estimate estimate(int output, LevelRange range) {
        boolean noBias = spec.target() instanceof Target.StandardError || levels.size() == 1;
        return quantities.estimate(output, range, noBias && range.finest() == levels.size() - 1);
    }

    /** Whether the coarsest level has enough samples to plan with. */
    boolean hasVariance() {
        return spec.trustPriors() || count(base) >= pilot(base) / 2;
    }

    long pilot(int level) {
        if (spec.trustPriors()) {
            return 1;
        }
        // An h-statistic of order four needs four samples.
        long floor = spec.outputs().quasiRandom()
                ? Replicates.COPIES
                : spec.outputs().arePlain() ? 0 : 4;
        return Math.max(floor, PILOT[Math.min(level - base, PILOT.length - 1)]);
    }

    /** The pilot, raised on the coarsest level while an output looks like a rare event that is hardly seen yet. */
    long least(int level) {
        long least = Math.max(pilot(level), cheapPilot(level));
        if (level > base || spec.trustPriors() || count(base) < least) {
            return least;
        }
        for (OutputModel output : targeted) {
            double wanted = output.isFlat() ? SEARCH_SAMPLES : SAMPLES_PER_KURTOSIS * firstKurtosis(output);
            least = Math.max(least, (long) Math.min(wanted, affordableSearch()));
        }
        return least;
    }

    /** That of the coarsest level whose values vary: a finer one may meet a rare event first. */
    private double firstKurtosis(OutputModel output) {
        for (int level = base; level <= sampled; level++) {
            OptionalDouble kurtosis = output.moments(level, level).kurtosis(0);
            if (kurtosis.isPresent()) {
                return kurtosis.getAsDouble();
            }
        }
        return 0;
    }

    /** A power of two, so that it does not creep up as the run ends. */
    private long cheapPilot(int level) {
        if (spec.trustPriors()
                || !costs.isKnown(level)
                || Double.isFinite(spec.budget().slotSeconds())) {
            return 0;
        }
        double samples = 0;
        for (int pool = 0; pool < spec.pools().size(); pool++) {
            Pool sizes = spec.pools().get(pool);
            if (CostModel.canRun(spec, level, sizes) && costs.isKnown(level, pool)) {
                int groups = sizes.slots() / sizes.width(level);
                samples += groups
                        * Math.floor(cheapSeconds / costs.cost(level, pool).seconds(sizes.width(level)));
            }
        }
        return Long.highestOneBit((long) Math.min(
                samples, (double) CHEAP_PILOT[Math.min(level - base, CHEAP_PILOT.length - 1)]));
    }

    private double affordableSearch() {
        double samples = 0;
        for (int pool = 0; pool < spec.pools().size(); pool++) {
            if (CostModel.canRun(spec, base, spec.pools().get(pool))) {
                samples += SEARCH_SECONDS
                        * spec.pools().get(pool).slots()
                        / costs.cost(base, pool).slotSeconds();
            }
        }
        return Math.max(LEAST_SEARCH_SAMPLES, samples);
    }

    /** Whether every level up to this one has its least samples. */
    boolean isPiloted(int finest) {
        for (int level = base; level <= finest; level++) {
            if (count(level) < least(level)) {
                return false;
            }
        }
        return true;
    }

    /** The error allowed for an output; without one, its spread, which weighs outputs fairly against each other. */
    double tolerance(OutputModel output) {
        LevelRange range = range();
        double tolerance = Math.sqrt(output.variance(base, base));
        if (spec.target() instanceof Target.Rmse rmse) {
            return rmse.value();
        } else if (spec.target() instanceof Target.StandardError error) {
            return error.value();
        } else if (spec.target() instanceof Target.RelativeRmse relative && range != null) {
            // A mean that may be zero would ask for no end of samples, so its own error stands in for it.
            tolerance = relative.value() * Math.max(Math.abs(output.mean(range)), output.standardError(range));
        }
        return tolerance > 0 ? tolerance : 1;
    }

    boolean meetsTarget() {
        LevelRange range = range();
        if (range == null || spec.target() == null || range.finest() < required()) {
            return false;
        }
        if (spec.target() instanceof Target.Samples samples) {
            return IntStream.rangeClosed(0, range.finest())
                    .allMatch(level -> count(level) + levels.get(level).failed()
                            >= samples.counts().get(level));
        }
        for (OutputModel output : targeted) {
            double allowed = spec.target() instanceof Target.RelativeRmse relative
                    ? relative.value() * Math.abs(output.mean(range))
                    : tolerance(output);
            if (allowed == 0
                    || Math.hypot(output.standardError(range), bias(output, range.finest())) > allowed * ROUNDING) {
                return false;
            }
        }
        return isPiloted(range.finest());
    }

    /** The bias that counts against the target. */
    double bias(OutputModel output, int finest) {
        boolean isTruth = spec.target() instanceof Target.StandardError && finest == levels.size() - 1;
        return isTruth ? 0 : output.bias(finest);
    }

    /** The largest of a figure over the targeted outputs, each in units of its tolerance. */
    double worst(ToDoubleFunction<OutputModel> figure) {
        double worst = 0;
        for (OutputModel output : targeted) {
            worst = Math.max(worst, figure.applyAsDouble(output) / tolerance(output));
        }
        return worst;
    }
}
