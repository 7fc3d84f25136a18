package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.util.List;

/** One number that the simulator returns. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Output(
        @JsonPropertyDescription("The output's name.") @Required @Size(min = 1, max = 63)
        String name,

        @JsonPropertyDescription("Statistics to estimate beside the mean.") @Size(max = 16)
        List<Statistic> statistics) {
    public Output {
        statistics = Defaults.list(statistics);
    }
}
