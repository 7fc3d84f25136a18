package dev.mlmc.core.priors;

import dev.mlmc.core.cost.CostModel;
import dev.mlmc.core.cost.Tallies;
import dev.mlmc.core.estimation.LevelRange;
import dev.mlmc.core.estimation.OutputModel;
import dev.mlmc.core.estimation.Quantities;
import dev.mlmc.core.spec.Budget;
import dev.mlmc.core.spec.Prior;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Target;
import dev.mlmc.core.statistics.Summary;
import dev.mlmc.core.study.Checkpoint;
import dev.mlmc.core.study.Snapshot;
import dev.mlmc.core.study.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Turns what a run has measured into priors, extrapolated to the levels that it has not reached. */
public final class Measurements {
    private final StudySpec spec;
    private final Snapshot snapshot;
    private final CostModel costs;
    private final LevelRange range;
    private final List<OutputModel> outputs;

    /** Takes a spec that does not trust its priors, and the checkpoint of a run of the same model. */
    public Measurements(StudySpec spec, Checkpoint checkpoint) {
        this.spec = spec;
        snapshot = new Study(spec, checkpoint, 0).snapshot();
        costs = new CostModel(spec, new Tallies(checkpoint.books().tallies()));
        List<Summary> levels = new ArrayList<>();
        snapshot.levels().forEach(level -> levels.add(level.summary()));
        while (levels.size() < spec.levels().size()) {
            levels.add(Summary.empty(spec.outputs().components()));
        }
        int sampled = (int)
                levels.stream().takeWhile(level -> level.fine().count() > 0).count();
        range = new LevelRange(snapshot.base(), sampled - 1);
        outputs = new Quantities(spec, levels, range.finest()).inFocus();
    }

    /** Whether the two coarsest levels in use have a variance, which is the least that can be extrapolated from. */
    public boolean suffice() {
        int needed = Math.min(spec.levels().size(), snapshot.base() + 2);
        return snapshot.levels().size() >= needed
                && snapshot.levels().subList(snapshot.base(), needed).stream().allMatch(level -> level.samples() >= 2);
    }

    /**
     * The priors, in the units of the first output that the target applies to.
     *
     * @param kept whether the samples count towards the run that is planned
     */
    public Priors priors(boolean kept) {
        List<Prior> levels = new ArrayList<>();
        for (int level = 0; level < spec.levels().size(); level++) {
            levels.add(prior(level, kept));
        }
        Target target = spec.target() instanceof Target.RelativeRmse relative
                ? new Target.Rmse(relative.value() * scale(outputs.get(0)))
                : spec.target();
        Budget spent = kept ? new Budget(snapshot.seconds(), snapshot.slotSeconds()) : new Budget(0, 0);
        return new Priors(new Variant(spec).trusting(levels, target).spec(), costs, spent, latestBase());
    }

    private int latestBase() {
        int base = range.base();
        while (base < range.finest()
                && costs.canWeighDropping(base, deviation(base + 1, 0) / deviation(base + 1, base + 1))) {
            base++;
        }
        return base;
    }

    private double deviation(int level, int base) {
        return worst(output -> Math.sqrt(output.variance(level, base)));
    }

    private Prior prior(int level, boolean kept) {
        Map<String, Double> slotSeconds = new HashMap<>();
        double lossRate = 1;
        for (int pool = 0; pool < spec.pools().size(); pool++) {
            String name = spec.pools().get(pool).name();
            if (spec.levels().get(level).allows(name)) {
                slotSeconds.put(name, costs.cost(level, pool).slotSeconds());
                lossRate = Math.min(lossRate, costs.cost(level, pool).lossRate());
            }
        }
        boolean sampled = level < snapshot.levels().size();
        double deviation = deviation(level, 0);
        double spread = deviation(level, level);
        return new Prior(
                deviation * deviation,
                spread * spread,
                worst(output -> output.bias(level)),
                slotSeconds,
                kept && sampled ? snapshot.levels().get(level).samples() : 0,
                lossRate);
    }

    private double worst(ToDoubleFunction<OutputModel> figure) {
        return outputs.stream()
                .mapToDouble(output -> figure.applyAsDouble(output) * scale(outputs.get(0)) / scale(output))
                .max()
                .orElseThrow();
    }

    /** What an output's error is measured against. */
    private double scale(OutputModel output) {
        double scale = 1;
        if (spec.target() instanceof Target.RelativeRmse) {
            scale = Math.abs(output.mean(range));
        } else if (spec.target() == null) {
            scale = Math.sqrt(output.variance(snapshot.base(), snapshot.base()));
        }
        return scale > 0 ? scale : 1;
    }
}
