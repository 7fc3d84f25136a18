package dev.mlmc.api.spec.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Size;
import org.jspecify.annotations.Nullable;

/** A model behind the UM-Bridge protocol. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record UmbridgeModel(
        @JsonPropertyDescription("The address of a running server. Give this or server.")
        @Size(min = 1, max = 2048)
        @Nullable
        String url,

        @JsonPropertyDescription("The model's name on the server.") @Default("forward") @Size(min = 1, max = 255)
        String name,

        @JsonPropertyDescription("A server to start beside each worker, sized for its level. Give this or url.")
        @Nullable
        UmbridgeServer server) {
    public UmbridgeModel {
        name = Defaults.or(name, "forward");
    }
}
