package dev.mlmc.runtime.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlmc.adapters.Models;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.status.LevelStatus;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.runtime.coordinator.Coordinator;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Sampler;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** Manifests for tests, and the answer that they must give. */
public final class Runs {
    private Runs() {}

    /** A run of the gbm model. Each argument is one more line of its spec. */
    public static MLMCRun gbm(String... lines) {
        MLMCRun run = Manifests.parse(
                        "apiVersion: mlmc.dev/v1alpha1\nkind: MLMCRun\nmetadata: {name: test}\nspec:\n"
                                + "  model: {builtin: {name: gbm}}\n  " + String.join("\n  ", lines),
                        "test.yaml")
                .get(0);
        run.getMetadata().setUid("first");
        run.getMetadata().setGeneration(1L);
        return run;
    }

    /** The estimate from fixed counts by a bare loop with exact sums, which uses nothing of the engine. */
    public static double bareEstimate(MLMCRun run) throws Exception {
        List<Long> counts = run.getSpec().target().samples();
        Block block = new Block(run.getSpec().seed(), 1);
        double estimate = 0;
        try (Sampler sampler = Models.load(run.getSpec(), Path.of("")).start("cpu", 0, 1, 1)) {
            for (int level = 0; level < counts.size(); level++) {
                BigDecimal sum = BigDecimal.ZERO;
                for (long index = 0; index < counts.get(level); index++) {
                    sampler.sample(block.moveTo(level, index, 1, level > 0));
                    sum = sum.add(new BigDecimal(block.fine()[0] - (level > 0 ? block.coarse()[0] : 0)));
                }
                estimate += sum.divide(BigDecimal.valueOf(counts.get(level)), MathContext.DECIMAL64)
                        .doubleValue();
            }
        }
        return estimate;
    }

    /** The first status from now on that meets the condition. */
    public static RunStatus await(Coordinator coordinator, Predicate<RunStatus> condition) {
        CompletableFuture<RunStatus> met = new CompletableFuture<>();
        coordinator.onStatus(status -> {
            if (condition.test(status)) {
                met.complete(status);
            }
        });
        CompletableFuture.anyOf(met, coordinator.stopped()).join();
        return met.join();
    }

    /** Checks that every sample of the fixed counts was counted once. */
    public static void assertCountedOnce(RunStatus status, MLMCRun run, double estimate) {
        assertThat(status.reason()).as(status.message()).isEqualTo("TargetReached");
        assertThat(status.levels())
                .map(LevelStatus::samples)
                .isEqualTo(run.getSpec().target().samples());
        assertThat(status.estimates().get(0).mean()).isCloseTo(estimate, within(1e-12 * Math.abs(estimate)));
    }
}
