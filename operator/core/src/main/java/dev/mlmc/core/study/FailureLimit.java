package dev.mlmc.core.study;

import dev.mlmc.core.estimation.Warning;
import dev.mlmc.core.spec.Target;
import dev.mlmc.core.statistics.Summary;
import java.util.Optional;

/** Holds the model's failures to the policy. Only prefixes count, since failures tend to finish first. */
final class FailureLimit {
    /** The test is repeated all through a run, so it asks for three standard errors. */
    private static final double SURE = 3;

    private static final int LEAST_FAILURES = 4;
    /** Even a policy that allows everything must stop a model that never succeeds. */
    private static final double MOST_ALLOWED = 0.99;

    private FailureLimit() {}

    /** In mid-run a level must be surely past the limit. At the end it is enough that all levels together are. */
    static Optional<Outcome> check(State state, Evidence evidence, boolean atEnd) {
        double limit = Math.min(MOST_ALLOWED, state.spec.failurePolicy().maxFailedFraction());
        long failed = 0;
        long count = 0;
        for (int level = evidence.base; level < evidence.levels.size(); level++) {
            Summary prefix = evidence.levels.get(level);
            double n = (double) prefix.count();
            boolean surely = prefix.failed() >= (limit == 0 ? 1 : LEAST_FAILURES)
                    && (double) prefix.failed() > n * limit + SURE * Math.sqrt(n * limit * (1 - limit));
            boolean barren = state.spec.target() instanceof Target.Samples samples
                    && level < samples.counts().size()
                    && prefix.failed() == prefix.count()
                    && prefix.count() >= Math.max(1, samples.counts().get(level));
            if (surely || barren) {
                return Optional.of(outcome(state, prefix.failed(), prefix.count(), " of level " + level));
            }
            failed += prefix.failed();
            count += prefix.count();
        }
        return atEnd && (double) failed > limit * (double) count
                ? Optional.of(outcome(state, failed, count, ""))
                : Optional.empty();
    }

    private static Outcome outcome(State state, long failed, long count, String where) {
        return Endings.failed(
                Outcome.Reason.TOO_MANY_FAILURES,
                "The model failed on %d of %d samples%s; failurePolicy.maxFailedFraction allows %s.%s",
                failed,
                count,
                where,
                state.spec.failurePolicy().maxFailedFraction(),
                example(state));
    }

    static Optional<Warning> warning(State state, Evidence evidence) {
        long failed = evidence.levels.stream().mapToLong(Summary::failed).sum();
        long count = evidence.levels.stream().mapToLong(Summary::count).sum();
        return failed == 0
                ? Optional.empty()
                : Optional.of(Warning.of(
                        "FailedSamples",
                        "The model failed on %d of %d samples, which are left out. If failure depends on the input, the"
                                + " estimate has a bias that its error does not include.",
                        failed,
                        count));
    }

    private static String example(State state) {
        return state.failures().stream()
                .findFirst()
                .map(failure -> " Level " + failure.level() + ", index " + failure.index() + ": " + failure.message())
                .orElse("");
    }
}
