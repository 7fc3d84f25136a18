package dev.mlmc.controller.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.status.Launch;
import dev.mlmc.controller.Fixtures;
import dev.mlmc.controller.objects.Shape;
import dev.mlmc.controller.pods.Worker;
import io.fabric8.kubernetes.api.model.Pod;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LaunchPolicyTest {
    private static final Shape NARROW = new Shape("cpu", 0, 1);
    private static final Shape GANG = new Shape("cpu", 1, 4);
    private final MLMCRun run = Fixtures.run("slots: 12, slotsPerPod: 2");

    @Test
    void startsFillButNeverOverfillThePoolAndNamesAreNew() {
        SplittableRandom random = new SplittableRandom(1);
        List<Pod> pods = new ArrayList<>();
        for (int round = 0; round < 200; round++) {
            List<Launch> launches = List.of(new Launch("cpu", 1, 2, random.nextInt(8)), new Launch("cpu", 0, 1, 20));
            for (LaunchPolicy.Start start :
                    LaunchPolicy.starts(run.getSpec(), launches, Worker.among(pods), shape -> false)) {
                pods.addAll(Fixtures.pods(run, start.shape(), start.name(), Fixtures.RUNNING));
            }

            assertThat(pods).extracting(pod -> pod.getMetadata().getName()).doesNotHaveDuplicates();
            assertThat(Worker.among(pods).stream()
                            .mapToInt(worker -> worker.shape().slots())
                            .sum())
                    .isEqualTo(12);
            pods.removeIf(pod -> random.nextInt(3) == 0);
        }
    }

    @Test
    void aPoolThatIsNotInTheSpecGetsNothing() {
        assertThat(LaunchPolicy.starts(run.getSpec(), List.of(new Launch("gpu", 0, 1, 1)), List.of(), shape -> false))
                .isEmpty();
    }

    @Test
    void onlyWorkersThatHaveNotStartedAreSurplus() {
        List<Pod> pods = new ArrayList<>(Fixtures.pods(run, NARROW, "a", Fixtures.PENDING));
        pods.addAll(Fixtures.pods(run, NARROW, "b", Fixtures.RUNNING));

        assertThat(LaunchPolicy.surplus(List.of(new Launch("cpu", 0, 1, 2)), Worker.among(pods)))
                .isEmpty();
        assertThat(LaunchPolicy.surplus(List.of(), Worker.among(pods)))
                .extracting(Worker::name)
                .containsExactly("a");
    }

    @Test
    void gangsArePlacedOneAtATimeAndAPartlyPlacedOneYields() {
        var starts = List.of(
                new LaunchPolicy.Start(GANG, "a"),
                new LaunchPolicy.Start(GANG, "b"),
                new LaunchPolicy.Start(NARROW, "c"));
        List<Worker> partial = Worker.among(Fixtures.pods(run, GANG, "z", Fixtures.RUNNING, Fixtures.PENDING));
        Worker queued = Worker.among(Fixtures.pods(run, GANG, "z", Fixtures.PENDING, Fixtures.PENDING))
                .get(0);

        assertThat(GangPolicy.oneAtATime(run.getSpec(), starts, List.of()))
                .extracting(LaunchPolicy.Start::name)
                .containsExactly("a", "c");
        assertThat(GangPolicy.oneAtATime(run.getSpec(), starts, partial))
                .extracting(LaunchPolicy.Start::name)
                .containsExactly("c");
        assertThat(GangPolicy.mustYield(partial.get(0), Fixtures.CREATED.plusSeconds(10)))
                .isFalse();
        assertThat(GangPolicy.mustYield(partial.get(0), Fixtures.CREATED.plusSeconds(60)))
                .isTrue();
        assertThat(GangPolicy.mustYield(queued, Fixtures.CREATED.plusSeconds(6000)))
                .isFalse();
    }
}
