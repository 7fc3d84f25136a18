package dev.mlmc.core.study;

/**
 * How often the plan is made again; see {@link Pace}. Times are in seconds.
 *
 * @param workersPerEvent a reason waits for one event from every so many workers
 * @param answerShare but no longer than this share of the time so far
 * @param leastAnswer or than this, if that is more
 * @param newData a level whose count grows by this factor is a reason
 * @param earlyNewData the same in a run's first second, when reviews would take much of a quick model's time
 * @param leastInterval without a reason, reviews are at least this far apart
 * @param intervalShare and this share of the time so far
 * @param usualInterval up to this
 * @param reviews a long run is reviewed about this often when nothing happens
 * @param stagedReviews the same for groups of levels while no slot is idle, since their plan is costly and goes by stages
 * @param queuedInterval the interval while there is no worker
 * @param budgetShare towards a deadline the interval shrinks, down to this share of the budget
 * @param restFactor after a review, news waits for this many times as long as the review took
 * @param longestRest up to this
 */
record PacePolicy(
        int workersPerEvent,
        double answerShare,
        double leastAnswer,
        double newData,
        double earlyNewData,
        double leastInterval,
        double intervalShare,
        double usualInterval,
        double reviews,
        double stagedReviews,
        double queuedInterval,
        double budgetShare,
        double restFactor,
        double longestRest) {
    static final PacePolicy DEFAULT = new PacePolicy(16, 0.002, 0.001, 1.25, 2, 1, 0.1, 5, 200, 10, 60, 0.01, 10, 0.1);
}
