package dev.mlmc.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mlmc.cli.Mlmc;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningCommandsTest {
    private static final String EXAMPLES = "../../manifests/examples/planning/";
    private static final String LEVELS =
            "levels: [{prior: {variance: 1, bias: 0.2, slotSeconds: {cpu: 1}, samples: 50}},"
                    + " {prior: {variance: 0.04, bias: 0.01, slotSeconds: {cpu: 4}}}]";

    @TempDir
    private Path folder = Path.of("");

    private record Result(int code, String out, String err) {
        JsonNode json() throws IOException {
            assertThat(code).as(err).isZero();
            return new ObjectMapper().readTree(out);
        }
    }

    private static Result mlmc(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Mlmc.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Result(code, out.toString(), err.toString());
    }

    private String manifest(String spec) throws IOException {
        String text = "{apiVersion: mlmc.dev/v1alpha1, kind: MLMCRun, metadata: {name: a}, spec: {" + spec + "}}";
        return Files.writeString(folder.resolve("run.yaml"), text).toString();
    }

    @Test
    void aRunThatMustKeepUselessLevelsIsToldToRemoveThem() throws IOException {
        String spec = "outputs: [{name: q, statistics: [{name: variance}]}], target: {standardError: 0.01},"
                + " levels: [{prior: {variance: 1, slotSeconds: {cpu: 1}}}, {prior: {variance: 0.5, slotSeconds: {cpu: %d}}}]";
        assertThat(mlmc("plan", manifest(spec.formatted(2))).out()).contains("Remove them from spec.levels.");
        assertThat(mlmc("plan", manifest(spec.formatted(200))).out()).doesNotContain("Remove");
    }

    @Test
    void planPrintsTheRelaxedAndTheWholeOptimum() throws IOException {
        JsonNode json =
                mlmc("plan", EXAMPLES + "cpus-and-gpus.yaml", "-o", "json").json();

        assertThat(json.at("/relaxed/wallSeconds").asDouble()).isCloseTo(29.28927, within(1e-5));
        assertThat(json.at("/relaxed/levels/3/samples/gpu").asDouble()).isCloseTo(3.72, within(0.005));
        assertThat(json.at("/plan/wallSeconds").asDouble()).isEqualTo(28000);
        assertThat(json.at("/plan/levels/4/samples/gpu").isIntegralNumber()).isTrue();
    }

    @Test
    void planShowsPeopleWhatItSaves() {
        assertThat(mlmc("plan", EXAMPLES + "two-pools.yaml").out())
                .contains("67.3 s", "cpu alone", "gpu alone", "plain Monte Carlo");
        assertThat(mlmc("plan", EXAMPLES + "whole-samples.yaml").out()).contains("551", "The levels below 3 cost more");
    }

    @Test
    void samplesIncludeThoseDoneAndTimesDoNot() throws IOException {
        JsonNode plan = mlmc("plan", manifest(LEVELS + ", target: {standardError: 0.1}"), "-o", "json")
                .json()
                .get("plan");

        long coarse = plan.at("/levels/0/samples/cpu").asLong();
        assertThat(plan.get("slotSeconds").asDouble()).isEqualTo((double)
                (coarse - 50 + 4 * plan.at("/levels/1/samples/cpu").asLong()));
    }

    @Test
    void aBudgetTooSmallForTheTargetSaysWhatItWouldTake() throws IOException {
        JsonNode json = mlmc("plan", manifest(LEVELS + ", target: {rmse: 0.02}, budget: {slotHours: 1}"), "-o", "json")
                .json();

        assertThat(json.get("meetsTarget").asBoolean()).isFalse();
        assertThat(json.at("/plan/slotSeconds").asDouble()).isBetween(3590.0, 3600.0);
        assertThat(json.at("/notes/0").asText()).contains("1.8 slot hours");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "target: {rmse: 1.0e-15} | 1 | spec.target: the finest level leaves a bias of 0.01",
                "target: {standardError: 1.0e-15} | 1 | more than 1e17 samples",
                "target: {relativeRmse: 0.1} | 2 | spec.target.relativeRmse: priors give no mean",
                "target: {rmse: 0.1}, pools: [{name: cpu, slots: 0}] | 1 | no pool can run level 1"
            })
    void whatCannotBePlannedGetsOneLine(String spec, int code, String message) throws IOException {
        Result result = mlmc("plan", manifest(LEVELS + ", " + spec));

        assertThat(result.err()).contains(message).hasLineCount(1);
        assertThat(result.code()).isEqualTo(code);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aPilotMeasuresWhatPriorsDoNotGive() throws IOException {
        String file = manifest("model: {builtin: {name: gbm}}, target: {relativeRmse: 0.001}");

        JsonNode plan = mlmc("plan", file, "--pilot", "1s", "-o", "json").json().get("plan");

        assertThat(plan.get("rmse").asDouble()).isCloseTo(0.01045, withinPercentage(10));
        assertThat(plan.at("/levels/0/samples/cpu").asLong()).isBetween(1_500_000L, 10_000_000L);
    }

    @Test
    void aRunsStateCountsAsDone() throws IOException {
        String state = folder.resolve("state").toString();
        String model = "model: {builtin: {name: gbm}}, ";
        assertThat(mlmc("run", manifest(model + "target: {samples: [20000, 2000, 500]}"), "--state", state)
                        .code())
                .isZero();

        JsonNode plan = mlmc("plan", manifest(model + "target: {rmse: 0.05}"), "--state", state, "-o", "json")
                .json();

        assertThat(plan.at("/plan/levels").findValues("done").stream().map(JsonNode::asLong))
                .contains(500L);
        assertThat(mlmc("plan", manifest(model + "seed: 9, target: {rmse: 0.05}"), "--state", state)
                        .err())
                .contains("spec.seed");
    }

    @Test
    void simulateSaysWhatMoreGpusBuy() throws IOException {
        JsonNode few =
                mlmc("simulate", EXAMPLES + "two-pools.yaml", "-o", "json").json();
        JsonNode more = mlmc("simulate", EXAMPLES + "two-pools.yaml", "--slots", "gpu=10", "-o", "json")
                .json();

        assertThat(few.get("wallSeconds").asDouble()).isCloseTo(67.3, withinPercentage(2));
        assertThat(few.at("/status/reason").asText()).isEqualTo("TargetReached");
        assertThat(more.get("wallSeconds").asDouble())
                .isBetween(more.get("lowerBoundSeconds").asDouble(), 35.0);
    }

    /** The fine level's 4 s on a CPU cost 4, and its 1 s on a GPU 10. */
    @Test
    void pricesGiveTheCostAndCanBeTheObjective() throws IOException {
        String spec =
                "levels: [{prior: {variance: 1, slotSeconds: {cpu: 1, gpu: 1}}}, {prior: {variance: 0.25, slotSeconds: {cpu: 4, gpu: 1}}}], target: {standardError: 0.01},"
                        + " pools: [{name: cpu, slots: 4, price: 3600}, {name: gpu, slots: 4, price: 36000}]";
        JsonNode quickest = mlmc("plan", manifest(spec), "-o", "json").json();
        String file = manifest(spec + ", scheduling: {objective: cost}");
        JsonNode cheapest = mlmc("plan", file, "-o", "json").json();

        assertThat(cheapest.get("cost").asDouble()).isCloseTo(40_000, withinPercentage(0.01));
        assertThat(cheapest.at("/plan/levels/1/samples/gpu").asLong()).isZero();
        assertThat(quickest.get("cost").asDouble()).isGreaterThan(100_000);
        assertThat(quickest.at("/notes/0").asText()).contains("objective: cost it would take 2.78 h and cost 40");
        assertThat(mlmc("simulate", file, "--hide", "all", "-o", "json")
                        .json()
                        .get("cost")
                        .asDouble())
                .isCloseTo(40_000, withinPercentage(5));
    }

    @Test
    void simulateTakesQueueWaitsAndTimeLimits() throws IOException {
        String file = manifest(LEVELS + ", target: {samples: [100, 10]}, pools: [{name: cpu, slots: 1}]");
        JsonNode queued = mlmc("simulate", file, "--queue-wait", "cpu=1h", "--time-limit", "50s", "-o", "json")
                .json();

        assertThat(queued.get("pods").asLong()).isEqualTo(3);
        assertThat(queued.get("wallSeconds").asDouble()).isBetween(1.5 * 3600, 4.5 * 3600 + 140);
        assertThat(mlmc("simulate", file, "--time-limit", "3s").out()).contains("outlasts the time limit of 3 s");
    }

    @Test
    void simulateComparesStrategies() throws IOException {
        Result result = mlmc("simulate", manifest(LEVELS + ", target: {rmse: 0.1}"), "--compare", "--latency", "50us");

        assertThat(result.out()).contains("greedy", "SaSyHom", "DyRuRoHom", "heterogeneous", "multi-sample");
        assertThat(result.out()).doesNotContain("continuation");
    }

    @Test
    void simulateComparesTheWaysToSpendABudget() throws IOException {
        String file = manifest(LEVELS + ", budget: {slotHours: 0.1, method: continuation}");

        JsonNode json = mlmc("simulate", file, "--compare", "-o", "json").json();

        assertThat(json.at("/budgetMethods").findValuesAsText("name")).containsExactly("direct", "continuation");
        assertThat(json.at("/budgetMethods/1/rmse")).isEqualTo(json.at("/rmse"));
        assertThat(json.at("/budgetMethods/0/rmse").asDouble()).isBetween(0.07, 0.08);
    }

    @ParameterizedTest
    @CsvSource({
        "--latency, soon",
        "--time-spread, NaN",
        "--slots, tpu=4",
        "--slots, gpu=-1",
        "--runs, 0",
        "--queue-wait, tpu=1h",
        "--queue-wait, gpu=long",
        "--time-limit, 0"
    })
    void aBadOptionIsNamed(String option, String value) {
        Result result = mlmc("simulate", EXAMPLES + "two-pools.yaml", option, value);

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains(option).hasLineCount(1);
    }
}
