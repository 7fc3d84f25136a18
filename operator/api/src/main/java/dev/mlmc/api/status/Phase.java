package dev.mlmc.api.status;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** Where a run or a campaign stands. */
public enum Phase {
    @JsonProperty("Pending")
    PENDING,
    @JsonProperty("Running")
    RUNNING,
    @JsonProperty("Suspended")
    SUSPENDED,
    @JsonProperty("Succeeded")
    SUCCEEDED,
    @JsonProperty("Failed")
    FAILED;

    /** Whether nothing more happens until the spec changes. */
    public boolean finished() {
        return this == SUCCEEDED || this == FAILED;
    }

    /** The name as the status spells it. */
    public String label() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
