package dev.mlmc.core.method;

import dev.mlmc.core.bias.Convergence;
import dev.mlmc.core.cost.CostModel;
import dev.mlmc.core.estimation.BestLinear;
import dev.mlmc.core.estimation.Errors;
import dev.mlmc.core.estimation.Estimate;
import dev.mlmc.core.estimation.Estimator;
import dev.mlmc.core.estimation.Extrapolated;
import dev.mlmc.core.estimation.GroupSamples;
import dev.mlmc.core.estimation.LevelRange;
import dev.mlmc.core.estimation.Multilevel;
import dev.mlmc.core.estimation.Quantities;
import dev.mlmc.core.estimation.Quantity;
import dev.mlmc.core.estimation.Term;
import dev.mlmc.core.spec.Groups;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Tolerance;
import dev.mlmc.core.statistics.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What the finished samples say at one moment. Errors are in units of each aim's tolerance. */
public final class Evidence {
    private final Situation situation;
    private final StudySpec spec;
    private final StoppingRule rule;
    private final @Nullable GroupSamples groups;
    private final List<Situation.Progress> levels;
    private final int base;
    private final int sampled;
    private final int runnable;
    private final @Nullable LevelRange range;
    private final Quantities quantities;
    private final List<Aim> aims = new ArrayList<>();
    private final Pilots pilots;

    public Evidence(Situation situation) {
        this.situation = situation;
        spec = situation.spec();
        rule = StoppingRule.of(spec.target());
        groups = spec.grouped()
                ? new GroupSamples(situation.levels().stream()
                        .map(Situation.Progress::prefix)
                        .toList())
                : null;
        levels = groups == null
                ? situation.levels()
                : groups.byLevel().stream()
                        .map(all -> new Situation.Progress(all, all.count(), 0))
                        .toList();
        LevelRange inUse = spec.grouped() ? new LevelRange(0, last()) : rule.levels(situation.range());
        base = Math.min(inUse.base(), last());
        int level = base;
        while (level <= last() && count(level) > 0) {
            level++;
        }
        sampled = level - 1;
        level = 0;
        while (level <= last() && isRunnable(level)) {
            level++;
        }
        runnable = level - 1;
        range = sampled < base ? null : new LevelRange(base, Math.min(sampled, Math.max(base, inUse.finest())));
        List<Summary> prefixes = new ArrayList<>();
        levels.forEach(progress -> prefixes.add(progress.prefix()));
        quantities = new Quantities(spec, prefixes, range == null ? -1 : range.finest(), this::estimator);
        for (Tolerance tolerance : spec.target().tolerances()) {
            for (Estimator estimator : quantities.in(tolerance.focus())) {
                aims.add(Aim.of(estimator, tolerance, base, range));
            }
        }
        pilots = new Pilots(this);
    }

    private Estimator estimator(Quantity quantity) {
        Errors errors = situation.knowledge().errors(quantity, spec.hierarchy());
        GroupSamples samples = groups;
        if (samples != null) {
            Knowledge knowledge = situation.knowledge();
            return new BestLinear(
                    samples,
                    quantity,
                    group -> knowledge.covariance(samples, group, quantity, errors),
                    Pilots.joint(knowledge.pilots()) / 2,
                    sharpened -> knowledge.errors(sharpened, spec.hierarchy()));
        }
        return spec.hierarchy().extrapolate() ? new Extrapolated(quantity, errors) : new Multilevel(quantity, errors);
    }

    private boolean isRunnable(int level) {
        for (int pool = 0; pool < spec.pools().size(); pool++) {
            if (costs().canRun(spec.grouped() ? Groups.id(0, level) : level, pool)) {
                return true;
            }
        }
        return false;
    }

    public Situation situation() {
        return situation;
    }

    public StudySpec spec() {
        return spec;
    }

    public CostModel costs() {
        return situation.costs();
    }

    public Pilots pilots() {
        return pilots;
    }

    StoppingRule rule() {
        return rule;
    }

    List<Aim> aims() {
        return aims;
    }

    /** The first quantity that drives the allocation, which the level table describes. */
    public Estimator shown() {
        return aims.get(0).estimator();
    }

    /** What its errors are measured in. */
    public double unit() {
        return aims.get(0).unit();
    }

    /** The coarsest level in use. */
    public int base() {
        return base;
    }

    /** The finest level that every coarser one leads up to with a sample, or base - 1. */
    public int sampled() {
        return sampled;
    }

    /** The finest level that some pool can run, with all coarser ones, or -1. */
    int runnable() {
        return runnable;
    }

    /** The spec's finest level. */
    int last() {
        return spec.levels().size() - 1;
    }

    /** The finest level that must be sampled whatever the data say. */
    public int required() {
        if (spec.grouped()) {
            return last();
        }
        if (!spec.target().counts().isEmpty()) {
            return spec.target().counts().size() - 1;
        }
        int forBias = Math.max(
                situation.knowledge().finestForBias(base),
                unconverged().isPresent() ? sampled + 1 : isFallInDoubt() ? sampled : witness());
        return spec.finestIsTruth() ? last() : Math.min(Math.min(last(), forBias), Math.max(1, runnable));
    }

    /** Whether an aim's finest corrections have yet to show that they fall. */
    boolean isFallInDoubt() {
        for (Aim aim : spec.finestIsTruth() ? List.<Aim>of() : aims) {
            if (aim.estimator()
                    .errors()
                    .convergence()
                    .map(Convergence::isInDoubt)
                    .orElse(false)) {
                return true;
            }
        }
        return false;
    }

    /** The finest level that the fall of an aim's corrections rests on. A lucky sample or two must not settle that. */
    private int witness() {
        int finest = 0;
        for (Aim aim : spec.finestIsTruth() ? List.<Aim>of() : aims) {
            finest = Math.max(
                    finest,
                    aim.estimator()
                            .errors()
                            .convergence()
                            .map(found -> found.witness().orElse(0))
                            .orElse(0));
        }
        return finest;
    }

    /** An aim whose corrections do not fall, so that nothing bounds its bias. */
    Optional<Aim> unconverged() {
        for (Aim aim : spec.finestIsTruth() ? List.<Aim>of() : aims) {
            if (!aim.estimator().errors().correctionsFall()) {
                return Optional.of(aim);
            }
        }
        return Optional.empty();
    }

    /** The levels of the estimate, or null before the first sample. */
    public @Nullable LevelRange range() {
        return range;
    }

    Situation.Progress progress(int level) {
        return levels.get(level);
    }

    /** The samples that show how all levels vary together; none without groups. */
    long joint() {
        return groups == null ? 0 : groups.joint(last());
    }

    /** The samples of a level that count. */
    public long count(int level) {
        return Term.of(level, base).in(progress(level).prefix()).count();
    }

    /** One for each output, or none before the first sample. */
    public List<Estimate> estimates() {
        List<Estimate> estimates = new ArrayList<>();
        for (int output = 0; range != null && output < spec.outputs().all().size(); output++) {
            boolean noBias = spec.finestIsTruth() || last() == 0;
            estimates.add(quantities.estimate(output, range, noBias && range.finest() == last()));
        }
        return estimates;
    }

    Quantities quantities() {
        return quantities;
    }

    /** The standard deviation of a term's samples. */
    public double deviation(Term term) {
        return worst(estimator -> Math.sqrt(estimator.errors().variance(term)));
    }

    /** The same for a correction if its level is the finest. */
    double finestDeviation(Term term) {
        return worst(estimator ->
                estimator.finestWeight(term.id()) * Math.sqrt(estimator.errors().variance(term)));
    }

    double standardError(LevelRange levels) {
        return worst(estimator -> estimator.standardError(levels));
    }

    /** The bias that counts against the target if this level is the finest. */
    public double bias(int finest) {
        double worst = 0;
        for (Aim aim : aims) {
            worst = Math.max(worst, bias(aim, finest) / aim.unit());
        }
        return worst;
    }

    double bias(Aim aim, int finest) {
        if (spec.finestIsTruth() && finest == last()) {
            return 0;
        }
        // A run without a target stops whatever its corrections show, so their errors do not lean towards the bias.
        if (finest > sampled || finest <= base || aim.measure() == Tolerance.Measure.SPREAD) {
            return aim.estimator().bias(finest);
        }
        LevelRange levels = new LevelRange(base, finest);
        double error = aim.estimator().standardError(levels);
        return aim.estimator().bias(levels, error <= aim.allowed() ? 1 : Math.pow(aim.allowed() / error, 2));
    }

    /** A value below which no more samples will bring this bias. */
    double sureBias(int finest) {
        return spec.finestIsTruth() ? 0 : worst(estimator -> estimator.biasLowerBound(finest));
    }

    private double worst(ToDoubleFunction<Estimator> figure) {
        double worst = 0;
        for (Aim aim : aims) {
            worst = Math.max(worst, figure.applyAsDouble(aim.estimator()) / aim.unit());
        }
        return worst;
    }
}
