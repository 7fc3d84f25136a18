package dev.mlmc.core.scheduling;

import java.util.List;

/** The greatest power of two at which all samples of a level run at once (Baumgarten et al.), within its limits. */
final class MultiSampleWidth implements WidthRule {

    @Override
    public int[] widths(List<Job> jobs, int slots) {
        return jobs.stream()
                .mapToInt(job -> {
                    int power = (int) Long.highestOneBit(slots / job.samples());
                    return Math.max(
                            job.cost().width(), Math.min(power, job.cost().widest(slots)));
                })
                .toArray();
    }
}
