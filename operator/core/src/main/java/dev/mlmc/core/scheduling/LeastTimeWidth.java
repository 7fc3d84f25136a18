package dev.mlmc.core.scheduling;

import java.util.List;

/** For each level alone, the width at which its rounds of equally long samples end soonest (Drzisga et al.). */
final class LeastTimeWidth implements WidthRule {

    @Override
    public int[] widths(List<Job> jobs, int slots) {
        return jobs.stream()
                .mapToInt(job -> job.quickest(
                        slots,
                        width -> (double) job.rounds(width, slots) * job.cost().seconds(width)))
                .toArray();
    }
}
