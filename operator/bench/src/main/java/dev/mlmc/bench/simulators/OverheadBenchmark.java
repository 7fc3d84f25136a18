package dev.mlmc.bench.simulators;

import dev.mlmc.bench.frame.Figure;
import dev.mlmc.bench.frame.Program;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The cost of an evaluation through a whole run of mlmc, beside the same work without it. Each cost is the time of a
 * long run less that of a short one. The two sides take turns, and each keeps its best round.
 */
public final class OverheadBenchmark {
    private static final double MODEL_SECONDS = 10e-6;
    private static final int BATCH = 4096;
    private static final int SHORT = 2;

    private final int rounds;

    /** Does so many evaluations in one process. */
    private interface Workload {
        Program run(int count) throws IOException, InterruptedException;
    }

    private OverheadBenchmark(int rounds) {
        this.rounds = rounds;
    }

    /** The argument is the number of rounds, by default 4. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path forkExec = Program.FOLDER.resolve("fork_exec");
        Program.run("cc", "-O2", "-o", forkExec, SimulatorLoads.PEERS.resolve("fork_exec.c"));
        Path python = Program.python("numpy");
        OverheadBenchmark benchmark = new OverheadBenchmark(args.length == 0 ? 4 : Integer.parseInt(args[0]));
        benchmark.compare(
                "One call of a command",
                "1.5 times as long",
                5000,
                count -> Program.run(forkExec, count, "/bin/echo", "0.5"),
                through("command: {run: [/bin/echo, $(x)]}", 0));
        benchmark.python(python, "scalar", 400, "1.5 times as long");
        benchmark.python(python, "vectorised", 4000, "1.2 times as long");
    }

    /** The model's terms are scaled from a trial until a sample takes 10 µs here. */
    private void python(Path python, String form, int trial, String target) throws IOException, InterruptedException {
        int terms = (int) Math.round(trial * MODEL_SECONDS / each(plainLoop(python, form, trial), 25 * BATCH));
        compare(
                "One call of a " + form + " Python function",
                target,
                60 * BATCH,
                plainLoop(python, form, terms),
                through(SimulatorLoads.python(python, "evaluate", form.equals("vectorised")), terms));
    }

    private static Workload plainLoop(Path python, String form, int terms) {
        return count -> Program.run(python, SimulatorLoads.SCRIPT, form, terms, count);
    }

    private static Workload through(String model, int terms) {
        return count -> SimulatorLoads.run("""
                model: {%s}
                inputs: [{name: x, uniform: {lower: 0, upper: 1}}]
                levels: [{parameters: {terms: %s}}]
                pools: [{name: cpu, slots: 1}]
                target: {samples: [%s]}
                """.formatted(model, terms, count));
    }

    private void compare(String name, String target, int count, Workload bare, Workload through)
            throws IOException, InterruptedException {
        double without = Double.POSITIVE_INFINITY;
        double with = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds; round++) {
            without = Math.min(without, each(bare, count));
            with = Math.min(with, each(through, count));
        }
        new Figure(name, target)
                .print("%,.1f µs against %,.1f µs, %.2f times as long", 1e6 * with, 1e6 * without, with / without);
    }

    private static double each(Workload workload, int count) throws IOException, InterruptedException {
        double startUp =
                Math.min(workload.run(SHORT).seconds(), workload.run(SHORT).seconds());
        return (workload.run(SHORT + count).seconds() - startUp) / count;
    }
}
