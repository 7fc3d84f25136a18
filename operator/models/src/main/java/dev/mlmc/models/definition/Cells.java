package dev.mlmc.models.definition;

import dev.mlmc.sdk.Parameters;

/** The levels of a model that runs on a square or a cube. */
public final class Cells {
    public static final Parameter<Integer> DIMENSIONS = Parameter.whole("dimensions", 2, 2, 3, "2 or 3");

    private Cells() {}

    public static Refinement of(Parameters given) {
        return DIMENSIONS.from(given) == 2 ? doubling(16, 7, 8192) : doubling(8, 5, 512);
    }

    public static Refinement doubling(int coarsest, int levels, int most) {
        return new Refinement(Parameter.whole("cells", coarsest, 4, most, "Cells along each side"), coarsest, levels);
    }
}
