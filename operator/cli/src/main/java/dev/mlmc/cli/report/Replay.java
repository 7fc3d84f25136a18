package dev.mlmc.cli.report;

import dev.mlmc.adapters.LoadedModel;
import dev.mlmc.adapters.Models;
import dev.mlmc.adapters.input.Variable;
import dev.mlmc.api.secret.Secrets;
import dev.mlmc.api.spec.PoolSpec;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.api.value.ParameterValues;
import dev.mlmc.core.spec.Groups;
import dev.mlmc.core.spec.Output;
import dev.mlmc.core.spec.Outputs;
import dev.mlmc.results.text.Figures;
import dev.mlmc.runtime.mapping.Messages;
import dev.mlmc.runtime.mapping.ModelShape;
import dev.mlmc.runtime.mapping.StudySpecs;
import dev.mlmc.runtime.worker.Blocks;
import dev.mlmc.runtime.worker.GroupBlock;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Input;
import dev.mlmc.sdk.Sampler;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One sample, computed again on this machine. A value is a number or an input's word, or a list for an input or output with a size.
 *
 * @param seed the sample's own, as text because many JSON readers would round it
 * @param coarse the outputs on the level below
 * @param group for the best linear estimator, whose level is the number of a group: the outputs on each of its levels
 */
public record Replay(
        int level,
        long index,
        String pool,
        String seed,
        Map<String, Object> parameters,
        Map<String, Object> inputs,
        Map<String, Object> fine,
        Map<String, Object> coarse,
        @Nullable String failure,
        @Nullable Map<String, Map<String, Object>> group) {
    private static final int SHOWN_COMPONENTS = 8;

    /** The model's relative paths start at the folder. Without a pool's name, the first pool stands in. */
    public static Replay run(RunSpec spec, Path folder, int level, long index, @Nullable String poolName) {
        LoadedModel model = Models.load(spec, folder).asSampledIn(spec);
        int levels = spec.usesBestLinear()
                ? Groups.count(model.shape().levels().size())
                : model.shape().levels().size();
        if (level < 0 || level >= levels) {
            throw new BadInputException("--level: must be from 0 to " + (levels - 1));
        }
        if (index < 0 || index >= 1L << 58) {
            throw new BadInputException("--index: must be at least 0 and below 2^58");
        }
        PoolSpec pool = spec.pools().stream()
                .filter(candidate -> poolName == null || candidate.name().equals(poolName))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--pool: the run has no pool " + poolName));
        Outputs outputs = StudySpecs.outputs(spec, ModelShape.of(model.shape()));
        Block block = Blocks.of(spec.seed(), outputs).moveTo(level, index, 1, level > 0);
        Map<String, Object> inputs = new LinkedHashMap<>();
        model.inputs()
                .forEach((name, input) ->
                        inputs.put(name, value(input.size(), k -> shown(input, input.value(block, 0, k)))));
        if (spec.usesBestLinear()) {
            return ofGroup(spec, model, pool, block, inputs);
        }
        String failure = compute(model, pool, block);
        Secrets secrets = Secrets.of(spec);
        return new Replay(
                level,
                index,
                pool.name(),
                Long.toString(block.randomness().seed(index)),
                secrets.hide(ParameterValues.of(
                                model.shape().levels().get(level).values()))
                        .asMap(),
                inputs,
                failure == null ? named(outputs, block.fine()) : Map.of(),
                failure == null && level > 0 ? named(outputs, block.coarse()) : Map.of(),
                failure == null ? null : secrets.hide(failure),
                null);
    }

    private static Replay ofGroup(
            RunSpec spec, LoadedModel model, PoolSpec pool, Block block, Map<String, Object> inputs) {
        int group = block.level();
        Outputs outputs = StudySpecs.outputs(spec, ModelShape.of(model.shape()));
        List<Integer> levels = Groups.levels(group);
        int width = levels.stream().mapToInt(pool::width).max().orElseThrow();
        Map<String, Map<String, Object>> values = new LinkedHashMap<>();
        String failure;
        try (Sampler sampler = model.start(pool.name(), 0, width, width)) {
            GroupBlock computed = GroupBlock.sample(sampler, block, group, levels, block.first(), 1);
            failure = Blocks.failure(block, 0);
            for (int at = 0; failure == null && at < levels.size(); at++) {
                values.put(Integer.toString(Groups.ascending(group).get(at)), named(outputs, computed.values(at, 0)));
            }
        } catch (Exception e) {
            failure = "The model cannot run here: " + Messages.of(e);
        }
        return new Replay(
                group,
                block.first(),
                pool.name(),
                Long.toString(block.randomness().seed(block.first())),
                Map.of(),
                inputs,
                Map.of(),
                Map.of(),
                failure == null ? null : Secrets.of(spec).hide(failure),
                values);
    }

    /** Returns why the sample failed, if it did. */
    private static @Nullable String compute(LoadedModel model, PoolSpec pool, Block block) {
        int width = pool.width(block.level());
        try (Sampler sampler = model.start(pool.name(), 0, width, width)) {
            sampler.sample(block);
        } catch (Exception e) {
            return "The model cannot run here: " + Messages.of(e);
        }
        return Blocks.failure(block, 0);
    }

    private static Map<String, Object> named(Outputs outputs, double[] values) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (Output output : outputs.all()) {
            int offset = outputs.offset(named.size());
            named.put(output.name(), value(output.size(), k -> values[offset + k]));
        }
        return named;
    }

    private static Object shown(Input input, double drawn) {
        return input instanceof Variable variable ? variable.shown(drawn) : drawn;
    }

    private static Object value(int size, IntFunction<Object> component) {
        return size == 1
                ? component.apply(0)
                : IntStream.range(0, size).mapToObj(component).toList();
    }

    public void print(PrintWriter out) {
        out.println("Sample " + index + (group == null ? " of level " : " of group ") + level + " on pool " + pool
                + ", with seed " + seed);
        print(out, "Parameters", parameters);
        print(out, "Inputs", inputs);
        print(out, "Outputs", fine);
        print(out, "Outputs on level " + (level - 1), coarse);
        if (group != null) {
            group.forEach((own, values) -> print(out, "Outputs on level " + own, values));
        }
        if (failure != null) {
            out.println();
            out.println("It failed: " + Figures.plain(failure.strip()).replace("\n", "\n    "));
        }
    }

    private static void print(PrintWriter out, String heading, Map<String, Object> values) {
        if (!values.isEmpty()) {
            out.println();
            out.println(heading);
        }
        values.forEach((name, value) -> {
            String text = value instanceof List<?> list && list.size() > SHOWN_COMPONENTS
                    ? list.subList(0, SHOWN_COMPONENTS) + " and " + (list.size() - SHOWN_COMPONENTS) + " more"
                    : String.valueOf(value);
            out.println(Figures.plain("  " + name + " = " + text));
        });
    }
}
