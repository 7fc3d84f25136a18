package dev.mlmc.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mlmc.cli.Mlmc;
import dev.mlmc.cli.Tools;
import dev.mlmc.results.export.Topic;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
    private static Study failing;

    @TempDir
    Path folder;

    @BeforeAll
    static void run(@TempDir Path shared) {
        failing = Study.failing(shared);
    }

    private static List<JsonNode> table(Study study, String name) throws IOException {
        return new ObjectMapper()
                .readTree(study.command("export", "--table", name, "-o", "json").ok())
                .valueStream()
                .toList();
    }

    @Test
    void keptSamplesHaveTheInputsThatMadeTheirOutputs() throws IOException {
        List<JsonNode> samples = table(failing, "samples");

        assertThat(samples).hasSize(50).anyMatch(sample -> sample.get("failed").asBoolean());
        for (JsonNode sample : samples) {
            double x = sample.get("input.x").asDouble();
            boolean fine = sample.get("level").asInt() == 1;
            JsonNode output = sample.get("fine." + Study.MARKUP);
            assertThat(sample.get("failed").asBoolean())
                    .isEqualTo(fine && x > 0.8)
                    .isEqualTo(output.isNull());
            if (!output.isNull()) {
                assertThat(output.asDouble()).isCloseTo(fine ? 3 * x : x, within(1e-15));
                assertThat(sample.get("coarse." + Study.MARKUP).asDouble(-1)).isCloseTo(fine ? x : -1, within(1e-15));
            }
        }
    }

    @Test
    void pandasReadsEveryTableAlikeFromBothFormatsAndFindsTheEstimateInTheSamples() throws Exception {
        Tools.require("python3 -c 'import pandas'");
        for (Topic table : Topic.values()) {
            for (String format : List.of(".csv", ".json")) {
                failing.command(
                                "export",
                                "--table",
                                table.toString(),
                                "-o",
                                folder.resolve(table + format).toString())
                        .ok();
            }
        }

        Process python = new ProcessBuilder("python3", "-c", """
                import glob, pandas
                for name in glob.glob("*.csv"):
                    csv = pandas.read_csv(name)
                    json = pandas.read_json(name[:-3] + "json", precise_float=True)
                    if len(csv):
                        pandas.testing.assert_frame_equal(csv.replace("^'", "", regex=True), json, check_dtype=False, rtol=1e-14, atol=0)
                samples = pandas.read_csv("samples.csv").query("not failed")
                terms = samples.iloc[:, -2] - samples.iloc[:, -1].fillna(0)
                print(terms.groupby(samples.level).mean().sum())
                """)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(python.getInputStream().readAllBytes(), UTF_8);

        assertThat(python.waitFor()).as(printed).isZero();
        assertThat(Double.parseDouble(printed))
                .isCloseTo(table(failing, "estimates").get(0).get("value").asDouble(), within(1e-12));
    }

    @Test
    void aSpreadsheetSeesTextAndNoFormula() throws IOException {
        String csv = failing.command("export").ok();

        assertThat(csv)
                .startsWith("\uFEFFrun,output,")
                .contains("study,\"'" + Study.MARKUP.replace("\"", "\"\"") + "\",mean,");
        assertThat(table(failing, "estimates").get(0).get("output").asText()).isEqualTo(Study.MARKUP);
    }

    @Test
    void replayShowsAWordAndNotItsPlaceInTheList(@TempDir Path own) throws IOException {
        Path manifest = Files.writeString(own.resolve("words.yaml"), """
            apiVersion: mlmc.dev/v1alpha1
            kind: MLMCRun
            metadata: {name: words}
            spec:
              model: {command: {run: [echo, "1"]}}
              inputs: [{name: scheme, discrete: {values: [upwind]}}]
              target: {samples: [1]}
            """);

        assertThat(Study.mlmc("replay", manifest.toString(), "--level", "0", "--index", "0")
                        .ok())
                .contains("scheme = upwind");
    }

    @Test
    void replayGivesTheSampleThatTheRunSaw() throws IOException {
        JsonNode kept = table(failing, "samples").stream()
                .filter(sample -> sample.get("level").asInt() == 1
                        && !sample.get("failed").asBoolean())
                .findFirst()
                .orElseThrow();

        JsonNode replay = new ObjectMapper()
                .readTree(failing.command(
                                "replay",
                                "--level",
                                "1",
                                "--index",
                                kept.get("index").asText(),
                                "-o",
                                "json")
                        .ok());
        Study.Outcome failed = failing.command("replay");

        assertThat(replay.at("/inputs/x")).isEqualTo(kept.get("input.x"));
        assertThat(replay.get("fine").get(Study.MARKUP)).isEqualTo(kept.get("fine." + Study.MARKUP));
        assertThat(failed.code()).isOne();
        assertThat(failed.out())
                .contains("factor = 3", "It failed", Study.MARKUP)
                .containsPattern("x = 0\\.[89]");
    }

    @Test
    void vectorsAndSobolInputsAreExportedByComponent() throws IOException {
        Study study = Study.run(folder, """
                keepSamples: true
                sampling: sobol
                model: {command: {run: [echo, $(x), "5", $(x)]}}
                inputs: [{name: x, uniform: {lower: 0, upper: 1}}]
                outputs: [{name: path, size: 3}]
                target: {samples: [64]}
                """);

        assertThat(table(study, "samples"))
                .hasSize(64)
                .allMatch(sample -> sample.get("fine.path[2]").equals(sample.get("input.x")));
        List<JsonNode> components = table(study, "components");
        assertThat(components).hasSize(3);
        assertThat(components.get(1).get("mean").asDouble()).isEqualTo(5);
        assertThat(components.get(2).get("mean").asDouble()).isCloseTo(0.5, within(0.1));
    }

    @Test
    void aCampaignsRowsCarryItsMatrixAndItsDistributions() throws IOException {
        Study study = Study.run(folder, "MLMCCampaign", """
                template:
                  spec:
                    model: {builtin: {name: gbm, parameters: {payoff: terminal}}}
                    outputs: [{name: price, statistics: [{name: distribution}]}]
                    target: {samples: [20000, 2000]}
                matrix: [{path: model.builtin.parameters.rate, values: [-0.1, 0.2]}]
                """);

        assertThat(table(study, "estimates"))
                .filteredOn(row -> row.get("statistic").asText().equals("mean"))
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.get("value").asDouble())
                        .isCloseTo(
                                100
                                        * Math.exp(row.get("model.builtin.parameters.rate")
                                                .asDouble()),
                                withinPercentage(2)));
        assertThat(table(study, "distribution"))
                .isNotEmpty()
                .allMatch(row -> row.get("probability").asDouble(-1) >= 0);
        assertThat(study.command("export").ok()).startsWith("run,").contains(",-0.1,");
        assertThat(study.command("watch").ok()).contains("all 2 runs have succeeded");
        assertThat(study.command("export", "--table", "samples").err()).contains("spec.keepSamples");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            export STATE -o out.xlsx                    | must be csv or json
            export STATE --table nothing                | --table
            export STATE --run other                    | holds no other, only study
            export STATE -o STATE/none/out.csv          | no such folder
            report STATE --output STATE                 | is a folder
            report STATE -o STATE/r.pdf                 | a report is HTML
            report STATE -o STATE/../run.yaml           | a report is HTML
            report STATE -o STATE/state.db              | would be overwritten
            watch STATE --json-lines -o json            | cannot be given with
            report STATE/none --output -                | no such folder
            report STATE/state.db --output -            | is a file
            report STATE/.. --output - --run other      | holds no other
            watch study --kubeconfig STATE/none         | no such file
            watch Study! --namespace one                | is not the name of a run
            replay STATE --level 2 --index 0            | --level: must be from 0 to 1
            replay STATE --level 0 --index -1           | --index
            replay STATE --level 0                      | each needs the other
            replay STATE --pool gpu                     | no pool gpu
            """)
    void badInputGetsOneLine(String arguments, String message) {
        Study.Outcome outcome = Study.mlmc(Stream.of(arguments.split(" "))
                .map(word -> word.replace("STATE", failing.state().toString()))
                .toArray(String[]::new));

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).hasLineCount(1);
    }

    @Test
    void aManifestIsNotOverwritten() throws IOException {
        String text = "{\"apiVersion\": \"mlmc.dev/v1alpha1\", \"kind\": \"MLMCRun\"}";
        Path manifest = Files.writeString(folder.resolve("run.json"), text);

        assertThat(failing.command("export", "-o", manifest.toString()).err()).contains("is a manifest");
        assertThat(manifest).hasContent(text);
    }

    private ProcessBuilder process(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Mlmc.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    @Test
    void aClosedPipeIsSilent() throws IOException {
        Process report =
                process("report", failing.state().toString(), "-o", "-").start();
        report.getInputStream().close();

        assertThat(report.getErrorStream().readAllBytes()).asString().isEmpty();
    }

    @Test
    void aMistypedFolderIsNamedBeforeTheClusterAnswers() throws Exception {
        Files.createDirectory(folder.resolve("results"));
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Path kubeconfig = Files.writeString(folder.resolve("config"), """
                    current-context: one
                    contexts: [{name: one, context: {cluster: one}}]
                    clusters: [{name: one, cluster: {server: "http://127.0.0.1:%d"}}]
                    """.formatted(silent.getLocalPort()));
            ProcessBuilder command = process("report", "resluts", "-o", "-");
            command.environment().put("KUBECONFIG", kubeconfig.toString());
            Process report = command.start();
            try {
                assertThat(report.errorReader().readLine())
                        .contains("resluts: there is no such folder (did you mean results?); looking on the cluster");
            } finally {
                report.destroyForcibly().waitFor();
            }
        }
    }

    @Test
    void anUnknownContextIsRefusedRatherThanReplacedByTheCurrentOne() throws IOException {
        Path kubeconfig = Files.writeString(folder.resolve("config"), "apiVersion: v1\nkind: Config\ncontexts: []\n");

        Study.Outcome outcome =
                Study.mlmc("watch", "study", "--kubeconfig", kubeconfig.toString(), "--context", "other");

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("no context other");
    }
}
