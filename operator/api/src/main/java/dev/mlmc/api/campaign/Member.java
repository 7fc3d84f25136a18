package dev.mlmc.api.campaign;

import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.value.Parameters;

/**
 * One run of a campaign.
 *
 * @param combination identifies the run's matrix values, in whatever order the axes are listed
 */
public record Member(String name, String combination, Parameters values, RunSpec spec) {
    /** Changes whenever the spec does. */
    public String specHash() {
        return Names.hash(spec);
    }
}
