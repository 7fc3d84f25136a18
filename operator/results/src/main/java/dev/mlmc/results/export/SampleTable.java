package dev.mlmc.results.export;

import dev.mlmc.adapters.input.Inputs;
import dev.mlmc.adapters.input.Variable;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.status.LevelStatus;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.core.spec.Output;
import dev.mlmc.core.spec.Outputs;
import dev.mlmc.results.document.Subject;
import dev.mlmc.results.text.Figures;
import dev.mlmc.runtime.mapping.ModelShape;
import dev.mlmc.runtime.mapping.StudySpecs;
import dev.mlmc.runtime.store.KeptSamples;
import dev.mlmc.runtime.worker.Blocks;
import dev.mlmc.sdk.Block;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The samples in one run's estimate. Their inputs are not stored but drawn again, which gives the same values. */
final class SampleTable {
    private final Subject.Run run;
    private final List<Variable> inputs;
    private final List<String> inputColumns = new ArrayList<>();
    private final List<String> fineColumns = new ArrayList<>();
    private final List<String> coarseColumns = new ArrayList<>();
    private final Block block;
    private long written;

    SampleTable(Subject.Run run) {
        this.run = run;
        RunSpec spec = run.results().spec();
        // Stored results do not include the files of tables.
        Inputs drawn = new Inputs(spec, null);
        inputs = Stream.concat(drawn.variables().stream(), drawn.rowFractions().stream())
                .toList();
        inputs.forEach(input -> inputColumns.addAll(names("input." + input.name(), input.size())));
        Outputs outputs = StudySpecs.outputs(spec, ModelShape.of(spec));
        for (Output output : outputs.all()) {
            fineColumns.addAll(names("fine." + output.name(), output.size()));
            coarseColumns.addAll(names("coarse." + output.name(), output.size()));
        }
        block = Blocks.of(spec.seed(), outputs);
    }

    static List<String> columns(Subject subject) {
        if (subject.runs().stream().noneMatch(run -> run.results().spec().keepSamples())) {
            throw new BadInputException("--table samples: "
                    + subject.resource().getMetadata().getName() + " has kept none; that takes spec.keepSamples: true");
        }
        Set<String> columns = new LinkedHashSet<>(List.of("level", "index", "failed"));
        for (Subject.Run run : subject.runs()) {
            SampleTable table = new SampleTable(run);
            Stream.of(table.inputColumns, table.fineColumns, table.coarseColumns)
                    .forEach(columns::addAll);
        }
        return List.copyOf(columns);
    }

    private static List<String> names(String name, int size) {
        return size == 1
                ? List.of(name)
                : IntStream.range(0, size).mapToObj(i -> name + "[" + i + "]").toList();
    }

    void rows(Consumer<Row> out, Consumer<String> notes) {
        long expected = 0;
        for (LevelStatus level : run.results().status().levels()) {
            long end = run.results().level(level.level()).indices();
            expected += Math.max(end, level.samples() + level.failed());
            run.samples().read(level.level(), kept -> {
                for (int i = 0; i < kept.count() && kept.first() + i < end; i++, written++) {
                    out.accept(row(kept, i));
                }
                return kept.first() < end;
            });
        }
        if (written < expected) {
            notes.accept(run.results().name() + ": only " + Figures.count(written) + " of its "
                    + Figures.count(expected) + " samples are here; see \"Kept samples\" in docs/guides/results.md");
        }
    }

    private Row row(KeptSamples kept, int sample) {
        Row row = new Row()
                .with("level", kept.level())
                .with("index", kept.first() + sample)
                .with("failed", Double.isNaN(kept.fine(sample, 0)));
        block.moveTo(kept.level(), kept.first() + sample, 1, kept.coupled());
        Iterator<String> columns = inputColumns.iterator();
        for (Variable input : inputs) {
            for (int component = 0; component < input.size(); component++) {
                row.with(columns.next(), input.shown(input.value(block, 0, component)));
            }
        }
        for (int component = 0; component < fineColumns.size(); component++) {
            row.with(fineColumns.get(component), kept.fine(sample, component))
                    .with(coarseColumns.get(component), kept.coarse(sample, component));
        }
        return row;
    }
}
