package dev.mlmc.models.gbm;

import dev.mlmc.sdk.Block;
import java.util.Arrays;

/**
 * Increments for Sobol points, whose first dimensions are the most evenly spread. The first gives the path's end, the
 * next its middle, and so on down to a few knots. Pseudo-random draws fill in the steps between knots.
 */
final class BrownianBridge implements Increments {
    private static final int MAX_SPANS = 32;

    private final Increments independent = new Increments.Independent();
    private final double[][] knots = new double[MAX_SPANS + 1][];
    private final double[] scratch = PathSampler.column();
    private final double[] remaining = PathSampler.column();
    private int steps;
    private int spans;
    private int span;

    BrownianBridge() {
        Arrays.setAll(knots, knot -> PathSampler.column());
    }

    @Override
    public void begin(Block block, int steps) {
        this.steps = steps;
        spans = Math.min(steps, MAX_SPANS);
        span = 0;
        if (steps == 0) {
            return;
        }
        int size = block.size();
        int draw = -1;
        block.normals(draw--, scratch);
        Columns.combine(knots[0], 1, scratch, Math.sqrt(steps), knots[spans], size);
        for (int reach = Integer.highestOneBit(spans); reach > 0; reach /= 2) {
            for (int knot = reach; knot < spans; knot += 2 * reach) {
                int right = Math.min(knot + reach, spans);
                double before = stepAt(knot) - stepAt(knot - reach);
                double after = stepAt(right) - stepAt(knot);
                double width = before + after;
                block.normals(draw--, scratch);
                Columns.combine(knots[knot - reach], after / width, knots[right], before / width, knots[knot], size);
                Columns.combine(knots[knot], 1, scratch, Math.sqrt(before * after / width), knots[knot], size);
            }
        }
    }

    @Override
    public void next(Block block, int step, double[] out) {
        int size = block.size();
        if (step == stepAt(span)) {
            span++;
            Columns.combine(knots[span], 1, knots[span - 1], -1, remaining, size);
        }
        double left = stepAt(span) - step;
        independent.next(block, step, out);
        Columns.combine(remaining, 1 / left, out, Math.sqrt(1 - 1 / left), out, size);
        Columns.combine(remaining, 1, out, -1, remaining, size);
    }

    @Override
    public int detailDraw(int step) {
        return steps == spans ? -1 - spans - step : independent.detailDraw(step);
    }

    private int stepAt(int knot) {
        return (int) ((long) knot * steps / spans);
    }
}
