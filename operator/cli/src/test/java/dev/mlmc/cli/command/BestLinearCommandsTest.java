package dev.mlmc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mlmc.api.change.Features;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.cli.Mlmc;
import dev.mlmc.core.spec.Groups;
import dev.mlmc.runtime.store.StateFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BestLinearCommandsTest {
    private static final String PRIORS = "../../manifests/examples/planning/best-linear.yaml";

    /** Level l gives x to the power l + 1. While the file hold exists, a call hangs once there have been 30. */
    private static final String SOLVER = """
            here='%s'
            echo >> "$here"/cal"ls"
            if [ -e "$here"/ho"ld" ] && [ `wc -c < "$here"/cal"ls"` -gt 30 ]; then sleep 600; fi
            awk "BEGIN { printf \\"%%.17g\\", $2 ^ ($1 + 1) }"
            """;

    private static final String MANIFEST = """
            apiVersion: mlmc.dev/v1alpha1
            kind: MLMCRun
            metadata: {name: powers}
            spec:
              estimator: bestLinear
              hierarchy: {kind: models}
              model: {command: {run: [sh, solve.sh, $(level), $(x)]}}
              inputs: [{name: x, uniform: {lower: 0, upper: 1}}]
              outputs: [{name: power}]
              levels: [{}, {}, {}]
              pools: [{name: cpu, slots: 2}]
              target: {rmse: 0.04}
            """;

    @TempDir
    Path folder;

    private record Result(int code, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(code).as(out + err).isZero();
            return new ObjectMapper().readTree(out);
        }
    }

    private static Result mlmc(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Mlmc.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Result(code, out.toString(), err.toString());
    }

    @BeforeEach
    void writeTheSolver() throws IOException {
        Files.writeString(folder.resolve("solve.sh"), SOLVER.formatted(folder));
    }

    private String manifest(String old, String replacement) throws IOException {
        return Files.writeString(folder.resolve("run.yaml"), MANIFEST.replace(old, replacement))
                .toString();
    }

    private void killInMidPilot(String file, Path state) throws Exception {
        Files.createFile(folder.resolve("hold"));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Mlmc.class.getName(),
                        "run",
                        file,
                        "--state",
                        state.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (!Files.exists(folder.resolve("calls"))
                    || Files.size(folder.resolve("calls")) <= 30
                    || !StateFolder.read(state, "powers").checkpoint().hasSuccess()) {
                assertThat(process.isAlive())
                        .as(Files.readString(folder.resolve("log")))
                        .isTrue();
                Thread.sleep(20);
            }
        } finally {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().waitFor();
            children.forEach(ProcessHandle::destroyForcibly);
        }
        Files.delete(folder.resolve("hold"));
    }

    @Test
    void aKilledRunResumesAndCanBeLookedInto(@TempDir Path state) throws Exception {
        String file = manifest("", "");
        killInMidPilot(file, state);

        JsonNode status = mlmc("run", file, "--state", state.toString(), "-o", "json")
                .json()
                .get("status");
        assertThat(status.at("/spent/resumedSamples").asLong()).isPositive();
        assertThat(status.at("/estimates/0/mean").asDouble()).isCloseTo(0.25, within(4 * 0.04));
        assertThat(status.at("/bestLinear/correlations/2/1").asDouble()).isCloseTo(0.986, within(0.01));
        assertThat(status.at("/bestLinear/groups/" + Groups.id(0, 2) + "/levels"))
                .hasToString("[2,1,0]");
        assertThat(mlmc("results", state.toString()).out()).contains("Weight 2", "Correlations:");

        Path report = folder.resolve("report.html");
        assertThat(mlmc("report", state.toString(), "-o", report.toString()).code())
                .isZero();
        assertThat(report).content().contains("Groups and weights", "best linear unbiased estimator");
        assertThat(mlmc("export", state.toString(), "--manifest").err()).contains("estimator: bestLinear");
        JsonNode sample = mlmc(
                        "replay", file, "--level", Integer.toString(Groups.id(0, 2)), "--index", "3", "-o", "json")
                .json();
        assertThat(sample.at("/group/2/power").asDouble())
                .isCloseTo(Math.pow(sample.at("/inputs/x").asDouble(), 3), within(1e-12));
        assertThat(mlmc("plan", manifest("0.04", "0.001"), "--state", state.toString())
                        .out())
                .contains("estimator: multilevel would take");

        assertThat(mlmc("run", manifest("bestLinear", "multilevel"), "--state", state.toString())
                        .err())
                .contains("spec.estimator: cannot change");
        Files.writeString(folder.resolve("solve.sh"), "[ $1 = 0 ] && set 3 $2\n" + SOLVER.formatted(folder));
        assertThat(mlmc("run", manifest("", ""), "--state", state.toString()).out())
                .contains("SimulatorChanged", "of group");
    }

    @Test
    void earlierWorkersAndReadersOfStateAreKeptAway() {
        assertThat(Features.ofWorkers(Manifests.parse(MANIFEST, "run").get(0).getSpec()))
                .contains("estimator=bestLinear");
    }

    /** The optima are from a conic solver. */
    @Test
    void planAndSimulationShowTheSaving() throws IOException {
        JsonNode plan = mlmc("plan", PRIORS, "-o", "json").json();
        assertThat(plan.at("/plan/wallSeconds").asDouble()).isCloseTo(902.931, within(2.0));
        assertThat(plan.at("/alternatives/0/wallSeconds").asDouble()).isCloseTo(6097.55, within(6.0));

        JsonNode hidden =
                mlmc("simulate", PRIORS, "--hide", "all", "-o", "json").json();
        assertThat(hidden.at("/wallSeconds").asDouble()).isBetween(900.0, 1000.0);
        assertThat(hidden.at("/status/estimates/0/mean").asDouble()).isCloseTo(1, within(4e-4));
    }

    /** Levels 0 and 2 take (√1 + √(0.2 × 101))² / 0.01² seconds. */
    @Test
    void planNamesTheLevelsThatASumShouldSkip() throws IOException {
        String file = Files.writeString(folder.resolve("priors.yaml"), """
                        apiVersion: mlmc.dev/v1alpha1
                        kind: MLMCRun
                        metadata: {name: skip}
                        spec:
                          estimator: bestLinear
                          target: {standardError: 0.01}
                          pools: [{name: cpu, slots: 1}]
                          levels:
                            - prior: {covariances: [1], evaluationSlotSeconds: {cpu: 1}}
                            - prior: {covariances: [1, 1.1], evaluationSlotSeconds: {cpu: 90}}
                            - prior: {covariances: [1, 1.1, 1.2], evaluationSlotSeconds: {cpu: 100}}
                        """).toString();
        JsonNode skipping = mlmc("plan", file, "-o", "json").json().at("/alternatives/1");
        assertThat(skipping.at("/name").asText()).isEqualTo("multilevel without level 1");
        assertThat(skipping.at("/wallSeconds").asDouble()).isCloseTo(301_889, within(300.0));
        assertThat(mlmc("plan", file).out()).contains("0 and 2");

        Files.writeString(Path.of(file), Files.readString(Path.of(file)).replace("bestLinear", "multilevel"));
        assertThat(mlmc("plan", file).out())
                .contains("Without level 1, this estimator would take 0.43 times as long. Remove it from spec.levels");
    }

    @Test
    void checkSaysWhatItWouldSave() throws IOException {
        assertThat(mlmc("check", manifest("", ""), "--samples", "8").out())
                .containsPattern("saving +estimator: multilevel would take");
    }

    @Test
    void aRunOfTheTelescopingSumIsToldWhatItWouldSave() throws IOException {
        String priors = Files.writeString(
                        folder.resolve("priors.yaml"),
                        Files.readString(Path.of(PRIORS)).replace("bestLinear", "multilevel"))
                .toString();
        JsonNode plan = mlmc("plan", priors, "-o", "json").json();
        assertThat(plan.at("/plan/wallSeconds").asDouble()).isCloseTo(6097.55, within(6.0));
        assertThat(plan.at("/notes").toString())
                .contains("estimator: bestLinear would take 0.15 times as long, and is the better choice.");
    }

    /** How far its pilot gets depends on the machine, so any remark will do. */
    @Test
    void checkTriesItUnaskedIfItMayAddSamples() throws IOException {
        String channel = Files.writeString(folder.resolve("channel.yaml"), """
                apiVersion: mlmc.dev/v1alpha1
                kind: MLMCRun
                metadata: {name: channel}
                spec:
                  model: {builtin: {name: channel}}
                  levels: [{}, {}]
                  target: {standardError: 0.0001}
                """).toString();
        assertThat(mlmc("check", channel).out()).containsPattern("ok +saving +estimator: bestLinear w");
        assertThat(mlmc("check", channel, "--samples", "8").out())
                .contains("ready to run")
                .doesNotContain("saving");

        Files.writeString(Path.of(channel), Files.readString(Path.of(channel)).replace("channel}}", "gbm}}"));
        assertThat(mlmc("check", channel).out()).contains("ready to run").doesNotContain("saving");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '[{}, {}, {}]'  | '[{}]'                                  | spec.levels: must list 2 to 7
            'target:'       | 'sampling: sobol\\n  target:'           | spec.sampling: sobol is not supported
            'target:'       | 'keepSamples: true\\n  target:'         | spec.keepSamples: is not supported
            'rmse: 0.04'    | 'samples: [4, 2, 1]'                    | spec.target.samples: is not supported
            'kind: models'  | 'order: 2, extrapolate: true'           | spec.hierarchy.extrapolate: is not supported
            'name: power}'  | 'name: power, size: 2}'                 | spec.outputs[0].size: a vector is not
            'name: power}'  | 'name: power, statistics: [{name: variance}]}' | spec.outputs[0].statistics: are not
            '{command:'     | '{coupled: true, command:'              | spec.model.separable: must be true
            '[{}, {}, {}]'  | '[{prior: {covariances: [1]}}, {prior: {covariances: [2, 1]}}]' | spec.levels[1].prior.covariances: no values
            '[{}, {}, {}]'  | '[{}, {prior: {covariances: [1]}}]'     | needs one entry for each level from 0 to 1
            '{command: {run: [sh, solve.sh, $(level), $(x)]}}' | '{builtin: {name: gbm}}' | couples them only in pairs
            """)
    void whatItCannotDoIsRefusedByName(String old, String replacement, String message) throws IOException {
        Result refused = mlmc("validate", manifest(old, replacement.replace("\\n", "\n")));
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.out() + refused.err()).contains(message);
    }
}
