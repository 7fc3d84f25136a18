import dev.mlmc.sdk.Input;
import dev.mlmc.sdk.Model;
import dev.mlmc.sdk.Sampler;
import dev.mlmc.sdk.Setup;

/** The largest displacement before t = 10 of a mass that drops from rest on a spring. */
public final class Spring implements Model {
    private static final double GRAVITY = 9.8;

    @Override
    public Sampler start(Setup setup) {
        double mass = setup.parameters().number("mass", 1);
        Input stiffness = setup.input("stiffness");
        int[] steps = setup.levels().stream().mapToInt(level -> level.integer("steps", 1)).toArray();
        return block -> {
            for (int i = 0; i < block.size(); i++) {
                double pull = stiffness.value(block, i) / mass;
                block.fine()[i] = largest(pull, steps[block.level()]);
                if (block.coupled()) {
                    block.coarse()[i] = largest(pull, steps[block.level() - 1]);
                }
            }
        };
    }

    private static double largest(double pull, int steps) {
        double dt = 10.0 / steps;
        double x = 0;
        double velocity = GRAVITY * dt / 2;
        double largest = 0;
        for (int step = 0; step < steps; step++) {
            x += velocity * dt;
            velocity += (GRAVITY - pull * x) * dt;
            largest = Math.max(largest, x);
        }
        return largest;
    }
}
