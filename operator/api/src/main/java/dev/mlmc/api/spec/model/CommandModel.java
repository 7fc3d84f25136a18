package dev.mlmc.api.spec.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import dev.mlmc.api.value.Durations;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A program that is run once per level of a sample, or kept alive. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record CommandModel(
        @JsonPropertyDescription(
                "The program and its arguments. $(name) is a level parameter, an input, or one of level, seed, seed31, slots, pool; $$( gives a literal $(.")
        @Required
        @Size(min = 1, max = 256)
        List<String> run,

        @JsonPropertyDescription("Keep one process alive and send it batches over standard input and output.")
        @Default("false")
        boolean persistent,

        @JsonPropertyDescription(
                "The file that holds the outputs. By default they are the numbers on the last non-empty line printed.")
        @Size(min = 1, max = 255)
        @Nullable
        String resultFile,

        @JsonPropertyDescription("Names in model.files in which $(name) is filled in for each sample.") @Size(max = 64)
        List<String> templates,

        @JsonPropertyDescription(
                "Call the program as a Dakota analysis driver, with a parameters file and a results file.")
        @Default("false")
        boolean dakota,

        @JsonPropertyDescription(
                "The time limit for one call, such as 10m. The whole process tree is then killed and the sample fails.")
        @Pattern(Durations.PATTERN)
        @Nullable
        String timeout) {
    public CommandModel {
        run = Defaults.list(run);
        templates = Defaults.list(templates);
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeout).map(Durations::parse);
    }
}
