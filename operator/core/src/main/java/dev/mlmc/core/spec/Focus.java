package dev.mlmc.core.spec;

import org.jspecify.annotations.Nullable;

/**
 * What the target applies to, and so what drives the allocation.
 *
 * @param output null for every output
 * @param statistic null for the mean
 */
public record Focus(@Nullable String output, @Nullable Statistic statistic) {
    public static final Focus MEANS = new Focus(null, null);

    public boolean covers(Output candidate) {
        return (output == null || output.equals(candidate.name()))
                && (statistic == null || candidate.statistics().contains(statistic));
    }
}
