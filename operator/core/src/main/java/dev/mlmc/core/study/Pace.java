package dev.mlmc.core.study;

import dev.mlmc.core.execution.State;
import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.statistics.Summary;

/**
 * When the plan is made again. A review costs time in proportion to the workers, so it waits for news from a share of
 * them, and for a reason: idle slots, much new data, or time passed.
 *
 * <p>On a quick model nearly every result is news, and reviews would take longer than the samples between them. So after
 * a review, news rests for several times as long as the review took, and an idle slot for once as long. In virtual time
 * a review takes no time, and nothing rests.
 */
final class Pace {
    private static final PacePolicy POLICY = PacePolicy.DEFAULT;

    private final State state;
    private long[] countsAtReview = new long[0];
    private int events;
    private boolean hasReason = true;
    private double nextReview = Double.NEGATIVE_INFINITY;
    private double reviewBegun;
    private boolean isReviewTimed = true;
    private double reasonsRestUntil = Double.NEGATIVE_INFINITY;
    private double newsRestsUntil = Double.NEGATIVE_INFINITY;

    Pace(State state) {
        this.state = state;
    }

    /** Notes an event that the plan may need to answer. */
    void note(boolean isReason) {
        events++;
        if (isReason && !hasReason) {
            hasReason = true;
            double wait = Math.max(
                    POLICY.leastAnswer(), Math.min(POLICY.usualInterval(), POLICY.answerShare() * state.seconds()));
            nextReview = Math.min(nextReview, Math.max(reasonsRestUntil, state.now() + wait));
        }
    }

    /** Notes a result, which may hold news for the plan. */
    void noteResult(boolean isNews) {
        note(isNews && !isResting());
        if (isNews && isResting()) {
            nextReview = Math.min(nextReview, newsRestsUntil);
        }
    }

    boolean isResting() {
        return state.now() < newsRestsUntil;
    }

    /** Takes the time at which an event's handling ended, and with it any review. */
    void handled(double now) {
        if (!isReviewTimed) {
            isReviewTimed = true;
            double took = now - reviewBegun;
            reasonsRestUntil = now + Math.min(POLICY.longestRest(), took);
            newsRestsUntil = now + Math.min(POLICY.longestRest(), POLICY.restFactor() * took);
        }
    }

    boolean hasNewData(int level) {
        double growth = state.seconds() < POLICY.leastInterval() ? POLICY.earlyNewData() : POLICY.newData();
        return level >= countsAtReview.length
                || (double) state.ledger(level).prefix().count() > growth * (double) countsAtReview[level];
    }

    void demand() {
        nextReview = Double.NEGATIVE_INFINITY;
    }

    boolean isDue() {
        int size = Math.max(state.leases.size(), state.fleet.workers().size());
        return state.now() >= nextReview
                || (hasReason && state.now() >= reasonsRestUntil && events > size / POLICY.workersPerEvent());
    }

    void reviewed(double remainingSeconds) {
        reviewBegun = state.now();
        isReviewTimed = false;
        events = 0;
        hasReason = false;
        countsAtReview = state.prefixes().stream().mapToLong(Summary::count).toArray();
        double usual = Math.min(POLICY.usualInterval(), POLICY.intervalShare() * state.seconds());
        double known = state.seconds() + Math.min(remainingSeconds, state.seconds());
        boolean isInStage = state.isGrouped()
                && !state.fleet.workers().isEmpty()
                && state.fleet.workers().stream().allMatch(worker -> worker.freeSlots() == 0);
        double reviews = isInStage ? POLICY.stagedReviews() : POLICY.reviews();
        double interval = Math.max(Math.max(POLICY.leastInterval(), usual), known / reviews);
        if (state.fleet.workers().isEmpty()) {
            // Nothing changes until a worker comes, which is a reason in itself.
            interval = Math.max(interval, POLICY.queuedInterval());
        }
        double timeLeft = state.spec().budget().seconds() - state.seconds();
        if (Double.isFinite(timeLeft) && !state.fleet.workers().isEmpty()) {
            interval = Math.min(
                    interval,
                    Math.max(
                            timeLeft / 4,
                            POLICY.budgetShare() * state.spec().budget().seconds()));
        }
        // The deadline itself is worth a look, and rounding must not put that past it.
        double toDeadline = timeLeft - 5e-10 * state.spec().budget().seconds();
        nextReview = state.now()
                + (toDeadline > 1e-10 * state.seconds()
                                && !state.fleet.workers().isEmpty()
                        ? Math.min(interval, toDeadline)
                        : interval);
        for (Pool pool : state.spec().pools()) {
            double patienceEnds = state.fleet.crew(pool.name()).patienceEnds();
            nextReview = patienceEnds > state.now() ? Math.min(nextReview, patienceEnds) : nextReview;
        }
    }

    double nextReview() {
        return Math.max(state.now(), nextReview);
    }
}
