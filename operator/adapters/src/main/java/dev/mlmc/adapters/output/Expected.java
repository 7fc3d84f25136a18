package dev.mlmc.adapters.output;

import java.util.List;
import java.util.Map;

/**
 * The values that one call must yield.
 *
 * @param outputs the names of one level's values
 * @param halves whether the coarse level's values follow the fine level's
 */
public record Expected(List<String> outputs, Halves halves) {

    /** A coupled simulator may go on returning two halves on the coarsest level, where the second is not needed. */
    public enum Halves {
        ONE,
        ONE_OR_TWO,
        TWO
    }

    /** How many values are used. */
    public int count() {
        return outputs.size() * (halves == Halves.TWO ? 2 : 1);
    }

    /** Whether a call may yield this many values. */
    public boolean admits(int values) {
        return values == count() || (halves == Halves.ONE_OR_TWO && values == 2 * count());
    }

    /** Reads a call's values, the fine level's first; {@code text} is shown if they are wrong. */
    public double[] read(List<String> words, String text) throws BadOutputException {
        if (words.isEmpty()) {
            throw new BadOutputException("expected " + this + ", but got nothing");
        }
        double[] values = new double[count()];
        for (int k = 0; k < words.size(); k++) {
            boolean unused = k >= values.length && admits(words.size());
            double value = unused ? 0 : Numbers.parse(words.get(k), text);
            if (k < values.length) {
                values[k] = value;
            }
        }
        if (!admits(words.size())) {
            throw new BadOutputException("expected " + this + ", but got " + words.size() + " in " + Text.quote(text));
        }
        return values;
    }

    /** The same from values by output name: one each, or the fine and the coarse one. */
    public double[] read(Map<String, List<String>> named, String text) throws BadOutputException {
        double[] values = new double[count()];
        for (int k = 0; k < outputs.size(); k++) {
            String name = outputs.get(k);
            List<String> words = named.get(name);
            if (words == null) {
                throw new BadOutputException(
                        "found no value named " + name + (text.isBlank() ? "" : " in " + Text.quote(text)));
            }
            double[] own = new Expected(List.of(name), halves).read(words, name + " = " + String.join(" ", words));
            for (int half = 0; half < own.length; half++) {
                values[half * outputs.size() + k] = own[half];
            }
        }
        return values;
    }

    @Override
    public String toString() {
        return count() + (count() == 1 ? " number" : " numbers") + (halves == Halves.TWO ? " (fine, then coarse)" : "");
    }
}
