package dev.mlmc.models.darcy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlmc.models.Trial;
import dev.mlmc.models.field.Covariance;
import dev.mlmc.models.field.FieldSampler;
import dev.mlmc.models.field.FieldSpec;
import dev.mlmc.models.grid.EllipticSolver;
import dev.mlmc.models.grid.Grid;
import dev.mlmc.models.grid.Team;
import dev.mlmc.sdk.Block;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DarcyTest {
    @AutoClose
    private final Team team = new Team(1);

    /** With k = exp(x + y + z), the pressure 1 - x + sin(πx) cos(πy) cos(πz) needs this source. In 2D, z is 0. */
    @ParameterizedTest
    @CsvSource({"2, 15", "3, 7"})
    void convergesAtSecondOrder(int dimensions, int coarsest) throws Exception {
        double[] errors = new double[3];
        for (int level = 0; level < errors.length; level++) {
            Grid grid = new Grid(dimensions, coarsest << level);
            int side = grid.cells() + 1;
            double[] logPermeability = grid.newVertexValues();
            Arrays.setAll(logPermeability, v -> (double) (v % side + v / side % side + v / side / side) / grid.cells());
            EllipticSolver solver = new FlowCell(grid, team).assemble(logPermeability);
            double[] exact = grid.newCellValues();
            grid.forEachCell((cell, i, j, k) -> {
                double x = Math.PI * grid.centre(i);
                double y = Math.PI * grid.centre(j);
                double z = dimensions == 2 ? 0 : Math.PI * grid.centre(k);
                double wave = Math.sin(x) * Math.cos(y) * Math.cos(z);
                double slopes =
                        -1 + Math.PI * (Math.cos(x) * Math.cos(y) * Math.cos(z) - Math.sin(x) * Math.sin(y + z));
                exact[cell] = 1 - x / Math.PI + wave;
                solver.rightSide()[cell] += grid.cellVolume()
                        * Math.exp((x + y + z) / Math.PI)
                        * (dimensions * Math.PI * Math.PI * wave - slopes);
            });
            solver.solve(1e-11);
            errors[level] = IntStream.range(0, exact.length)
                    .mapToDouble(c -> Math.abs(exact[c] - solver.solution()[c]))
                    .max()
                    .orElseThrow();
        }
        Trial.assertOrder(2, errors);
    }

    @ParameterizedTest
    @CsvSource({"2, 32", "2, 100", "2, 256", "3, 16", "3, 32"})
    void iterationsDoNotGrowWithTheGridAtLogVarianceFour(int dimensions, int cells) throws Exception {
        FieldSpec spec = new FieldSpec(
                new Covariance(Covariance.Kind.EXPONENTIAL, 4, 0.1, 1, 1), FieldSpec.Method.CIRCULANT, 1, dimensions);
        Block block = new Block(1, 1).moveTo(0, 0, 3, false);
        try (FieldSampler sampler = new FieldSampler(
                spec,
                new int[] {cells},
                1,
                (grid, threads) -> (field, random, outputs) ->
                        outputs[0] = new FlowCell(grid, threads).assemble(field).solve(1e-8))) {
            sampler.sample(block);
        }
        assertThat(Arrays.stream(block.fine()).max().orElseThrow()).isBetween(1.0, 14.0);
    }

    @Test
    void uniformRockHasALinearPressure() throws Exception {
        Trial trial = new Trial("darcy", Map.of("variance", 0, "dimensions", 3, "pointX", 0.02, "pressureField", 2));
        assertThat(trial.output("flux").sample(0, 1, false).fine()[0]).isCloseTo(1, within(1e-7));
        assertThat(trial.output("pressure").sample(0, 1, false).fine()[0]).isCloseTo(0.98, within(1e-7));
        assertThat(trial.output("pressureField[5]").sample(0, 1, false).fine()[0])
                .isCloseTo(0.25, within(1e-7));
    }

    @Test
    void theMeanLogFluxIsZeroByDuality() throws Exception {
        new Trial("darcy", Map.of()).output("logFlux").assertMean(0, 0, 3000, 200, 40);
    }

    @ParameterizedTest
    @CsvSource({
        "circulant, exponential, 2",
        "karhunenLoeve, exponential, 2",
        "spde, matern, 2",
        "circulant, exponential, 3"
    })
    void levelsAreConsistent(String sampler, String covariance, int dimensions) throws Exception {
        new Trial("darcy", Map.of("sampler", sampler, "covariance", covariance, "dimensions", dimensions))
                .levels("cells", 8, 16)
                .assertConsistent(1, 150);
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "3, 2"})
    void moreSlotsGiveTheSameBits(int dimensions, int level) throws Exception {
        Trial trial = new Trial("darcy", Map.of("dimensions", dimensions));
        assertThat(trial.slots(3).sample(level, 2, false).fine())
                .isEqualTo(trial.slots(1).sample(level, 2, false).fine());
    }
}
