package dev.mlmc.sdk;

import java.util.Collections;
import java.util.List;

/**
 * The outputs and levels of a model. An empty list leaves the choice to the manifest.
 *
 * @param outputs the names of what a sample yields, in order
 * @param sizes the number of values in each output; in a {@link Block} they are laid end to end
 * @param levels the parameters of each level, coarsest first
 */
public record Description(List<String> outputs, List<Integer> sizes, List<Parameters> levels) {
    public Description {
        outputs = List.copyOf(outputs);
        sizes = List.copyOf(sizes);
        levels = List.copyOf(levels);
        if (sizes.size() != outputs.size() || sizes.stream().anyMatch(size -> size < 1)) {
            throw new IllegalArgumentException("each of " + outputs + " needs a positive size, not " + sizes);
        }
    }

    /** Outputs of one value each. */
    public Description(List<String> outputs, List<Parameters> levels) {
        this(outputs, Collections.nCopies(outputs.size(), 1), levels);
    }

    /** The values of all outputs, which is {@link Block#outputs()}. */
    public int components() {
        return start(outputs.size());
    }

    /** The number of an output's first value among all. */
    public int start(int output) {
        int start = 0;
        for (int k = 0; k < output; k++) {
            start += sizes.get(k);
        }
        return start;
    }

    /** The name of one of all values, as in {@code flux} or {@code pressure[3]}. */
    public String label(int component) {
        int rest = component;
        int output = 0;
        while (rest >= sizes.get(output)) {
            rest -= sizes.get(output++);
        }
        return outputs.get(output) + (sizes.get(output) == 1 ? "" : "[" + rest + "]");
    }
}
