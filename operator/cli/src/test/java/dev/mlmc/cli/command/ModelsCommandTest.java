package dev.mlmc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.cli.Mlmc;
import dev.mlmc.cli.starter.Starter;
import dev.mlmc.models.BuiltinModels;
import dev.mlmc.runtime.local.LocalRun;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code mlmc models} and {@code mlmc init}. */
class ModelsCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    static List<String> starters() {
        return Starter.names();
    }

    private int mlmc(String... args) {
        return Mlmc.execute(new PrintWriter(out), new PrintWriter(err), args);
    }

    @Test
    void listsEveryModelWithItsDefaults() {
        assertThat(mlmc("models")).isZero();
        assertThat(out.toString())
                .contains(BuiltinModels.names())
                .containsPattern("volatility +0.2 ")
                .contains("7, from {cells: 16} to {cells: 1024}");
    }

    @Test
    void listsOneModelAsJson() {
        assertThat(mlmc("models", "gbm", "-o", "json")).isZero();
        assertThat(out.toString()).containsPattern("\"default\" ?: 85").doesNotContain("darcy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"models", "init"})
    void aMisspeltNameGetsASuggestion(String command) {
        assertThat(mlmc(command, "darcey")).isEqualTo(2);
        assertThat(err.toString()).contains("did you mean \"darcy\"?");
    }

    @ParameterizedTest
    @MethodSource("starters")
    void everyStarterIsValidAlsoWithItsSuggestionsTaken(String name) throws IOException {
        Path file = folder.resolve("run.yaml");
        assertThat(mlmc("init", name, "--output", file.toString())).isZero();
        Path taken = Files.writeString(
                folder.resolve("taken.yaml"), Files.readString(file).replaceAll("(?m)^  # (?=[a-z]\\w*:|  )", "  "));
        assertThat(Files.readString(taken)).contains("\n  budget:");
        assertThat(mlmc("validate", file.toString(), taken.toString()))
                .as("%s", err)
                .isZero();
    }

    @Test
    void aStarterRuns() {
        assertThat(mlmc("init", "poisson")).isZero();
        RunStatus status = LocalRun.start(
                        Manifests.parse(out.toString(), "starter").get(0), folder, null)
                .await();
        assertThat(status.reason()).isEqualTo("TargetReached");
        assertThat(status.estimates().get(0).mean()).isCloseTo(0.0010313, within(4e-5));
    }

    @Test
    void initNeverOverwrites() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.yaml"), "mine");
        assertThat(mlmc("init", "gbm", "--output", file.toString())).isEqualTo(2);
        assertThat(file).hasContent("mine");
    }
}
