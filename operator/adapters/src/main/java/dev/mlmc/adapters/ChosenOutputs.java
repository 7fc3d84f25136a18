package dev.mlmc.adapters;

import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Description;
import dev.mlmc.sdk.Model;
import dev.mlmc.sdk.Sampler;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Passes on those of a model's own outputs that the manifest lists, in the manifest's order. */
final class ChosenOutputs extends ForwardingSampler {
    private final Sampler sampler;
    private final int outputs;
    private final int[] positions;
    private @Nullable Block whole;

    private ChosenOutputs(Sampler sampler, int outputs, int[] positions) {
        this.sampler = sampler;
        this.outputs = outputs;
        this.positions = positions;
    }

    static Model of(Model model, Description own, Description chosen) {
        if (own.outputs().isEmpty()) {
            return model;
        }
        int[] positions = IntStream.range(0, chosen.outputs().size())
                .flatMap(k -> positions(own, chosen, k))
                .toArray();
        if (own.outputs().size() == 1 || own.outputs().equals(chosen.outputs())) {
            return model;
        }
        return setup -> new ChosenOutputs(model.start(setup), own.components(), positions);
    }

    /** Where a chosen output's values stand among the model's own. A model's only output may be given any name. */
    private static IntStream positions(Description own, Description chosen, int k) {
        String name = chosen.outputs().get(k);
        int found = own.outputs().size() == 1 && chosen.outputs().size() == 1
                ? 0
                : own.outputs().indexOf(name);
        if (found < 0) {
            throw new BadInputException("spec.outputs[" + k + "].name: \"" + name
                    + "\" is not among the model's outputs: " + String.join(", ", own.outputs()));
        }
        if (!own.sizes().get(found).equals(chosen.sizes().get(k))) {
            throw new BadInputException(
                    "spec.outputs[" + k + "].size: must be " + own.sizes().get(found) + ", as the model has it");
        }
        return IntStream.range(own.start(found), own.start(found + 1));
    }

    @Override
    public void sample(Block block) throws Exception {
        if (whole == null || whole.runSeed() != block.runSeed()) {
            whole = new Block(block.runSeed(), outputs, block.sampling());
        }
        int size = block.size();
        sampler.sample(whole.moveTo(block.level(), block.first(), size, block.coupled())
                .onStream(block.stream()));
        for (int k = 0; k < positions.length; k++) {
            System.arraycopy(whole.fine(), positions[k] * size, block.fine(), k * size, size);
            System.arraycopy(whole.coarse(), positions[k] * size, block.coarse(), k * size, size);
        }
        whole.failures().forEach(block::fail);
    }

    @Override
    Sampler delegate() {
        return sampler;
    }
}
