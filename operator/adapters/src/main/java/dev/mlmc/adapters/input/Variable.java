package dev.mlmc.adapters.input;

import dev.mlmc.adapters.output.Numbers;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Input;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a simulator gets under one name: a declared input, or a column of a table.
 *
 * @param input the declared input's name
 * @param column the header, for a column of a table
 * @param position the number of its first component among those of all variables
 * @param vector whether the manifest gives it a size, even of 1
 * @param words if there are any, a drawn value is a place in this list of Strings and Doubles
 * @param whole whether it takes listed values that are all whole numbers
 */
public record Variable(
        String input,
        @Nullable String column,
        int position,
        int size,
        boolean vector,
        List<Object> words,
        boolean whole,
        Draw draw)
        implements Input {

    /** Draws one component for a block's sample. */
    public interface Draw {
        double value(Block block, int i, int component);
    }

    public Variable drawnBy(Draw other) {
        return new Variable(input, column, position, size, vector, words, whole, other);
    }

    public String name() {
        return column == null ? input : input + "." + column;
    }

    @Override
    public double value(Block block, int i, int component) {
        return draw.value(block, i, Objects.checkIndex(component, size));
    }

    @Override
    public String word(Block block, int i, int component) {
        return text(value(block, i, component));
    }

    /** What a drawn value stands for: a String, a Long if it is whole, or a Double. */
    public Object meaning(double drawn) {
        Object value = words.isEmpty() ? (Object) drawn : words.get((int) drawn);
        return value instanceof Double number && Numbers.isWhole(number) ? (Object) number.longValue() : value;
    }

    /** As results show a drawn value: a Double, or a String if the variable has words. */
    public Object shown(double drawn) {
        return words.isEmpty() ? (Object) drawn : text(drawn);
    }

    public String text(double drawn) {
        Object value = meaning(drawn);
        return value instanceof Double number ? Numbers.text(number) : value.toString();
    }
}
