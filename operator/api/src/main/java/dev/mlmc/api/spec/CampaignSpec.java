package dev.mlmc.api.spec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.mlmc.api.spec.airflow.Airflow;
import dev.mlmc.api.validation.Checked;
import dev.mlmc.api.validation.Spelling;
import dev.mlmc.api.validation.Violations;
import dev.mlmc.api.value.Defaults;
import dev.mlmc.api.value.ParameterValues;
import io.fabric8.generator.annotation.Default;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A family of runs: one for each combination of the matrix's values. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record CampaignSpec(
        @JsonPropertyDescription("What the runs have in common.") @Required
        Template template,

        @JsonPropertyDescription(
                "The fields that vary. There is one run for each combination of their values, 500 at most.")
        @Required
        @Size(min = 1, max = 8)
        List<Axis> matrix,

        @JsonPropertyDescription("How many runs may be under way at once. Local runs go one at a time.")
        @Default("4")
        @Min(1)
        @Max(CampaignSpec.MAX_RUNS)
        Integer maxConcurrentRuns,

        @JsonPropertyDescription(
                "Deletes runs, with their results, that an edit has removed from the campaign. Otherwise they are kept, and suspended if they have not ended.")
        @Default("false")
        boolean prune,

        @JsonPropertyDescription(
                "Deletes the campaign, with its runs, this long after it ends. By default it is kept. Leave this out under Flux or Argo CD, which would create it anew and so run it again.")
        @Min(0)
        @Nullable
        Integer ttlSecondsAfterFinished,

        @JsonPropertyDescription(
                "The Airflow server that is told when the campaign ends. Its runs have their own in the template.")
        @Nullable
        Airflow airflow)
        implements Checked {
    public static final int MAX_RUNS = 500;

    public CampaignSpec {
        matrix = Defaults.list(matrix);
        maxConcurrentRuns = Defaults.or(maxConcurrentRuns, 4);
    }

    @Override
    public void check(Violations violations) {
        double runs = 1;
        Set<String> paths = new HashSet<>();
        for (int i = 0; i < matrix.size(); i++) {
            runs *= matrix.get(i).values().size();
            violations.require(paths.add(matrix.get(i).path()), "matrix[" + i + "].path", "is used twice");
            Set<ParameterValues> values = new HashSet<>();
            for (Object value : matrix.get(i).values()) {
                violations.require(
                        values.add(ParameterValues.of(Map.of("", value))),
                        "matrix[" + i + "].values",
                        "has " + Spelling.quote(ParameterValues.text(value)) + " twice");
            }
        }
        violations.require(
                runs <= MAX_RUNS,
                "matrix",
                String.format(Locale.ROOT, "makes %.0f runs; the limit is %d", runs, MAX_RUNS));
    }

    /** What the runs of a campaign have in common. */
    public record Template(
            @JsonPropertyDescription(
                    "The spec of an MLMCRun, less what the matrix supplies. See `kubectl explain mlmcrun.spec`.")
            @Required
            ParameterValues spec) {}

    /** One field that varies. */
    public record Axis(
            @JsonPropertyDescription(
                    "A field of the run's spec, such as model.builtin.parameters.strike or pools[0].slots. An entry of a list may also be picked by its name, as pools[gpu].slots, and a key with dots is written in brackets.")
            @Required
            @Size(max = 200)
            @Pattern(Axis.PATH)
            String path,

            @JsonPropertyDescription(
                    "The values that the field takes. A mapping or a list replaces the field as a whole.")
            @Required
            @Size(min = 1, max = MAX_RUNS)
            List<Object> values) {
        static final String PATH = "^[A-Za-z]+([.][A-Za-z0-9_-]+|\\[[A-Za-z0-9_./-]+\\])*$";

        public Axis {
            values = Defaults.list(values);
        }
    }
}
