package dev.mlmc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MlmcTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int mlmc(String... args) {
        return Mlmc.execute(new PrintWriter(out), new PrintWriter(err), args);
    }

    @Test
    void tellsItsVersionAndItsPublicCommands() {
        assertThat(mlmc("--version")).isZero();
        assertThat(out.toString()).matches("mlmc \\d+\\.\\d+\\.\\d+\\S*\\R");
        assertThat(mlmc("--help")).isZero();
        assertThat(out.toString())
                .contains("validate", "completion")
                .doesNotContainPattern("(?m)^  (operator|coordinator) ");
        assertThat(mlmc("validate", "--help")).isZero();
        assertThat(mlmc("completion")).isZero();
        assertThat(out.toString()).contains("_picocli_mlmc_validate");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "valdate|did you mean validate?",
                "validate|Missing required parameter",
                "validate --strict a|Unknown option",
                "validate @absent.yaml|@absent.yaml: no such file"
            })
    void misuseIsOneLine(String line, String message) {
        assertThat(mlmc(line.split(" "))).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).startsWith("mlmc: ").contains(message);
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "model: {builtin: {name: gbm}}, target: {rsme: 1}|line 4: spec.target: unknown field \"rsme\"; did you mean rmse?",
                "model: {builtin: {name: gbm}}, target: {rmse: -1}|line 4: spec.target.rmse: must be greater than 0, but is -1",
                "model: {builtin: {name: gbm}, command: {run: [a]}}, target: {rmse: 1}|line 4: spec.model: needs exactly one of",
                "model: {builtin: {name: gbm, parameters: {strik: 1}}}, target: {rmse: 1}|spec.model.builtin.parameters.strik",
                "\"a\\n\\e[31m\": 1|unknown field \"a ?[31m\""
            })
    void aBadManifestIsOneLineThatNamesTheField(String spec, String message, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("run.yaml"),
                "apiVersion: mlmc.dev/v1alpha1\nkind: MLMCRun\nmetadata: {name: a}\nspec: {" + spec + "}");
        assertThat(mlmc("validate", file.toString())).isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).startsWith("mlmc: " + file).contains(message);
    }

    @Test
    void everyShippedManifestIsValid() throws IOException {
        int valid = 0;
        try (Stream<Path> files = Files.walk(Path.of("../../manifests"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                if (Files.readAllLines(file).contains("apiVersion: mlmc.dev/v1alpha1")) {
                    assertThat(mlmc("validate", file.toString()))
                            .as(err::toString)
                            .isZero();
                    valid++;
                }
            }
        }
        assertThat(valid).isGreaterThan(3);
    }
}
