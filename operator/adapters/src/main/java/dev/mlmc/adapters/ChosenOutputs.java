package dev.mlmc.adapters;

import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Model;
import dev.mlmc.sdk.Sampler;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes on those of a model's own outputs that the manifest lists, in the manifest's order. */
final class ChosenOutputs implements Sampler {
    private final Sampler sampler;
    private final int outputs;
    private final int[] positions;
    private @Nullable Block whole;

    private ChosenOutputs(Sampler sampler, int outputs, int[] positions) {
        this.sampler = sampler;
        this.outputs = outputs;
        this.positions = positions;
    }

    static Model of(Model model, List<String> own, List<String> chosen) {
        int[] positions = positions(own, chosen);
        if (own.size() <= 1 || own.equals(chosen)) {
            return model;
        }
        return setup -> new ChosenOutputs(model.start(setup), own.size(), positions);
    }

    /** Where each chosen output stands among the model's own. A model's only output may be given any name. */
    private static int[] positions(List<String> own, List<String> chosen) {
        boolean byOrder = own.isEmpty() || (own.size() == 1 && chosen.size() == 1);
        int[] positions = new int[chosen.size()];
        for (int k = 0; k < positions.length; k++) {
            positions[k] = byOrder ? k : own.indexOf(chosen.get(k));
            if (positions[k] < 0) {
                throw new BadInputException("spec.outputs[" + k + "].name: \"" + chosen.get(k)
                        + "\" is not among the model's outputs: " + String.join(", ", own));
            }
        }
        return positions;
    }

    @Override
    public void sample(Block block) throws Exception {
        if (whole == null || whole.runSeed() != block.runSeed()) {
            whole = new Block(block.runSeed(), outputs);
        }
        int size = block.size();
        sampler.sample(whole.moveTo(block.level(), block.first(), size, block.coupled()));
        for (int k = 0; k < positions.length; k++) {
            System.arraycopy(whole.fine(), positions[k] * size, block.fine(), k * size, size);
            System.arraycopy(whole.coarse(), positions[k] * size, block.coarse(), k * size, size);
        }
        whole.failures().forEach(block::fail);
    }

    @Override
    public int maxBlockSize() {
        return sampler.maxBlockSize();
    }

    @Override
    public void close() {
        sampler.close();
    }
}
