package dev.mlmc.core.study;

import dev.mlmc.core.estimation.LevelRange;
import dev.mlmc.core.ledger.Lease;
import dev.mlmc.core.spec.StudySpec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One look at the whole study: either it is over, or it gets a new plan, new work and the workers for it. */
final class Review {
    /** Past the deadline, samples in flight may take this share of the budget, or this many of their expected times. */
    private static final double OVERRUN = 0.1;

    private static final double OVERRUN_BATCHES = 5;
    /** The share of the run's time that the end waits for an audit. */
    private static final double AUDIT_WAIT = 0.05;

    private final State state;
    private final Dispatcher dispatcher;
    private final StudySpec spec;
    private final Evidence evidence;
    private @Nullable Outlook outlook;

    Review(State state, Dispatcher dispatcher) {
        this.state = state;
        this.dispatcher = dispatcher;
        this.spec = state.spec;
        this.evidence = new Evidence(state);
    }

    /** What {@link #run} foresaw, if it got as far as a plan. */
    @Nullable
    Outlook outlook() {
        return outlook;
    }

    /** Returns how the study ends, or nothing if it goes on. */
    Optional<Outcome> run() {
        if (evidence.runnable < evidence.required()) {
            return Optional.of(Endings.poolTooSmall(spec, evidence.runnable + 1));
        }
        Optional<Outcome> failure =
                FailureLimit.check(state, evidence, false).or(() -> Endings.meanNearZero(state, evidence));
        if (failure.isPresent()) {
            return failure;
        }
        if (evidence.meetsTarget() && isAtRoundCounts()) {
            dispatcher.reset();
            return awaitsAudit() ? Optional.empty() : end(Endings.reached(evidence));
        }
        if (state.seconds >= spec.budget().seconds() && !isDraining()) {
            return end(Endings.budgetSpent(evidence));
        }
        Question question = new Question(state, evidence, true);
        Course next = new Steering(state, evidence, question).course();
        outlook = Outlook.of(state, next);
        Workloads workloads = new Workloads(state, evidence, next.plan());
        LevelRange before = state.range;
        state.range = new LevelRange(next.plan().base(), workloads.finestOpen());
        if (next.plan().shares().isEmpty() && !state.range.equals(before)) {
            // The estimate now sums other levels, and may already meet the target.
            return new Review(state, dispatcher).runOnce(next);
        }
        return proceed(next, question, workloads);
    }

    private Optional<Outcome> runOnce(Course settled) {
        return evidence.meetsTarget()
                ? end(Endings.reached(evidence))
                : proceed(settled, new Question(state, evidence, true), new Workloads(state, evidence, settled.plan()));
    }

    private Optional<Outcome> proceed(Course next, Question question, Workloads workloads) {
        Retries retries = new Retries(state, evidence.costs, dispatcher);
        List<Errand> errands = retries.isolations();
        if (next.plan().shares().isEmpty() && state.leases.size() == 0 && errands.isEmpty() && next.ending() != null) {
            return end(next.ending());
        }
        if (!next.plan().shares().isEmpty()) {
            errands.addAll(state.audits.errands(
                    state, evidence.costs, state.seconds + next.plan().wallSeconds()));
        }
        List<Errand> homeless = dispatcher.host(errands);
        for (int pool = 0; pool < spec.pools().size(); pool++) {
            String name = spec.pools().get(pool).name();
            dispatcher.load(name, workloads.of(pool, question.slots(pool)));
            dispatcher.serve(name);
        }
        homeless.addAll(retries.duplicateStragglers());
        new Staffing(state, evidence, dispatcher).adjust(homeless);
        return Optional.empty();
    }

    private Optional<Outcome> end(Outcome outcome) {
        return FailureLimit.check(state, evidence, true).or(() -> Optional.of(outcome));
    }

    /** Quasi-random errors are rough, so they are judged once a doubling: more looks would find a lucky one. */
    private boolean isAtRoundCounts() {
        return !spec.outputs().quasiRandom()
                || state.leases.all().stream().allMatch(lease -> lease.purpose() == Lease.Purpose.AUDIT);
    }

    private boolean awaitsAudit() {
        return state.leases.all().stream()
                .anyMatch(lease -> lease.purpose() == Lease.Purpose.AUDIT
                        && state.age(lease) < Math.max(1, AUDIT_WAIT * state.seconds));
    }

    /** Cutting samples off at the deadline would favour the fast ones, so they get some time to finish. */
    private boolean isDraining() {
        double overrun = state.seconds - spec.budget().seconds();
        for (Lease lease : state.leases.all()) {
            double expected = evidence.costs.seconds(lease, spec.poolIndex(lease.pool()));
            if (overrun < OVERRUN * spec.budget().seconds() || state.age(lease) < OVERRUN_BATCHES * expected) {
                return true;
            }
        }
        return false;
    }
}
