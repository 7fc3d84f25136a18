package dev.mlmc.api.spec.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model behind the UM-Bridge protocol. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@ValidationRule(value = "has(self.url) != has(self.server)", message = "needs exactly one of url, server")
public record UmbridgeModel(
        @JsonPropertyDescription("The address of a running server. Give this or server.")
        @Size(min = 1, max = 2048)
        @Nullable
        String url,

        @JsonPropertyDescription("The model's name on the server.") @Default("forward") @Size(min = 1, max = 255)
        String name,

        @JsonPropertyDescription("A server to start beside each worker, sized for its level. Give this or url.")
        @Nullable
        UmbridgeServer server)
        implements Checked {
    public UmbridgeModel {
        name = Defaults.or(name, "forward");
    }

    @Override
    public void check(Violations violations) {
        violations.exactlyOne(List.of("url", "server"), url, server);
        violations.require(
                url == null || isPlainHttp(url),
                "url",
                "must be like http://localhost:4242, without a password or query");
    }

    private static boolean isPlainHttp(String url) {
        try {
            URI uri = new URI(url);
            return ("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))
                    && uri.getHost() != null
                    && uri.getPort() <= 65535
                    && uri.getUserInfo() == null
                    && uri.getQuery() == null
                    && uri.getFragment() == null;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
