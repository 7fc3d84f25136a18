package dev.mlmc.cli.planning;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.spec.BudgetSpec;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.spec.TargetSpec;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.core.events.Outcome;
import dev.mlmc.core.execution.Checkpoint;
import dev.mlmc.core.method.PilotPolicy;
import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.runtime.local.LocalRun;
import dev.mlmc.runtime.store.SavedRun;
import dev.mlmc.runtime.store.Store;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A short run on this machine, made to measure the levels. */
final class Pilot {
    private static final List<Long> COUNTS = List.of(32L, 16L, 4L);
    /** A model that does those counts in less time than this is given this long, since so few say little. */
    private static final double QUICK_SECONDS = 3;

    /** A target that anything meets ends a run with its pilot. */
    private static final TargetSpec ANY_ERROR = new TargetSpec(null, null, 1e30, List.of(), null, null, null, null);

    private Pilot() {}

    /** Runs for a time or, without one, until the three coarsest levels have a few samples. */
    static Checkpoint run(MLMCRun run, StudySpec planned, Path folder, @Nullable Double seconds) {
        RunSpec spec = onThisMachine(run.getSpec(), planned);
        if (seconds == null && planned.grouped()) {
            return run(run, spec.withGoal(ANY_ERROR, null), folder);
        }
        if (seconds == null) {
            List<Long> counts =
                    COUNTS.subList(0, Math.min(COUNTS.size(), planned.levels().size()));
            Checkpoint few = run(
                    run, spec.withGoal(new TargetSpec(null, null, null, counts, null, null, null, null), null), folder);
            if (few.books().seconds() > QUICK_SECONDS / 3) {
                return few;
            }
        }
        return run(run, spec.withGoal(null, budget(Objects.requireNonNullElse(seconds, QUICK_SECONDS))), folder);
    }

    /** The pilot on all levels together, as far as it gets in a time. */
    static Checkpoint jointWithin(MLMCRun run, StudySpec planned, Path folder, double seconds) {
        return run(run, onThisMachine(run.getSpec(), planned).withGoal(ANY_ERROR, budget(seconds)), folder);
    }

    /** Its slot time, from that of each level's correction. Every second correction together holds each level once. */
    static double jointSlotSeconds(double[] corrections) {
        double sum = 0;
        for (int level = corrections.length - 1; level >= 0; level -= 2) {
            sum += corrections[level];
        }
        return (double) PilotPolicy.jointSamples() * sum;
    }

    private static BudgetSpec budget(double seconds) {
        long millis = Math.max(1, Math.round(1000 * seconds));
        return new BudgetSpec(millis / 1000 + "s" + millis % 1000 + "ms", null, null);
    }

    private static Checkpoint run(MLMCRun original, RunSpec spec, Path folder) {
        MLMCRun run = new MLMCRun();
        run.setMetadata(original.getMetadata());
        run.setSpec(spec);
        Memory memory = new Memory();
        try (LocalRun pilot = LocalRun.prepare(run, folder).start(memory)) {
            RunStatus status = pilot.await();
            Outcome outcome = pilot.snapshot().outcome();
            if (outcome != null && outcome.reason() == Outcome.Reason.POOL_TOO_SMALL) {
                throw new BadInputException("spec.pools: " + outcome.message());
            }
            if (outcome == null || !(outcome.succeeded() || outcome.reason() == Outcome.Reason.BUDGET_SPENT)) {
                throw new NoAnswer(original.getMetadata().getName() + ": the pilot failed: " + status.message());
            }
            return memory.saved().orElseThrow().checkpoint();
        }
    }

    /** Holds the last checkpoint. */
    private static final class Memory implements Store {
        private volatile @Nullable SavedRun last;

        @Override
        public Optional<SavedRun> saved() {
            return Optional.ofNullable(last);
        }

        @Override
        public void save(SavedRun run) {
            last = run;
        }

        @Override
        public void close() {}
    }

    /** Shares the cores among the pools, since more samples at once than cores would distort their times. */
    private static RunSpec onThisMachine(RunSpec spec, StudySpec planned) {
        try {
            ObjectNode tree = (ObjectNode) new ObjectMapper().readTree(Manifests.toJson(spec));
            int share = Math.max(
                    1,
                    Runtime.getRuntime().availableProcessors() / planned.pools().size());
            for (int index = 0; index < planned.pools().size(); index++) {
                Pool pool = planned.pools().get(index);
                int widest = pool.slotsPerSample().stream().reduce(share, Math::max);
                ((ObjectNode) tree.get("pools").get(index)).put("slots", Math.min(pool.slots(), widest));
            }
            return Manifests.readStored(tree.put("suspend", false).toString(), RunSpec.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
