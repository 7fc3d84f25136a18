package dev.mlmc.core.study;

import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.cost.Tally;
import dev.mlmc.core.estimation.Diagnostics;
import dev.mlmc.core.estimation.Estimate;
import dev.mlmc.core.estimation.LevelRange;
import dev.mlmc.core.estimation.OutputModel;
import dev.mlmc.core.estimation.Rates;
import dev.mlmc.core.estimation.Warning;
import dev.mlmc.core.scheduling.Launch;
import dev.mlmc.core.spec.Target;
import dev.mlmc.core.statistics.Moments;
import dev.mlmc.core.statistics.Summary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes a study to its user. */
final class Snapshots {
    private static final int MOST_WARNINGS = 20;

    private final State state;
    private final Evidence evidence;
    private final @Nullable Outlook outlook;
    private final @Nullable Outcome outcome;
    private final OutputModel shown;

    Snapshots(State state, @Nullable Outlook outlook, @Nullable Outcome outcome) {
        this.state = state;
        this.evidence = new Evidence(state);
        this.outlook = outlook;
        this.outcome = outcome;
        this.shown = evidence.targeted.get(0);
    }

    Snapshot take(List<Launch> launches) {
        LevelRange range = evidence.range();
        List<Estimate> estimates = new ArrayList<>();
        for (int output = 0;
                range != null && output < state.spec.outputs().all().size();
                output++) {
            estimates.add(evidence.estimate(output, range));
        }
        Double remaining = outcome == null
                        && outlook != null
                        && evidence.hasVariance()
                        && evidence.costs.isKnown(evidence.required())
                ? Double.valueOf(Math.max(0, outlook.arrival() - state.seconds))
                : null;
        return new Snapshot(
                outcome,
                estimates,
                levels(),
                evidence.base,
                range == null ? evidence.base : range.finest(),
                Rates.of(shown.alpha(), shown.beta(), evidence.costs.gamma()),
                warnings(range),
                launches,
                state.fleet.headcount(),
                progress(remaining),
                state.seconds,
                state.tallies.slotSeconds(),
                remaining,
                state.failures());
    }

    private double progress(@Nullable Double remaining) {
        if (outcome != null && outcome.succeeded()) {
            return 1;
        }
        double total = remaining != null
                ? state.seconds + remaining
                : outlook != null && outcome != null ? outlook.arrival() : 0;
        return total > 0 ? Math.min(outcome == null ? 0.99 : 1, state.seconds / total) : 0;
    }

    private List<Snapshot.Level> levels() {
        int last = evidence.levels.size() - 1;
        while (last >= 0 && state.ledger(last).issued() == 0) {
            last--;
        }
        return IntStream.rangeClosed(0, last).mapToObj(this::level).toList();
    }

    private Snapshot.Level level(int level) {
        Summary summary = evidence.levels.get(level);
        // A dropped level shows its correction, which is why it was dropped.
        Moments term = shown.moments(level, level < evidence.base ? 0 : evidence.base);
        OptionalDouble kurtosis = term.kurtosis(0);
        long planned = outlook == null || outcome != null ? 0 : outlook.totals().getOrDefault(level, 0L);
        return new Snapshot.Level(
                level,
                term.count(),
                summary.failed(),
                Math.max(planned, term.count()),
                term.count() > 0 ? term.mean(0) : null,
                term.count() > 1 ? term.variance(0) : null,
                kurtosis.isPresent() && term.count() > 3 && evidence.quantities.isSampled(shown)
                        ? kurtosis.getAsDouble()
                        : null,
                summary,
                pools(level));
    }

    private List<Snapshot.PoolUse> pools(int level) {
        Set<String> names = new LinkedHashSet<>();
        state.spec.pools().forEach(pool -> names.add(pool.name()));
        names.addAll(state.tallies.pools());
        List<Snapshot.PoolUse> uses = new ArrayList<>();
        for (String name : names) {
            Collection<Tally> tallies = state.tallies.of(level, name);
            int busy = state.fleet.crew(name).busySlots(level);
            if (!tallies.isEmpty() || busy > 0) {
                int index = state.spec.poolIndex(name);
                boolean isTimed = index >= 0 && state.tallies.timed(level, name) > 0;
                uses.add(new Snapshot.PoolUse(
                        name,
                        tallies.stream().mapToLong(Tally::samples).sum(),
                        isTimed ? evidence.costs.cost(level, index).slotSeconds() : null,
                        tallies.stream().mapToLong(Tally::lost).sum(),
                        width(level, name, tallies),
                        busy));
            }
        }
        return uses;
    }

    /** The width in use, else that in the plan, else the widest that was used. */
    private int width(int level, String pool, Collection<Tally> tallies) {
        List<Plan.Share> shares =
                outlook == null || outcome != null ? List.of() : outlook.plan().shares();
        int index = state.spec.poolIndex(pool);
        return state.fleet
                .crew(pool)
                .width(level)
                .or(() -> shares.stream()
                        .filter(share -> share.level() == level && share.pool().equals(pool))
                        .map(Plan.Share::width)
                        .findFirst())
                .or(() -> tallies.stream().map(Tally::width).max(Comparator.naturalOrder()))
                .orElse(index < 0 ? 1 : state.spec.pools().get(index).width(level));
    }

    private List<Warning> warnings(@Nullable LevelRange range) {
        List<Warning> warnings = new ArrayList<>();
        if (outlook != null
                && outlook.warning() != null
                && (outcome == null || outcome.reason() == Outcome.Reason.BUDGET_SPENT)) {
            warnings.add(outlook.warning());
        }
        FailureLimit.warning(state, evidence).ifPresent(warnings::add);
        state.audits.warning().ifPresent(warnings::add);
        if (range == null) {
            return warnings;
        }
        if (range.base() > 0) {
            warnings.add(Warning.of(
                    "CoarseLevelsDropped",
                    "The levels below %d cost more than they save, so the estimate starts at level %d.",
                    range.base(),
                    range.base()));
        }
        boolean wantsBias =
                state.spec.target() instanceof Target.Rmse || state.spec.target() instanceof Target.RelativeRmse;
        if (wantsBias && evidence.levels.size() == 1 && !state.spec.trustPriors()) {
            warnings.add(new Warning(
                    "BiasUnknown",
                    "With one level the bias cannot be estimated, so the error is the sampling error alone."));
        }
        for (int output = 0;
                !state.spec.trustPriors() && output < state.spec.outputs().all().size();
                output++) {
            warnings.addAll(Diagnostics.of(evidence.quantities.representative(output), range));
        }
        return List.copyOf(warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size())));
    }
}
