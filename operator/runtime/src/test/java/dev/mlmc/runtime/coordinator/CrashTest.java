package dev.mlmc.runtime.coordinator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.core.ledger.Batch;
import dev.mlmc.core.study.Books;
import dev.mlmc.core.study.Checkpoint;
import dev.mlmc.core.study.Event;
import dev.mlmc.runtime.json.Json;
import dev.mlmc.runtime.protocol.Member;
import dev.mlmc.runtime.protocol.Result;
import dev.mlmc.runtime.protocol.SyncRequest;
import dev.mlmc.runtime.store.SavedRun;
import dev.mlmc.runtime.store.StateFolder;
import dev.mlmc.runtime.store.Store;
import dev.mlmc.runtime.testing.Batches;
import dev.mlmc.runtime.testing.Runs;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded schedules of lost, late, repeated and reordered messages, with workers and the coordinator dying at any point,
 * through the real protocol and engine. {@code -Dschedules=N} tries more; a failure names its seed.
 */
class CrashTest {
    private static final MLMCRun RUN = Runs.gbm(
            "seed: 3", "target: {samples: [90, 20, 6]}", "pools: [{name: cpu, slots: 8, slotsPerSample: [1, 1, 2]}]");
    private static final int MAX_STEPS = 200_000;

    @TempDir
    Path folder;

    private final List<Actor> actors = new ArrayList<>();
    private final List<Step> network = new ArrayList<>();
    private SplittableRandom random;
    private Batches batches;
    private Store store;
    private DurableStudy study;
    private Sessions sessions;
    private double now;
    private int born;
    private boolean onDisk;
    private SavedRun inMemory;

    private interface Step {
        void take() throws Exception;
    }

    /** A worker that keeps each result until a reply acknowledges it. */
    private final class Actor {
        final Member member = new Member("worker-" + born++, "cpu", 2, null, true);
        final Set<Batch> computed = new HashSet<>();
        final List<Result> unacknowledged = new ArrayList<>();
        List<Batch> leases = List.of();

        void compute() throws Exception {
            for (Batch batch : leases) {
                if (computed.add(batch)) {
                    boolean cutShort = random.nextInt(8) == 0;
                    Result result = batches.compute(batch, cutShort ? random.nextLong(batch.count()) : batch.count());
                    unacknowledged.add(onDisk ? KeptIndices.attach(result) : result);
                    return;
                }
            }
        }

        void send(boolean leaving) {
            Set<Long> holding = leases.stream().map(Batch::id).collect(Collectors.toSet());
            byte[] sent = Json.write(new SyncRequest("first", member, holding, unacknowledged, leaving, null));
            SyncRequest request = Json.read(sent, SyncRequest.class);
            List<Result> results = List.copyOf(unacknowledged);
            network.add(() -> sessions.sync(
                    now,
                    request,
                    reply -> network.add(() -> {
                        unacknowledged.removeAll(results);
                        leases = reply.leases();
                        if (reply.retired()) {
                            actors.remove(this);
                        }
                    })));
        }
    }

    /** Waiting for a disk would allow few schedules, so most keep the same records in memory. */
    private final class MemoryStore implements Store {
        @Override
        public Optional<SavedRun> saved() {
            return Optional.ofNullable(inMemory).map(run -> {
                byte[] books = Manifests.toCompactJson(run.checkpoint().books()).getBytes(UTF_8);
                Checkpoint checkpoint = new Checkpoint(run.checkpoint().ranges(), Json.read(books, Books.class));
                return new SavedRun(run.identity(), checkpoint, run.status(), run.history());
            });
        }

        @Override
        public void save(SavedRun run) {
            inMemory = run;
        }

        @Override
        public void close() {}
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("schedules", 100));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyIndexCountsOnce(int seed) throws Exception {
        random = new SplittableRandom(seed);
        batches = new Batches(RUN);
        onDisk = seed % 30 == 0;
        start();
        for (int step = 0; step < MAX_STEPS && !study.view().status().phase().finished(); step++) {
            now += random.nextDouble(0.1);
            step();
        }
        store.close();

        SavedRun saved = onDisk ? StateFolder.read(folder, "test") : inMemory;
        Runs.assertCountedOnce(saved.status(), RUN, Runs.bareEstimate(RUN));
        if (onDisk) {
            KeptIndices.assertEachOnce(StateFolder.samples(folder, "test"), saved.status());
        }
    }

    private void start() {
        store = onDisk ? StateFolder.claim(folder, "first") : new MemoryStore();
        now = 0;
        study = new DurableStudy(Submission.onCluster(RUN), store, now);
        sessions = new Sessions(study);
        turn();
    }

    private void step() throws Exception {
        while (actors.size() < 3) {
            actors.add(new Actor());
        }
        Actor actor = actors.get(random.nextInt(actors.size()));
        int dice = random.nextInt(1000);
        if (dice < 500 || network.size() > 12) {
            deliver();
        } else if (dice < 650) {
            actor.compute();
        } else if (dice < 850) {
            actor.send(false);
        } else if (dice < 920) {
            turn();
        } else if (dice < 985) {
            // A partition now and then, long enough for leases to run out.
            for (int second = random.nextInt(30) == 0 ? 40 : 1; second > 0; second--) {
                sessions.sweep(now);
            }
        } else if (dice < 993) {
            kill(actor);
        } else {
            // Closing a store saves nothing, so all since the last turn is lost.
            store.close();
            start();
        }
    }

    private void deliver() throws Exception {
        if (!network.isEmpty()) {
            int chosen = random.nextInt(network.size());
            int fate = random.nextInt(10);
            Step message = fate == 0 ? network.get(chosen) : network.remove(chosen);
            if (fate != 1) {
                message.take();
            }
        }
    }

    private void kill(Actor actor) {
        actors.remove(actor);
        switch (random.nextInt(3)) {
            case 0 -> actor.send(true);
            case 1 -> network.add(() -> sessions.lose(now, actor.member.id(), Event.Cause.MACHINE, "evicted"));
            default -> {}
        }
    }

    private void turn() {
        study.on(now, new Event.Tick());
        study.takeTouched().forEach(sessions::touch);
        if (study.isNewsworthy()) {
            study.describe(Instant.EPOCH);
        }
        study.save();
        sessions.answer();
    }
}
