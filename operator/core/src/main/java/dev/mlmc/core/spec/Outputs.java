package dev.mlmc.core.spec;

import java.util.Arrays;
import java.util.List;

/**
 * A study's outputs, and where each is in a summary. The components are the model's values laid end to end, then one
 * indicator for each exceedance.
 *
 * @param quasiRandom whether consecutive indices take turns among scrambled copies of one quasi-random sequence
 */
public record Outputs(List<Output> all, boolean quasiRandom) {
    public Outputs {
        all = List.copyOf(all);
    }

    /** Plain numbers of which only the mean is wanted. */
    public static Outputs named(String... names) {
        return new Outputs(Arrays.stream(names).map(Output::scalar).toList(), false);
    }

    /** How many values the model yields on one level. */
    public int values() {
        return offset(all.size());
    }

    /** The first component of an output. */
    public int offset(int output) {
        int offset = 0;
        for (int before = 0; before < output; before++) {
            offset += all.get(before).size();
        }
        return offset;
    }

    /** The component that indicates an exceedance, by its position in its output's statistics. */
    public int indicator(int output, int statistic) {
        int component = values();
        for (int index = 0; index <= output && index < all.size(); index++) {
            List<Statistic> statistics = all.get(index).statistics();
            for (Statistic before : index < output ? statistics : statistics.subList(0, statistic)) {
                component += before.kind() == Statistic.Kind.EXCEEDANCE ? 1 : 0;
            }
        }
        return component;
    }

    public int components() {
        return indicator(all.size(), 0);
    }

    /** Whether moments alone say all that is asked. */
    public boolean arePlain() {
        for (Output output : all) {
            if (output.size() > 1 || !output.statistics().isEmpty()) {
                return false;
            }
        }
        return !quasiRandom;
    }
}
