package dev.mlmc.api.spec.airflow;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Defaults;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** The Airflow that a run or a campaign works with. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Airflow(
        @JsonPropertyDescription(
                "The address of Airflow 3's API server, such as https://airflow.example.org. On a cluster, the chart must list it.")
        @Required
        @Size(max = 512)
        @Pattern("^https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+\\])(:[0-9]{1,5})?(/[A-Za-z0-9._~-]+)*/?$")
        String url,

        @JsonPropertyDescription(
                "The Secret, in the same namespace, with username and password, or token. Local runs read MLMC_AIRFLOW_USERNAME and MLMC_AIRFLOW_PASSWORD, or MLMC_AIRFLOW_TOKEN.")
        @Default(Airflow.DEFAULT_SECRET)
        @Size(max = 253)
        @Pattern("^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$")
        String credentialsSecret,

        @JsonPropertyDescription("What to trigger in Airflow at the end, once for each result.") @Nullable
        OnCompletion onCompletion)
        implements Checked {
    static final String DEFAULT_SECRET = "mlmc-airflow";
    static final String DAG_ID = "^[A-Za-z0-9_][A-Za-z0-9_.-]*$";

    public Airflow {
        credentialsSecret = Defaults.or(credentialsSecret, DEFAULT_SECRET);
    }

    @Override
    public void check(Violations violations) {
        try {
            violations.require(new URI(url).parseServerAuthority().getPort() <= 65535, "url", "has no valid port");
        } catch (URISyntaxException e) {
            violations.add("url", "has no valid host");
        }
    }
}
