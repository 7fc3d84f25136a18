package dev.mlmc.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.allocation.Planner;
import dev.mlmc.core.events.Outcome;
import dev.mlmc.core.priors.Priors;
import dev.mlmc.core.priors.Variant;
import dev.mlmc.core.simulation.Simulation.Hidden;
import dev.mlmc.core.spec.Budget;
import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.spec.Prior;
import dev.mlmc.core.spec.Scheduling;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Target;
import dev.mlmc.core.study.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final List<Pool> ONE_SLOT = List.of(new Pool("cpu", 1, List.of(), List.of()));

    private static Outcome outcome(Simulated simulated) {
        return Objects.requireNonNull(simulated.snapshot().outcome());
    }

    @Test
    void confirmsThePlansWallTime() {
        for (int seed = 0; seed < 40; seed++) {
            StudySpec spec = Studies.random(new SplittableRandom(seed));
            Plan plan = Planner.quick(Priors.given(spec).problem());

            Simulated simulated = Studies.run(spec, Hidden.NOTHING, Studies.IDEAL);

            assertThat(outcome(simulated).succeeded()).isTrue();
            assertThat(simulated.wallSeconds()).as("seed %d", seed).isCloseTo(plan.wallSeconds(), withinPercentage(10));
        }
    }

    /** The best plan ends on level 2, and one sample of level 3 takes over a third of the budget. */
    @Test
    void aSmallBudgetSeldomBuysALevelThatDoesNotPay() {
        List<Prior> levels = IntStream.range(0, 8)
                .mapToObj(level -> new Prior(
                        level == 0 ? 1 : 0.2 * Math.pow(4, -level),
                        null,
                        0.3 * Math.pow(2, -1.5 * level),
                        Map.of("cpu", 5 * Math.pow(8, level)),
                        0,
                        0))
                .toList();
        StudySpec spec = Studies.of(
                levels, List.of(new Pool("cpu", 4, List.of(), List.of())), Target.none(), new Budget(NO_LIMIT, 7200));

        long wasteful = IntStream.range(0, 20)
                .mapToObj(seed -> new Scenario(seed, Scenario.Distribution.LOGNORMAL, 0, 0, 0, 0, 0, 0))
                .filter(scenario -> Studies.run(spec, Hidden.ALL, scenario).snapshot().levels().stream()
                        .anyMatch(level -> level.level() == 3 && level.samples() > 0))
                .count();

        assertThat(Planner.best(Priors.given(spec).problem()).finest()).isLessThan(3);
        assertThat(wasteful).isLessThanOrEqualTo(5);
    }

    @Test
    void keepsManyNodesBusy() {
        Scenario scenario = new Scenario(0, Scenario.Distribution.UNIFORM, 0.2, 0.1, 1e-4, 1e-5, 0, 0);

        Simulated simulated = Studies.run(Studies.nodes(100, 100), Hidden.ALL, scenario);

        assertThat(simulated.lowerBoundSeconds()).isCloseTo(2048.0 / 48, withinPercentage(0.5));
        assertThat(simulated.efficiency()).isGreaterThan(0.98);
    }

    /** Without latency or a start time, a launch that undoes a retirement would stop the clock. */
    @Test
    void keepsManyNodesBusyBehindRelays() {
        Scenario scenario = new Scenario(0, Scenario.Distribution.UNIFORM, 0.2, 0.1, 0, 0, 0, 0).withFanOut(1000);
        Simulated simulated = new Simulation(Studies.nodes(600, 600), Hidden.ALL, scenario)
                .run(200_000)
                .orElseThrow();

        assertThat(simulated.efficiency()).isGreaterThan(0.98);
    }

    /** 600 workers would send 300 results a second, and the coordinator takes 100. */
    @Test
    void relaysLiftTheLimitOfASaturatedCoordinator() {
        Prior prior = new Prior(1.0, null, null, Map.of("cpu", 2.0), 0, 0);
        List<Pool> pools = List.of(new Pool("cpu", 600, List.of(), List.of()));
        StudySpec spec = Studies.of(List.of(prior), pools, new Target.Samples(List.of(60_000L)), Budget.NONE);

        Simulated alone = Studies.run(spec, Hidden.ALL, slowMessages(600));
        Simulated relayed = Studies.run(spec, Hidden.ALL, slowMessages(30));

        assertThat(alone.relays()).isZero();
        assertThat(alone.efficiency()).isCloseTo(1.0 / 3, withinPercentage(5));
        assertThat(relayed.relays()).isEqualTo(19);
        assertThat(relayed.efficiency()).isGreaterThan(0.9);
        assertThat(relayed.snapshot().levels().get(0).samples()).isEqualTo(60_000);
    }

    /** Every server is a fifth busy, until batches that shrink at the end of a level, or top up a squad, swamp it. */
    @ParameterizedTest
    @CsvSource({"500, 0.98", "10000, 0.96"})
    void theEndOfALevelSwampsNoServer(int workers, double efficiency) {
        List<Prior> levels = DoubleStream.of(0.01, 0.1, 1)
                .mapToObj(cost -> new Prior(1.0, null, null, Map.of("cpu", cost), 0, 0))
                .toList();
        Target target = new Target.Samples(List.of(3000L * workers, 200L * workers, 10L * workers));
        StudySpec spec =
                Studies.of(levels, List.of(new Pool("cpu", workers, List.of(), List.of())), target, Budget.NONE);
        Scenario scenario =
                new Scenario(0, Scenario.Distribution.LOGNORMAL, 0.5, 0, 250e-6, 800e-6, 0, 0).withFanOut(500);

        assertThat(Studies.run(spec, Hidden.ALL, scenario).efficiency()).isGreaterThan(efficiency);
    }

    private static Scenario slowMessages(int fanOut) {
        return new Scenario(0, Scenario.Distribution.UNIFORM, 0.2, 0, 1e-4, 0.01, 0, 0).withFanOut(fanOut);
    }

    /** One sample of 2 s: a pod starts, says so, gets the batch, computes, and reports. */
    @Test
    void delaysAddUp() {
        Prior prior = new Prior(1.0, null, null, Map.of("cpu", 2.0), 0, 0);
        StudySpec spec = Studies.of(List.of(prior), ONE_SLOT, new Target.Samples(List.of(1L)), Budget.NONE);
        Scenario scenario = new Scenario(0, Scenario.Distribution.UNIFORM, 0, 0, 0.1, 0.01, 5, 0);

        assertThat(Studies.run(spec, Hidden.NOTHING, scenario).wallSeconds())
                .isCloseTo(5 + 2 + 4 * 0.1 + 2 * 0.01, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.5})
    void lossesCostWhatThePlanSays(double failureRate) {
        Prior prior = new Prior(1.0, null, null, Map.of("cpu", 0.01), 0, failureRate);
        List<Pool> pools = List.of(new Pool("cpu", 4, List.of(), List.of()));
        StudySpec spec = Studies.of(List.of(prior), pools, Target.standardError(0.02), Budget.NONE);

        assertThat(Studies.run(spec, Hidden.NOTHING, Studies.IDEAL).wallSeconds())
                .isCloseTo(2500 * 0.01 / 4 / (1 - failureRate), withinPercentage(6));
    }

    @Test
    void twoPoolsComeNearTheOptimumWithoutPriors() {
        for (int seed = 0; seed < 8; seed++) {
            StudySpec spec = Studies.cpusAndGpus(new SplittableRandom(seed));
            double optimum =
                    Planner.relaxed(Priors.given(spec).problem()).orElseThrow().wallSeconds();

            Simulated simulated = Studies.run(spec, Hidden.ALL, Studies.scenario(seed, 0.1, 0));

            assertThat(simulated.wallSeconds()).isLessThan(1.15 * optimum);
            assertThat(simulated.snapshot().warnings())
                    .noneMatch(warning -> warning.reason().equals("PoolsDisagree"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyStrategyReachesItsTarget(Scheduling.Dispatch dispatch) {
        int seed = 0;
        for (Scheduling.Width width : Scheduling.Width.values()) {
            seed++;
            StudySpec spec = new Variant(Studies.widening())
                    .scheduling(new Scheduling(dispatch, width))
                    .spec();
            Scenario scenario = new Scenario(seed, Scenario.Distribution.LOGNORMAL, 0.5, 0.05, 0.001, 0, 1, 1e-4);

            Simulated simulated = Studies.run(spec, seed % 2 == 0 ? Hidden.ALL : Hidden.NOTHING, scenario);

            assertThat(outcome(simulated).reason()).as("%s", width).isEqualTo(Outcome.Reason.TARGET_REACHED);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 10", "1e-8, 9", "5e-8, 8"})
    void theFinestLevelFallsAsFailuresRise(double failure, int finest) {
        StudySpec spec = Studies.of(Studies.pauli(failure), ONE_SLOT, Target.none(), new Budget(NO_LIMIT, 20_000));
        Plan known = Planner.best(Priors.given(spec).problem());

        Snapshot unknown = Studies.run(spec, Hidden.FAILURES, Studies.IDEAL).snapshot();

        assertThat(known.finest() + 3).isEqualTo(finest);
        assertThat(unknown.estimates().get(0).rmse()).isLessThan(1.25 * known.rmse());
        assertThat(unknown.slotSeconds()).isBetween(18_000.0, 20_000.0);
    }

    @ParameterizedTest
    @EnumSource(
            value = Hidden.class,
            names = {"NOTHING", "ALL"})
    void continuationKeepsTheBudgetAndEndsNearTheLeastError(Hidden hidden) {
        Budget budget = new Budget(NO_LIMIT, 300, Budget.Method.CONTINUATION);
        StudySpec spec = Studies.of(Studies.pauli(0), ONE_SLOT, Target.none(), budget);
        double least = Planner.best(Priors.given(spec).problem()).rmse();

        Simulated inRounds = Studies.run(spec, hidden, Studies.IDEAL);
        Simulated direct =
                Studies.run(new Variant(spec).budgetMethod(Budget.Method.DIRECT).spec(), hidden, Studies.IDEAL);

        assertThat(outcome(inRounds)).isEqualTo(outcome(direct));
        assertThat(inRounds.snapshot().slotSeconds()).isBetween(270.0, 300.0);
        assertThat(inRounds.snapshot().estimates().get(0).rmse()).isBetween(0.7 * least, 1.4 * least);
        assertThat(inRounds.snapshot().levels()).isNotEqualTo(direct.snapshot().levels());
    }
}
