package dev.mlmc.models.poisson;

import dev.mlmc.models.Trial;
import dev.mlmc.models.grid.Grid;
import dev.mlmc.models.grid.Team;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonTest {
    @AutoClose
    private final Team team = new Team(1);

    /**
     * On a ball about (a, b, c), u = x² + (R² - r²) with k = exp(x). The error of one ball depends on how it cuts the
     * cells, so the order shows in the mean over several.
     */
    @ParameterizedTest
    @CsvSource({"2, 32", "3, 12"})
    void convergesAtSecondOrder(int dimensions, int coarsest) throws Exception {
        double[] errors = new double[3];
        for (int level = 0; level < errors.length; level++) {
            Grid grid = new Grid(dimensions, coarsest << level);
            double[] logDiffusion = grid.newVertexValues();
            Arrays.setAll(logDiffusion, vertex -> (double) (vertex % (grid.cells() + 1)) / grid.cells());
            EmbeddedProblem problem = new EmbeddedProblem(grid, team);
            for (double radius : new double[] {0.31, 0.34, 0.37, 0.4}) {
                double c = dimensions == 2 ? 0 : 0.51;
                double integral = problem.integral(
                        (x, y, z) -> Math.hypot(x - 0.47, Math.hypot(y - 0.52, z - c)) - radius,
                        logDiffusion,
                        (x, y, z) -> Math.exp(x) * (2 * dimensions - 2 - 2 * 0.47),
                        (x, y, z) -> x * x);
                double volume = dimensions == 2 ? Math.PI * radius * radius : 4 * Math.PI * Math.pow(radius, 3) / 3;
                errors[level] += Math.abs(integral - volume * (0.47 * 0.47 + 3 * radius * radius / (dimensions + 2)));
            }
        }
        Trial.assertOrder(2, errors);
    }

    @Test
    void theDiscHasItsExactMean() throws Exception {
        new Trial("poisson", Map.of()).assertMean(Math.PI / 8 * meanRadiusPower(4), 0, 5000, 200, 50, 15);
    }

    @Test
    void theBallHasItsExactMean() throws Exception {
        new Trial("poisson", Map.of("dimensions", 3))
                .assertMean(4 * Math.PI / 45 * meanRadiusPower(5), 0, 1500, 100, 15, 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void popcornLevelsAreConsistent(int dimensions) throws Exception {
        new Trial(
                        "poisson",
                        Map.of("shape", "popcorn", "dimensions", dimensions, "boundary", "sine", "variance", 0.0625))
                .assertConsistent(1, 100);
    }

    private static double meanRadiusPower(int power) {
        return (Math.pow(0.25, power + 1) - Math.pow(0.2, power + 1)) / (power + 1) / 0.05;
    }
}
