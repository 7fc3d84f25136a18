package dev.mlmc.models.field;

import dev.mlmc.models.grid.Grid;
import dev.mlmc.models.grid.Team;
import java.util.Arrays;

/** One linear map from a line of values to a line of another length, applied along every axis in turn. */
final class SeparableTransform {
    private final int dimensions;
    private final int inputs;
    private final int outputs;
    private final LineMap map;
    private final Team team;
    private final double[][] stages;

    /** May overwrite its input. It is called from several threads. */
    interface LineMap {
        void apply(double[] in, double[] out);
    }

    /** Gives the input a line along x at a time, so that it need never be held whole. */
    interface Source {
        void read(int line, double[] into);
    }

    SeparableTransform(int dimensions, int inputs, int outputs, LineMap map, Team team) {
        this.dimensions = dimensions;
        this.inputs = inputs;
        this.outputs = outputs;
        this.map = map;
        this.team = team;
        stages = new double[dimensions - 1][];
        Arrays.setAll(
                stages,
                done -> new double
                        [Math.multiplyExact(Grid.power(outputs, done + 1), Grid.power(inputs, dimensions - done - 1))]);
    }

    static Source linesOf(double[] values) {
        return (line, into) -> System.arraycopy(values, line * into.length, into, 0, into.length);
    }

    void apply(Source source, double[] result) {
        for (int axis = 0; axis < dimensions; axis++) {
            pass(axis == 0 ? source : linesOf(stages[axis - 1]), axis < stages.length ? stages[axis] : result);
        }
    }

    /** The transformed axis goes last, which brings the next one to the front. */
    private void pass(Source source, double[] target) {
        int lines = target.length / outputs;
        team.split(lines, inputs, (from, to) -> {
            double[] in = new double[inputs];
            double[] out = new double[outputs];
            for (int line = from; line < to; line++) {
                source.read(line, in);
                map.apply(in, out);
                for (int k = 0; k < outputs; k++) {
                    target[k * lines + line] = out[k];
                }
            }
        });
    }
}
