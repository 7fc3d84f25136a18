package dev.mlmc.adapters.call;

import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Input;
import java.util.List;
import java.util.Map;

/** A block's inputs, drawn once for both halves and for every attempt. */
public final class InputTable {
    private final List<Column> columns;
    private final List<Input> sources;
    private final int width;
    private double[] values = new double[0];

    /**
     * One declared input.
     *
     * @param position the number of its first component among all inputs' components
     * @param vector whether the manifest gives it a size, even of 1
     */
    public record Column(String name, int position, int size, boolean vector) {}

    InputTable(List<Column> columns, Map<String, Input> inputs) {
        this.columns = columns;
        this.sources = List.copyOf(inputs.values());
        this.width = columns.stream().mapToInt(Column::size).sum();
    }

    public List<Column> columns() {
        return columns;
    }

    /** The components of all inputs. */
    public int width() {
        return width;
    }

    void draw(Block block) {
        if (values.length < block.size() * width) {
            values = new double[block.size() * width];
        }
        int next = 0;
        for (int i = 0; i < block.size(); i++) {
            for (Input source : sources) {
                for (int component = 0; component < source.size(); component++) {
                    values[next++] = source.value(block, i, component);
                }
            }
        }
    }

    double value(int i, int position) {
        return values[i * width + position];
    }
}
