package dev.mlmc.models.definition;

import dev.mlmc.sdk.ParameterException;
import dev.mlmc.sdk.Parameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Levels that differ in one count, of steps or cells, which doubles unless the manifest says otherwise. */
public final class Refinement {
    /** The level parameter that carries a level's prior, for a model that acts it out. */
    public static final String PRIOR = "prior";

    private static final int MAX_RATIO = 256;

    private final Parameter<Integer> count;
    private final int coarsest;
    private final int levels;

    public Refinement(Parameter<Integer> count, int coarsest, int levels) {
        this.count = count;
        this.coarsest = coarsest;
        this.levels = levels;
    }

    public List<Parameters> defaults() {
        return IntStream.range(0, levels)
                .mapToObj(level -> new Parameters(Map.of(count.name(), coarsest << level)))
                .toList();
    }

    /** The count on each level. Each is a multiple of the one before, so that the grids nest. */
    public int[] counts(List<Parameters> given) {
        int[] counts = new int[given.size()];
        for (int level = 0; level < counts.length; level++) {
            Parameters fallback = new Parameters(Map.of(count.name(), level == 0 ? coarsest : 2 * counts[level - 1]));
            counts[level] = count.from(complete(given.get(level), fallback, List.of(count)));
            if (level > 0 && !nests(counts[level], counts[level - 1])) {
                throw new ParameterException(
                        count.name(),
                        "must be 2 to %d whole times that of the level before, but level %d has %d after %d"
                                .formatted(MAX_RATIO, level, counts[level], counts[level - 1]));
            }
        }
        return counts;
    }

    /** A level's checked parameters, with the fallback for those that it leaves out. */
    public static Parameters complete(Parameters level, Parameters fallback, List<Parameter<?>> declared) {
        Map<String, Object> values = new HashMap<>(fallback.values());
        values.putAll(level.values());
        values.remove(PRIOR);
        Parameters complete = new Parameters(values);
        Parameter.check(complete, declared);
        return complete;
    }

    private static boolean nests(int fine, int coarse) {
        return fine > coarse && fine % coarse == 0 && fine / coarse <= MAX_RATIO;
    }
}
