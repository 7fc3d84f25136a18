package dev.mlmc.api.spec.airflow;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Violations;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;
import io.fabric8.generator.annotation.ValidationRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the end of a run or a campaign sets off in Airflow. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@ValidationRule(value = "has(self.dag) != has(self.asset)", message = "needs exactly one of dag, asset")
public record OnCompletion(
        @JsonPropertyDescription("The DAG to trigger, with the results as its conf. Give this or asset.")
        @Size(max = 250)
        @Pattern(Airflow.DAG_ID)
        @Nullable
        String dag,

        @JsonPropertyDescription(
                "The URI of the asset to post an event for, with the results as its extra. Give this or dag.")
        @Size(min = 1, max = 1500)
        @Nullable
        String asset,

        @JsonPropertyDescription("Tells Airflow nothing of a failure.") @Default("false")
        boolean onlyIfSucceeded)
        implements Checked {
    @Override
    public void check(Violations violations) {
        violations.exactlyOne(List.of("dag", "asset"), dag, asset);
    }
}
