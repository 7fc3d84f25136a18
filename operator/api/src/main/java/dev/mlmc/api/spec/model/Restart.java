package dev.mlmc.api.spec.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Defaults;
import dev.mlmc.api.value.Durations;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How a simulator keeps restart files, from which an interrupted call goes on. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Restart(
        @JsonPropertyDescription(
                "Where each call gets a folder for its restart files: a path from the manifest's folder. On a cluster it must be on a volume that all workers share.")
        @Required
        @Size(min = 1, max = 1024)
        String folder,

        @JsonPropertyDescription(
                "How often the simulator writes a restart file, such as 10m. It tells the planner how much work a lost worker costs.")
        @Pattern(Durations.PATTERN)
        @Size(max = 64)
        @Nullable
        String interval,

        @JsonPropertyDescription(
                "The signal that warns the simulator before it is killed: SIGTERM, SIGINT, SIGUSR1 or SIGUSR2.")
        @Default("SIGTERM")
        Signal signal,

        @JsonPropertyDescription("How long it may take after the warning to write a restart file and end.")
        @Default("20s")
        @Pattern(Durations.PATTERN)
        @Size(max = 64)
        String grace)
        implements Checked {

    /** The signals on offer. */
    public enum Signal {
        @JsonProperty("SIGTERM")
        TERM,
        @JsonProperty("SIGINT")
        INT,
        @JsonProperty("SIGUSR1")
        USR1,
        @JsonProperty("SIGUSR2")
        USR2
    }

    public Restart {
        signal = Defaults.or(signal, Signal.TERM);
        grace = Defaults.or(grace, "20s");
    }

    public Duration graceTime() {
        return Durations.parse(grace);
    }

    /** Infinite if the manifest does not say. */
    public double intervalSeconds() {
        return interval == null
                ? Double.POSITIVE_INFINITY
                : Durations.parse(interval).toMillis() / 1000.0;
    }

    @Override
    public void check(Violations violations) {
        violations.require(intervalSeconds() > 0, "interval", "must be at least 1ms");
        violations.require(graceTime().compareTo(Duration.ofHours(1)) <= 0, "grace", "may be 1h at most");
    }
}
