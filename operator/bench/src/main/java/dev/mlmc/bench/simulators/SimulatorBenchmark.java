package dev.mlmc.bench.simulators;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Every figure is from whole processes, the engine included. The cost of an evaluation is the time of a long run less
 * that of a short one. Both sides take turns, and each keeps its best round.
 */
public final class SimulatorBenchmark {
    private static final double MODEL_SECONDS = 10e-6;
    private static final int BATCH = 4096;
    private static final int ROUNDS = 3;

    private final String mlmc;
    private final String python;
    private final Path folder;

    /** A command line that does a given number of evaluations. */
    private interface Workload {
        List<String> of(int count) throws IOException;
    }

    /** {@code python} must have NumPy and GeoMop's mlmc; {@code folder} is for scratch files. */
    public SimulatorBenchmark(Path mlmc, Path python, Path folder) throws IOException {
        this.mlmc = mlmc.toAbsolutePath().toString();
        this.python = python.toAbsolutePath().toString();
        this.folder = folder.toAbsolutePath();
        for (String name : List.of("fork_exec.c", "workloads.py", "geomop_trivial.py")) {
            try (InputStream resource = SimulatorBenchmark.class.getResourceAsStream(name)) {
                Files.write(
                        folder.resolve(name), Objects.requireNonNull(resource).readAllBytes());
            }
        }
    }

    public void overhead(PrintStream out) throws IOException, InterruptedException {
        out.println("| Per evaluation | Without mlmc | Through mlmc | Ratio | Target |");
        out.println("|---|---|---|---|---|");
        seconds(List.of("cc", "-O2", "-o", "fork_exec", "fork_exec.c"));
        out.println(row(
                "One-shot command",
                1.5,
                10_000,
                count -> List.of(folder.resolve("fork_exec").toString(), Integer.toString(count), "/bin/echo", "0.5"),
                count -> run("command: {run: [/bin/echo, $(x)]}", "{}", count)));
        out.println(pythonRow("scalar", 1.5));
        out.println(pythonRow("vectorised", 1.2));
    }

    public void againstGeomop(PrintStream out) throws IOException, InterruptedException {
        int theirs = 10_000;
        int ours = 2_000_000;
        double peerRate = 0;
        double ownRate = 0;
        for (int round = 0; round < ROUNDS; round++) {
            seconds(List.of(python, "geomop_trivial.py", Integer.toString(theirs)));
            peerRate = Math.max(peerRate, 2 * theirs / Double.parseDouble(Files.readString(folder.resolve("printed"))));
            ownRate = Math.max(ownRate, 2 * ours / seconds(run("""
                    model: {python: {function: "workloads:trivial", interpreter: "%s"}}
                    levels: [{parameters: {scale: 0.9}}, {parameters: {scale: 1.0}}]
                    pools: [{name: cpu, slots: 2}]
                    target: {samples: [%s, %s]}
                    """.formatted(python, ours, ours))));
        }
        out.println(
                "| Samples per second, two processes | GeoMop, without its start-up | mlmc, whole process | Ratio | Target |");
        out.println("|---|---|---|---|---|");
        out.printf(
                Locale.ROOT,
                "| A trivial Python model | %,.0f | %,.0f | %.0f | at least 50 |%n",
                peerRate,
                ownRate,
                ownRate / peerRate);
    }

    private String pythonRow(String form, double target) throws IOException, InterruptedException {
        int trial = form.equals("scalar") ? 200 : 2000;
        int terms = (int) Math.round(trial * MODEL_SECONDS / each(plainLoop(form, trial), 25 * BATCH));
        String model = "python: {function: \"workloads:evaluate\", interpreter: \"" + python + "\", vectorised: "
                + form.equals("vectorised") + "}";
        return row(
                "Python, " + form,
                target,
                100 * BATCH,
                plainLoop(form, terms),
                count -> run(model, "{terms: " + terms + "}", count));
    }

    private Workload plainLoop(String form, int terms) {
        return count -> List.of(python, "workloads.py", form, Integer.toString(terms), Integer.toString(count));
    }

    private String row(String name, double target, int count, Workload bare, Workload through)
            throws IOException, InterruptedException {
        double without = Double.POSITIVE_INFINITY;
        double with = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            without = Math.min(without, each(bare, count));
            with = Math.min(with, each(through, count));
        }
        return String.format(
                Locale.ROOT,
                "| %s | %.1f µs | %.1f µs | %.2f | at most %.1f |",
                name,
                1e6 * without,
                1e6 * with,
                with / without,
                target);
    }

    private double each(Workload workload, int count) throws IOException, InterruptedException {
        double startUp = Math.min(seconds(workload.of(2)), seconds(workload.of(2)));
        return (seconds(workload.of(count + 2)) - startUp) / count;
    }

    private List<String> run(String model, String parameters, int count) throws IOException {
        return run("""
                model: {%s}
                inputs: [{name: x, uniform: {lower: 0, upper: 1}}]
                levels: [{parameters: %s}]
                pools: [{name: cpu, slots: 1}]
                target: {samples: [%s]}
                """.formatted(model, parameters, count));
    }

    private List<String> run(String spec) throws IOException {
        Files.writeString(
                folder.resolve("run.yaml"),
                "apiVersion: mlmc.dev/v1alpha1\nkind: MLMCRun\nmetadata: {name: overhead}\nspec:\n" + spec.indent(2));
        return List.of(mlmc, "run", "--quiet", "run.yaml");
    }

    private double seconds(List<String> command) throws IOException, InterruptedException {
        Path printed = folder.resolve("printed");
        long begun = System.nanoTime();
        int exitCode = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(printed.toFile())
                .redirectError(Redirect.INHERIT)
                .start()
                .waitFor();
        if (exitCode != 0) {
            throw new IOException(
                    String.join(" ", command) + " ended with " + exitCode + ": " + Files.readString(printed));
        }
        return (System.nanoTime() - begun) / 1e9;
    }
}
