package dev.mlmc.sdk;

import java.util.List;

/**
 * The outputs and levels of a model. An empty list leaves the choice to the manifest.
 *
 * @param outputs the names of the values that a sample yields, in order
 * @param levels the parameters of each level, coarsest first
 */
public record Description(List<String> outputs, List<Parameters> levels) {
    public Description {
        outputs = List.copyOf(outputs);
        levels = List.copyOf(levels);
    }
}
