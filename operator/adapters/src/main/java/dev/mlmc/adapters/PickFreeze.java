package dev.mlmc.adapters;

import dev.mlmc.adapters.call.Stepwise;
import dev.mlmc.adapters.input.Variable;
import dev.mlmc.api.spec.Factors;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.spec.input.InputSpec;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Description;
import dev.mlmc.sdk.Input;
import dev.mlmc.sdk.Model;
import dev.mlmc.sdk.Sampler;
import dev.mlmc.sdk.Setup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Evaluates each sample as Sobol' indices need it: on its own inputs and seed, on a second draw of both, and for each factor on its
 * own with that factor picked from the second draw. The seed stays frozen then, as one more input would.
 *
 * <p>The block gets the model's values, and then for each output that wants indices its values in the other evaluations.
 */
final class PickFreeze extends ForwardingSampler {
    /** No manifest has a seed with this bit flipped. Stored runs depend on it. */
    private static final long SECOND_DRAW = 1L << 62;

    private static final int NONE = -1;

    private final List<String> factors;
    private final int values;
    private final int[] wanted;
    private final Sampler sampler;
    private Block own;
    private Block second;
    private int picked = NONE;

    private PickFreeze(Model model, RunSpec spec, Description shape, Setup setup) throws Exception {
        factors = Factors.of(spec);
        values = shape.components();
        wanted = IntStream.range(0, spec.outputs().size())
                .filter(output -> spec.outputs().get(output).wantsSensitivity())
                .map(shape::start)
                .toArray();
        own = new Block(spec.seed(), values);
        second = new Block(spec.seed() ^ SECOND_DRAW, values);
        Map<String, String> factorOf =
                spec.inputs().stream().collect(Collectors.toMap(InputSpec::name, InputSpec::factor));
        Map<String, Input> inputs = new LinkedHashMap<>();
        setup.inputs().forEach((name, input) -> {
            Variable variable = (Variable) input;
            inputs.put(name, pickable(variable, factors.indexOf(factorOf.get(variable.input()))));
        });
        sampler = model.start(new Setup(
                setup.parameters(),
                setup.levels(),
                inputs,
                setup.pool(),
                setup.firstSlot(),
                setup.slots(),
                setup.workerSlots()));
    }

    /** The model itself, unless an output has the statistic sensitivity. */
    static Model around(Model model, RunSpec spec, Description shape) {
        return Factors.of(spec).isEmpty() ? model : setup -> new PickFreeze(model, spec, shape, setup);
    }

    private Variable pickable(Variable variable, int factor) {
        return variable.drawnBy((block, i, component) -> picked == factor
                ? variable.value(second, (int) (block.first() + i - second.first()), component)
                : variable.value(block, i, component));
    }

    @Override
    public void sample(Block block) throws Exception {
        if (own.runSeed() != block.runSeed() || own.sampling() != block.sampling()) {
            own = new Block(block.runSeed(), values, block.sampling());
            // Two scramblings of the same quasi-random points would not fill the space of pairs, so this draw is always
            // random.
            second = new Block(block.runSeed() ^ SECOND_DRAW, values);
        }
        picked = NONE;
        evaluate(own, block);
        System.arraycopy(own.fine(), 0, block.fine(), 0, values * block.size());
        System.arraycopy(own.coarse(), 0, block.coarse(), 0, values * block.size());
        own.failures().forEach(block::fail);
        for (int turn = 0; turn <= factors.size() && block.failures().size() < block.size(); turn++) {
            picked = turn - 1;
            Block room = picked == NONE ? second : own;
            evaluate(room, block);
            passOn(room, block, turn);
        }
        if (sampler instanceof Stepwise steps) {
            steps.endBlock();
        }
    }

    private void evaluate(Block room, Block block) throws Exception {
        room.moveTo(block.level(), block.first(), block.size(), block.coupled());
        if (sampler instanceof Stepwise steps) {
            steps.step(room);
        } else {
            sampler.sample(room);
        }
    }

    private void passOn(Block room, Block block, int turn) {
        int size = block.size();
        for (int k = 0; k < wanted.length; k++) {
            int to = (values + k * (1 + factors.size()) + turn) * size;
            System.arraycopy(room.fine(), wanted[k] * size, block.fine(), to, size);
            System.arraycopy(room.coarse(), wanted[k] * size, block.coarse(), to, size);
        }
        String drawn = picked == NONE ? "all inputs" : factors.get(picked);
        room.failures()
                .forEach((i, message) ->
                        block.fail(i, message + "\nThis was for sensitivity, with " + drawn + " drawn anew."));
    }

    @Override
    Sampler delegate() {
        return sampler;
    }
}
