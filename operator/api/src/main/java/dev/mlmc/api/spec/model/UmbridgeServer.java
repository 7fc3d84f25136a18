package dev.mlmc.api.spec.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user's unchanged UM-Bridge server, started beside each worker. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record UmbridgeServer(
        @JsonPropertyDescription("The server's image. Ignored by local runs.") @Size(min = 1, max = 512) @Nullable
        String image,

        @JsonPropertyDescription(
                "The command that starts the server. By default, the image's own. Without an image it runs in model.image.")
        @Size(max = 256)
        List<String> command,

        @JsonPropertyDescription("The port that the server listens on. It is also PORT in the server's environment.")
        @Default("4242")
        @Min(1)
        @Max(65535)
        Integer port)
        implements Checked {
    public UmbridgeServer {
        command = Defaults.list(command);
        port = Defaults.or(port, 4242);
    }

    @Override
    public void check(Violations violations) {
        violations.require(image != null || !command.isEmpty(), "", "needs an image, a command or both");
    }
}
