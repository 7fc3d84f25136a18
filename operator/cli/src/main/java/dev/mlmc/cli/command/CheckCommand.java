package dev.mlmc.cli.command;

import dev.mlmc.adapters.LoadedModel;
import dev.mlmc.adapters.Models;
import dev.mlmc.adapters.call.FilledDeck;
import dev.mlmc.adapters.check.CheckReport;
import dev.mlmc.adapters.check.ModelCheck;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.secret.Secrets;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.cli.output.ExitCode;
import dev.mlmc.cli.output.OutputOption;
import dev.mlmc.cli.placement.LoginGuard;
import dev.mlmc.cli.planning.Saving;
import dev.mlmc.cli.terminal.Table;
import dev.mlmc.results.text.Figures;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mlmc check}. */
@Command(
        name = "check",
        description = "Try the model on a few samples of each level, before a whole run is spent on it.")
public final class CheckCommand implements Callable<Integer> {
    private static final int MAX_SAMPLES = 100_000;

    @Spec
    private @Nullable CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A manifest, or - for standard input.")
    private Path file = Path.of("");

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Samples per level. By default what fits in a second, from 4 to 256.")
    private @Nullable Integer samples;

    @Option(
            names = "--max-level",
            paramLabel = "L",
            description = "The finest level to try. By default the manifest's last, or level 4 of a built-in model.")
    private @Nullable Integer maxLevel;

    @Option(names = "--local", description = "Try the model here even if this is a Slurm login node.")
    private boolean local;

    @Mixin
    private OutputOption output = new OutputOption();

    @Override
    public Integer call() throws InterruptedException {
        if (samples != null && (samples < 2 || samples > MAX_SAMPLES)) {
            throw new BadInputException("--samples: must be from 2 to " + MAX_SAMPLES + ", but is " + samples);
        }
        if (maxLevel != null && maxLevel < 0) {
            throw new BadInputException("--max-level: must be at least 0, but is " + maxLevel);
        }
        CommandLine line = Objects.requireNonNull(command).commandLine();
        List<MLMCRun> runs = Manifests.read(file);
        List<LoadedModel> models = runs.stream().map(this::load).toList();
        List<CheckReport> reports = new ArrayList<>();
        for (LoadedModel model : models) {
            RunSpec spec = runs.get(reports.size()).getSpec();
            String name = runs.get(reports.size()).getMetadata().getName();
            CheckReport report = new ModelCheck(spec, model.shape(), model::start, samples)
                    .run(maxLevel, level -> line.getErr().println(name + ": tried level " + level.level()));
            if (report.passed()) {
                report = Saving.addTo(report, runs.get(reports.size()), folder(), samples == null);
            }
            report = report.showing(model.decks(spec.pools().get(0).name()), Secrets.of(spec));
            reports.add(report);
            if (!output.requested()) {
                print(line.getOut(), name, report);
            }
        }
        if (output.requested()) {
            output.print(reports.size() == 1 ? reports.get(0) : Map.of("items", reports));
        }
        return reports.stream().allMatch(CheckReport::passed) ? ExitCode.SUCCEEDED : ExitCode.FAILED;
    }

    private Path folder() {
        return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), Path.of(""));
    }

    private LoadedModel load(MLMCRun run) {
        try {
            if (!local) {
                LoginGuard.refuse(run.getSpec(), "check", "give --local");
            }
            return Models.load(run.getSpec(), folder());

        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    private static void print(PrintWriter out, FilledDeck deck) {
        out.println();
        out.println("  " + deck.name() + ", for the first sample of level " + deck.level() + ":");
        deck.lines()
                .forEach((number, text) ->
                        out.println(String.format(Locale.ROOT, "  %5d |%s", number, Figures.plain(text))));
        if (!deck.unformatted().isEmpty()) {
            String name = deck.unformatted().get(0);
            out.println("  $(" + name
                    + ") has no format, so it takes up to 24 characters, and has no point when it is whole.");
            out.println("  If the solver reads fixed columns, write it as $(" + name + ":%14.7e), for example.");
        }
    }

    private static void print(PrintWriter out, String name, CheckReport report) {
        out.println(name + (report.passed() ? ": ready to run" : ": not ready to run"));
        for (CheckReport.Finding finding : report.findings()) {
            String head = String.format(Locale.ROOT, "  %-8s %-11s", finding.verdict(), finding.check());
            out.println(head + Figures.plain(finding.message()).replace("\n", "\n" + " ".repeat(head.length())));
        }
        report.decks().forEach(deck -> print(out, deck));
        if (report.levels().isEmpty()) {
            return;
        }
        Table table = new Table(List.of("level", "slots", "samples", "failed", "time/sample", "mean", "variance"));
        for (CheckReport.LevelTrial level : report.levels()) {
            table.add(List.of(
                    Integer.toString(level.level()),
                    Integer.toString(level.slots()),
                    Figures.count(level.samples()),
                    Figures.count(level.failed()),
                    Figures.time(level.seconds()),
                    Figures.number(level.mean(), 4),
                    Figures.number(level.variance(), 3)));
        }
        out.println();
        table.print(out);
    }
}
