package dev.mlmc.core.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.core.ledger.Batch;
import dev.mlmc.core.scheduling.Launch;
import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.statistics.Summariser;
import dev.mlmc.core.statistics.Summary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Drives a study in virtual time with real samples of a toy model, and with faults drawn from a seed. */
final class World {
    private record Step(double time, long order, Runnable action) {}

    private final PriorityQueue<Step> steps =
            new PriorityQueue<>(Comparator.comparingDouble(Step::time).thenComparingLong(Step::order));
    private final Map<String, Launch> pods = new LinkedHashMap<>();
    private final Set<Long> cancelled = new HashSet<>();
    private final Toy toy;
    private final long seed;
    private final SplittableRandom faults;
    private List<Launch> wanted = List.of();
    private StudySpec spec;
    private long order;
    private int names;

    Study study;
    double now;
    /** The chance of each kind of fault, for each batch. */
    double faultRate;

    double startSeconds = 0.5;
    boolean local;
    Set<String> absentPools = Set.of();
    Predicate<Batch> kills = batch -> false;
    Predicate<Batch> hangs = batch -> false;
    BiFunction<String, Double, Double> distort = (pool, value) -> value;
    final List<Launch> launched = new ArrayList<>();
    int crashes;
    /** What a faulty model adds to its coarse halves. */
    double coarseOffset;

    World(Specs specs, Toy toy, long seed) {
        this(specs, toy, seed, seed);
    }

    World(Specs specs, Toy toy, long seed, long faultSeed) {
        this.spec = specs.build();
        this.toy = toy;
        this.seed = seed;
        this.faults = new SplittableRandom(faultSeed);
        this.study = new Study(spec, Checkpoint.EMPTY, 0);
    }

    World local() {
        local = true;
        return this;
    }

    Snapshot run() {
        send(new Event.Tick());
        if (local) {
            spec.pools()
                    .forEach(pool ->
                            send(new Event.Joined(pool.name() + names++, pool.name(), pool.slots(), null, true)));
        }
        for (int step = 0;
                study.wakeAt() < Double.POSITIVE_INFINITY || (spec.suspended() && !steps.isEmpty());
                step++) {
            if (step == 200_000) {
                throw new AssertionError("no end in sight at " + now + ": " + study.snapshot());
            }
            if (steps.isEmpty() || study.wakeAt() < steps.peek().time()) {
                now = study.wakeAt();
                send(new Event.Tick());
            } else {
                Step next = steps.poll();
                now = next.time();
                next.action().run();
            }
        }
        return study.snapshot();
    }

    void change(Specs specs) {
        spec = specs.build();
        send(new Event.Changed(spec));
    }

    void after(double seconds, Runnable action) {
        steps.add(new Step(now + seconds, order++, action));
    }

    int pods() {
        return pods.size();
    }

    private void send(Event event) {
        for (Decision decision : study.on(now, event)) {
            if (decision instanceof Decision.Assign assign) {
                compute(assign.worker(), assign.batch());
            } else if (decision instanceof Decision.Cancel cancel) {
                cancelled.add(cancel.batch());
            } else if (decision instanceof Decision.Retire retire) {
                pods.remove(retire.worker());
            } else if (decision instanceof Decision.Provide provide) {
                wanted = provide.launches();
            }
        }
        provide();
    }

    private void provide() {
        for (Pool pool : spec.pools()) {
            int asked = wanted.stream()
                    .filter(launch -> launch.pool().equals(pool.name()))
                    .mapToInt(launch -> launch.slots() * launch.count())
                    .sum();
            int joined = pods.entrySet().stream()
                    .filter(pod -> pod.getValue().pool().equals(pool.name())
                            && study.workers().contains(pod.getKey()))
                    .mapToInt(pod -> pod.getValue().slots())
                    .sum();
            assertThat(asked).isLessThanOrEqualTo(Math.max(joined, pool.slots()) + (faultRate > 0 ? pool.slots() : 0));
        }
        pods.entrySet().removeIf(pod -> !study.workers().contains(pod.getKey()) && wantedLike(pod.getValue()) == 0);
        for (Launch launch : local ? List.<Launch>of() : wanted) {
            Launch shape = new Launch(launch.pool(), launch.level(), launch.slots(), 1);
            for (int have = Collections.frequency(pods.values(), shape);
                    have < launch.count() && !absentPools.contains(launch.pool());
                    have++) {
                String name = launch.pool() + "-" + names++;
                pods.put(name, shape);
                launched.add(shape);
                after(startSeconds, () -> {
                    if (pods.containsKey(name)) {
                        send(new Event.Joined(name, shape.pool(), shape.slots(), shape.level(), true));
                    }
                });
            }
        }
    }

    private int wantedLike(Launch shape) {
        return wanted.stream()
                .filter(launch -> new Launch(launch.pool(), launch.level(), launch.slots(), 1).equals(shape))
                .mapToInt(Launch::count)
                .sum();
    }

    private void compute(String worker, Batch batch) {
        String pool = worker.replaceAll("-?\\d+$", "");
        int size = (int) (happens() ? faults.nextLong(batch.count() + 1) : batch.count());
        int values = spec.outputs().values();
        double time = 0;
        for (int i = 0; i < size; i++) {
            time += toy.seconds().of(batch.level(), pool, toy.at(seed, batch.level(), batch.first() + i, batch.level()))
                    / batch.width();
            size = batch.isOutOfPatience(time) ? i + 1 : size;
        }
        double seconds = time;
        double[] fine = new double[size * values];
        double[] coarse = batch.coupled() ? new double[size * values] : null;

        for (int i = 0; i < size; i++) {
            fine[i] = distort.apply(pool, toy.at(seed, batch.level(), batch.first() + i, batch.level()));
            if (coarse != null) {
                coarse[i] = distort.apply(pool, toy.at(seed, batch.level(), batch.first() + i, batch.level() - 1))
                        + coarseOffset;
            }
        }
        // Component k of a vector is the first times k + 1.
        for (int at = size; at < fine.length; at++) {
            int factor = at / size + 1;
            fine[at] = fine[at % size] * factor;
            if (coarse != null) {
                coarse[at] = coarse[at % size] * factor;
            }
        }
        Summary summary = new Summariser(spec.outputs())
                .add(Summary.empty(spec.outputs().components()), batch.first(), fine, coarse, size);
        Event result = new Event.Finished(worker, batch.id(), summary, seconds, List.of());
        if (kills.test(batch)) {
            after(seconds / 2, () -> {
                if (!cancelled.contains(batch.id()) && study.workers().contains(worker)) {
                    crashes++;
                    lose(worker, Event.Cause.CRASH);
                }
            });
        } else if (!hangs.test(batch)) {
            after(seconds + (happens() ? faults.nextDouble(5) : 0), () -> send(result));
            injectFaults(worker, result, seconds);
        }
    }

    private void injectFaults(String worker, Event result, double seconds) {
        if (happens()) {
            after(seconds + faults.nextDouble(3), () -> send(result));
        }
        if (happens()) {
            after(
                    faults.nextDouble() * seconds,
                    () -> lose(worker, faults.nextBoolean() ? Event.Cause.MACHINE : Event.Cause.LEFT));
        }
        if (happens()) {
            after(faults.nextDouble() * seconds, () -> {
                study = new Study(spec, study.checkpoint(), now);
                send(new Event.Tick());
            });
        }
    }

    private void lose(String worker, Event.Cause cause) {
        boolean known = study.workers().contains(worker);
        pods.remove(worker);
        send(new Event.Lost(worker, cause, "killed"));
        if (local && known) {
            Pool pool = spec.pools().get(spec.poolIndex(worker.replaceAll("\\d+$", "")));
            send(new Event.Joined(pool.name() + names++, pool.name(), pool.slots(), null, true));
        }
    }

    private boolean happens() {
        return faultRate > 0 && faults.nextDouble() < faultRate;
    }
}
