package dev.mlmc.models.field;

import dev.mlmc.models.grid.Grid;
import dev.mlmc.models.grid.Team;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Sampler;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;

/** Samples a field on a level and the one below, and runs a model's simulation on each. Grids are set up on first use. */
public final class FieldSampler implements Sampler {
    private final FieldSpec spec;
    private final List<Grid> grids;
    private final BiFunction<Grid, Team, Simulation> simulations;
    private final Team team;
    private final Map<Integer, Level> levels = new HashMap<>();

    /** A deterministic solver on one grid. */
    public interface Simulation {
        /**
         * Computes the outputs from the field at the vertices.
         *
         * @param random for what else is random; both halves of a sample get the same numbers
         * @throws ArithmeticException if this sample cannot be computed
         */
        void run(double[] field, RandomGenerator random, double[] outputs) throws InterruptedException;
    }

    /** The cells are those of each level's field. */
    public FieldSampler(FieldSpec spec, int[] cells, int slots, BiFunction<Grid, Team, Simulation> simulations) {
        this.spec = spec;
        this.simulations = simulations;
        grids = Arrays.stream(cells)
                .mapToObj(count -> new Grid(spec.dimensions(), count))
                .toList();
        grids.forEach(spec::check);
        team = new Team(slots);
    }

    @Override
    public void sample(Block block) throws InterruptedException {
        Level fine = levels.computeIfAbsent(block.level(), Level::new);
        for (int i = 0; i < block.size(); i++) {
            Team.checkInterrupt();
            try {
                fine.field.sample(Noise.of(block.randomness(), block.first() + i), fine.vertices);
                fine.simulate(block, i, block.fine());
                if (block.coupled()) {
                    Level coarse = levels.computeIfAbsent(block.level() - 1, Level::new);
                    fine.field.coarsen(fine.grid, fine.vertices, coarse.field, coarse.grid, coarse.vertices);
                    coarse.simulate(block, i, block.coarse());
                }
            } catch (ArithmeticException e) {
                block.fail(i, String.valueOf(e.getMessage()));
            }
        }
    }

    @Override
    public int maxBlockSize() {
        return 64;
    }

    @Override
    public void close() {
        team.close();
    }

    private final class Level {
        final Grid grid;
        final GaussianField field;
        final Simulation simulation;
        final double[] vertices;

        Level(int level) {
            grid = grids.get(level);
            field = spec.on(grid, team);
            simulation = simulations.apply(grid, team);
            vertices = grid.newVertexValues();
        }

        void simulate(Block block, int i, double[] half) throws InterruptedException {
            double[] outputs = new double[block.outputs()];
            simulation.run(vertices, block.random(i), outputs);
            for (int k = 0; k < outputs.length; k++) {
                half[k * block.size() + i] = outputs[k];
            }
        }
    }
}
