package dev.mlmc.core.execution;

import dev.mlmc.core.cost.CostModel;
import dev.mlmc.core.cost.Tallies;
import dev.mlmc.core.estimation.LevelRange;
import dev.mlmc.core.fleet.Fleet;
import dev.mlmc.core.fleet.FleetPolicy;
import dev.mlmc.core.ledger.Batch;
import dev.mlmc.core.ledger.Indices;
import dev.mlmc.core.ledger.Lease;
import dev.mlmc.core.ledger.Leases;
import dev.mlmc.core.ledger.LevelLedger;
import dev.mlmc.core.ledger.Range;
import dev.mlmc.core.ledger.SampleFailure;
import dev.mlmc.core.ledger.Suspect;
import dev.mlmc.core.method.Knowledge;
import dev.mlmc.core.method.Situation;
import dev.mlmc.core.scheduling.Member;
import dev.mlmc.core.scheduling.Worker;
import dev.mlmc.core.spec.Pool;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.statistics.Summary;
import java.util.ArrayList;
import java.util.List;

/** Everything about a study that a checkpoint keeps. */
public final class State {
    private static final int FAILURES_KEPT = 10;
    private static final int MESSAGE_KEPT = 2000;

    public final Leases leases = new Leases();
    public final Fleet fleet = new Fleet();
    public final Tallies tallies;
    public final Audits audits;
    final RepeatedLosses losses = new RepeatedLosses();
    private final List<LevelLedger> ledgers = new ArrayList<>();
    private final List<SampleFailure> failures;

    private StudySpec task;
    private StudySpec spec;
    private LevelRange range;
    private long nextBatch;
    private double seconds;
    private double now;

    public State(StudySpec spec, Checkpoint saved, double now) {
        Books books = saved.books();
        task = spec;
        this.spec = spec.byTerm();
        this.now = now;
        range = books.range();
        nextBatch = books.nextBatch();
        seconds = books.seconds();
        tallies = new Tallies(books.tallies());
        audits = new Audits(books.audits());
        failures = new ArrayList<>(books.failures());
        books.workers().forEach(member -> fleet.add(new Worker(member, now), now));
        books.leases().forEach(this::open);
        int levels = this.spec.levels().size();
        for (Range finished : saved.ranges()) {
            levels = Math.max(levels, finished.level() + 1);
        }
        for (int level = 0; level < levels; level++) {
            restore(level, saved);
        }
    }

    private void restore(int level, Checkpoint saved) {
        List<Range> finished = new ArrayList<>(saved.ranges());
        finished.removeIf(range -> range.level() != level);
        List<Suspect> suspects = new ArrayList<>(saved.books().suspects());
        suspects.removeIf(suspect -> suspect.level() != level);
        List<Indices> leased = new ArrayList<>();
        for (Lease lease : leases.all()) {
            if (lease.batch().level() == level && lease.purpose() != Lease.Purpose.AUDIT) {
                leased.add(lease.batch().indices());
            }
        }
        ledger(level).restore(finished, leased, suspects);
    }

    /** The spec as samples are run: its levels are the terms. */
    public StudySpec spec() {
        return spec;
    }

    public boolean isGrouped() {
        return task.grouped();
    }

    public void change(StudySpec changed) {
        task = changed;
        spec = changed.byTerm();
        tallies.forgetTimeOuts();
        losses.forget();
    }

    /** The levels in use. */
    LevelRange range() {
        return range;
    }

    void use(LevelRange levels) {
        range = levels;
    }

    /** The batch with the levels that its term stands for, unless its id says them. */
    Batch named(Batch batch) {
        return batch.withGroup(task.group(batch.level()));
    }

    long nextBatch() {
        return nextBatch++;
    }

    /** The study's clock, which runs only while it has a worker. */
    public double seconds() {
        return seconds;
    }

    /** The driver's clock. */
    public double now() {
        return now;
    }

    /** Moves the driver's clock on, and the study's too if it is running. */
    public void advance(double time, boolean isRunning) {
        seconds += isRunning ? Math.max(0, time - now) : 0;
        now = Math.max(now, time);
    }

    /** What the method decides on. */
    public Situation situation(Knowledge knowledge) {
        List<Situation.Progress> levels = new ArrayList<>();
        for (int level = 0; level < spec.levels().size(); level++) {
            LevelLedger ledger = ledger(level);
            levels.add(new Situation.Progress(ledger.prefix(), ledger.issued(), ledger.missing()));
        }
        return new Situation(
                task,
                knowledge,
                knowledge.costs(task, tallies),
                levels,
                range,
                seconds,
                tallies.slotSeconds(),
                failures());
    }

    public LevelLedger ledger(int level) {
        while (ledgers.size() <= level) {
            ledgers.add(new LevelLedger(ledgers.size(), spec.outputs().components()));
        }
        return ledgers.get(level);
    }

    /** The finished prefix of each of the spec's levels. */
    public List<Summary> prefixes() {
        List<Summary> prefixes = new ArrayList<>();
        for (int level = 0; level < spec.levels().size(); level++) {
            prefixes.add(ledger(level).prefix());
        }
        return prefixes;
    }

    void open(Lease lease) {
        leases.add(lease);
        fleet.start(lease);
    }

    void close(Lease lease) {
        leases.remove(lease);
        fleet.stop(lease, now);
    }

    Pool pool(String name) {
        return spec.pools().get(spec.poolIndex(name));
    }

    /** The longest sample that a worker may take now. */
    double secondsOnOffer(Worker worker) {
        String pool = worker.member().pool();
        return Double.isInfinite(worker.life())
                ? worker.secondsLeft(now)
                : fleet.crew(pool).secondsOnOffer(worker, pool(pool), now);
    }

    /** The time that a worker must have left to be given a sample: none for a guess, and less with restart files. */
    double secondsNeeded(CostModel costs, int level, int index, int width) {
        Pool pool = spec.pools().get(index);
        double known = costs.isKnown(level, index) ? costs.cost(level, index).seconds(width) : 0;
        double needed = spec.failurePolicy().restarts(level)
                ? Math.min(
                        known,
                        Double.isFinite(spec.failurePolicy().secondsAtRisk(level))
                                ? spec.failurePolicy().secondsAtRisk(level)
                                : 0)
                : Math.max(known, losses.longestTimeOut(level, pool.name()));
        return FleetPolicy.DEFAULT.timeMargin() * needed;
    }

    double age(Lease lease) {
        return seconds - lease.start();
    }

    /** Keeps the first few, which are the ones that a user can most easily run again. */
    void note(SampleFailure failure, String pool) {
        if (failures.size() < FAILURES_KEPT) {
            String text = failure.message();
            int half = MESSAGE_KEPT / 2;
            String kept = text.length() <= MESSAGE_KEPT
                    ? text
                    : text.substring(0, half) + " ... " + text.substring(text.length() - half);
            failures.add(new SampleFailure(failure.level(), failure.index(), kept, null, pool));
        }
    }

    public List<SampleFailure> failures() {
        return List.copyOf(failures);
    }

    public Checkpoint checkpoint() {
        List<Range> ranges = new ArrayList<>();
        List<Suspect> suspects = new ArrayList<>();
        for (LevelLedger ledger : ledgers) {
            ranges.addAll(ledger.ranges());
            suspects.addAll(ledger.suspects());
        }
        List<Member> members = new ArrayList<>();
        fleet.workers().forEach(worker -> members.add(worker.member()));
        return new Checkpoint(
                ranges,
                new Books(
                        nextBatch,
                        seconds,
                        range,
                        members,
                        List.copyOf(leases.all()),
                        suspects,
                        tallies.all(),
                        failures(),
                        audits.all()));
    }
}
