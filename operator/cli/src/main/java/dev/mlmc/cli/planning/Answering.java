package dev.mlmc.cli.planning;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.cli.output.ExitCode;
import dev.mlmc.cli.output.OutputOption;
import dev.mlmc.core.priors.Priors;
import dev.mlmc.results.text.Figures;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** Works out an answer from the priors of each run of a manifest, and prints them all. */
public final class Answering {
    @Mixin
    private PriorSource source = new PriorSource();

    @Mixin
    private OutputOption output = new OutputOption();

    /** Returns the exit code. As data, one answer stands alone and several go under {@code items}. */
    public <T> int print(
            CommandLine terminal,
            BiFunction<MLMCRun, Priors, T> answer,
            BiConsumer<PrintWriter, T> forPeople,
            Predicate<T> succeeded) {
        List<T> answers;
        try {
            answers = source.map(terminal.getErr(), answer);
        } catch (NoAnswer e) {
            terminal.getErr().println("mlmc: " + Figures.plain(String.valueOf(e.getMessage())));
            return ExitCode.FAILED;
        }
        if (output.requested()) {
            output.print(answers.size() == 1 ? answers.get(0) : Map.of("items", answers));
        }
        for (int i = 0; !output.requested() && i < answers.size(); i++) {
            if (i > 0) {
                terminal.getOut().println();
            }
            forPeople.accept(terminal.getOut(), answers.get(i));
        }
        return answers.stream().allMatch(succeeded) ? ExitCode.SUCCEEDED : ExitCode.FAILED;
    }

    /** A run's plan, with a note on what another estimator or fewer levels would save. */
    public PlanReport plan(MLMCRun run, Priors priors, PrintWriter err) {
        PlanReport report = new Planning(run.getMetadata().getName(), priors).report();
        return report.noting(source.advice(run, priors, report, err));
    }
}
