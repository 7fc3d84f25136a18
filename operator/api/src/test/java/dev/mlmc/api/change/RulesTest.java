package dev.mlmc.api.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlmc.api.manifest.Runs;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.api.validation.Violation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The cluster tests put the same two tables to a real API server. */
class RulesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/refused-specs.csv", delimiter = '|')
    void aBrokenRuleNamesItsField(String field, String spec) {
        assertThatThrownBy(() -> spec(spec))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching("run.yaml, line 4: \\Q" + field + "\\E[.:\\[].*");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/spec-changes.csv", delimiter = '|')
    void anEditIsRefusedOnlyIfItSpoilsSamples(String field, String before, String after) {
        assertThat(SpecChange.refused(spec(before), spec(after))
                        .map(Violation::field)
                        .orElse("none"))
                .isEqualTo(field);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "levels: [{prior: {slotSeconds: {cpus: 1}}}]|spec.levels[0].prior.slotSeconds.cpus: is not a pool; did you mean cpu?",
                "pools: [{name: a, slotsPerSample: [1, 4], maxSlotsPerSample: [2]}]|spec.pools[0].maxSlotsPerSample: is 2 on level 1",
                "pools: [{name: a, volumeMounts: [{name: data}]}]|spec.pools[0].volumeMounts[0].name"
            })
    void rulesThatTheOperatorChecksInPlaceOfTheApiServer(String fields, String message) {
        assertThatThrownBy(() -> spec("MODEL, TARGET, " + fields)).hasMessageContaining(message);
    }

    private static RunSpec spec(String fields) {
        return Runs.spec(
                fields.replace("MODEL", "model: {builtin: {name: gbm}}").replace("TARGET", "target: {rmse: 0.01}"));
    }
}
