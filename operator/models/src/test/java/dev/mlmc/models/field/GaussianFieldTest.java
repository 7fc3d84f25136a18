package dev.mlmc.models.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlmc.models.grid.Grid;
import dev.mlmc.models.grid.Team;
import dev.mlmc.sdk.ParameterException;
import dev.mlmc.sdk.random.LevelRandomness;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianFieldTest {
    @AutoClose
    private final Team team = new Team(1);

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.01, 0.3, 1, 4})
    void maternHasItsClosedForms(double r) {
        double z = Math.sqrt(5) * r / 0.5;
        assertThat(matern(0.5).applyAsDouble(r)).isCloseTo(2 * Math.exp(-r / 0.5), within(1e-12));
        assertThat(matern(2.5).applyAsDouble(r)).isCloseTo(2 * (1 + z + z * z / 3) * Math.exp(-z), within(1e-12));
    }

    /** A field is linear in its noise, so unit vectors give its covariance with no sampling error. */
    @ParameterizedTest
    @CsvSource({
        "CIRCULANT, EXPONENTIAL, 0.1, 1, 2, 8, 1e-8",
        "CIRCULANT, EXPONENTIAL, 1, 1, 2, 5, 1e-8",
        "CIRCULANT, EXPONENTIAL, 0.3, 1, 3, 4, 1e-8",
        "CIRCULANT, MATERN, 0.3, 2, 2, 8, 1e-8",
        "CIRCULANT, POWERED_EXPONENTIAL, 0.15, 1, 2, 8, 1e-8",
        "KARHUNEN_LOEVE, MATERN, 0.5, 2.5, 2, 8, 0.002",
        "KARHUNEN_LOEVE, MATERN, 1, 2.5, 3, 4, 0.005",
        "KARHUNEN_LOEVE, EXPONENTIAL, 1, 1, 2, 8, 0.15"
    })
    void theCovarianceIsTheFormula(
            FieldSpec.Method method,
            Covariance.Kind kind,
            double length,
            double smoothness,
            int dimensions,
            int cells,
            double tolerance)
            throws Exception {
        Covariance covariance = new Covariance(kind, 2, length, smoothness, 1.8);
        Grid grid = new Grid(dimensions, cells);
        GaussianField field = new FieldSpec(covariance, method, 153, dimensions).on(grid, team);
        double[] values = grid.newVertexValues();
        double[] withAnchor = grid.newVertexValues();
        long[] draws = {1};
        for (long draw = 0; draw < draws[0]; draw++) {
            long unit = draw;
            field.sample(
                    (first, count, out) -> {
                        draws[0] = Math.max(draws[0], first + count);
                        Arrays.setAll(out, i -> first + i == unit ? 1 : 0);
                    },
                    values);
            Arrays.setAll(withAnchor, vertex -> withAnchor[vertex] + values[vertex] * values[1]);
        }
        int side = cells + 1;
        DoubleUnaryOperator formula = covariance.function();
        for (int vertex = 0; vertex < values.length; vertex++) {
            double distance =
                    Math.hypot(vertex % side - 1, Math.hypot(vertex / side % side, Math.floorDiv(vertex, side * side)));
            assertThat(withAnchor[vertex]).isCloseTo(formula.applyAsDouble(distance / cells), within(tolerance));
        }
    }

    /** Whittle's field has the formula's covariance only in the limit, and least nearly within one cell. */
    @ParameterizedTest
    @CsvSource({"CIRCULANT, EXPONENTIAL, 2, 16, 2000", "SPDE, MATERN, 2, 24, 500", "SPDE, EXPONENTIAL, 3, 12, 150"})
    void sampledCovariancesMatch(FieldSpec.Method method, Covariance.Kind kind, int dimensions, int cells, int samples)
            throws Exception {
        Covariance covariance = new Covariance(kind, 2, 1.0 / 6, 1, 1);
        Grid grid = new Grid(dimensions, cells);
        GaussianField field = new FieldSpec(covariance, method, 1, dimensions).on(grid, team);
        double[] values = grid.newVertexValues();
        double[] byLag = new double[cells / 2];
        int lines = values.length / (cells + 1);
        for (int index = 0; index < samples; index++) {
            field.sample(Noise.of(new LevelRandomness(1, 0), index), values);
            for (int line = 0; line < lines; line++) {
                for (int lag = 0; lag < byLag.length; lag++) {
                    byLag[lag] += values[line * (cells + 1)] * values[line * (cells + 1) + lag] / lines / samples;
                }
            }
        }
        for (int lag = dimensions == 3 ? 2 : 0; lag < byLag.length; lag++) {
            assertThat(byLag[lag])
                    .as("lag %d", lag)
                    .isCloseTo(covariance.function().applyAsDouble((double) lag / cells), within(0.15));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCoarsenedFieldHasTheLawOfTheLevelBelow(FieldSpec.Method method) throws Exception {
        FieldSpec spec = new FieldSpec(new Covariance(Covariance.Kind.MATERN, 1, 0.15, 1, 1), method, 40, 2);
        Grid fineGrid = new Grid(2, 8);
        Grid coarseGrid = new Grid(2, 4);
        GaussianField fine = spec.on(fineGrid, team);
        GaussianField coarse = spec.on(coarseGrid, team);
        double[] fineValues = fineGrid.newVertexValues();
        double[] coarsened = coarseGrid.newVertexValues();
        double[] own = coarseGrid.newVertexValues();
        double[] difference = new double[own.length * own.length];
        for (int draw = 0; draw < 32 * 32; draw++) {
            int unit = draw;
            Noise noise = (first, count, out) -> Arrays.setAll(out, i -> first + i == unit ? 1 : 0);
            fine.sample(noise, fineValues);
            fine.coarsen(fineGrid, fineValues, coarse, coarseGrid, coarsened);
            coarse.sample(noise, own);
            int n = own.length;
            Arrays.setAll(
                    difference, k -> difference[k] + coarsened[k / n] * coarsened[k % n] - own[k / n] * own[k % n]);
        }
        assertThat(Arrays.stream(difference).map(Math::abs).max().orElseThrow()).isLessThan(1e-7);
    }

    @Test
    void aCovarianceThatCannotBeEmbeddedIsRefused() {
        Covariance covariance = new Covariance(Covariance.Kind.MATERN, 1, 50, 2, 1);
        assertThatThrownBy(() -> CirculantEmbedding.of(covariance, new Grid(2, 4), team))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining("use sampler karhunenLoeve");
    }

    private static DoubleUnaryOperator matern(double smoothness) {
        return new Covariance(Covariance.Kind.MATERN, 2, 0.5, smoothness, 1).function();
    }
}
