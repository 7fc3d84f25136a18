package dev.mlmc.models.acoustic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlmc.models.Trial;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AcousticTest {

    /** With ρ = exp(cos πx) and p = cos πx cos πy, div(grad p / ρ) is known. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6})
    void differencesHaveTheirOrderInAVaryingMedium(int order) {
        double[] errors = new double[3];
        for (int level = 0; level < errors.length; level++) {
            int n = 16 << level;
            Medium medium = medium(n, order, x -> Math.cos(Math.PI * x));
            Wave wave = standingWave(medium);
            double[] image = new double[wave.pressure.length];
            medium.accelerate(wave.pressure, 1, wave);
            medium.compress(wave, 1, image);
            for (int c = 0; c < n * n; c++) {
                int j = c / n;
                double x = Math.PI * (c % n + 0.5) / n;
                double exact = -Math.PI
                        * Math.PI
                        * Math.exp(-Math.cos(x))
                        * Math.cos(Math.PI * (j + 0.5) / n)
                        * (2 * Math.cos(x) + Math.sin(x) * Math.sin(x));
                errors[level] = Math.max(errors[level], Math.abs(image[medium.cell(c % n, j)] - exact));
            }
        }
        Trial.assertOrder(order, errors);
    }

    @ParameterizedTest
    @CsvSource({
        "LEAPFROG, 2, 0.5, 2",
        "LEAPFROG, 4, 0.9, 2",
        "RUNGE_KUTTA, 4, 0.5, 4",
        "RUNGE_KUTTA, 6, 0.9, 4",
        "IMPLICIT_MIDPOINT, 4, 2, 2"
    })
    void aStandingWaveConvergesAtTheLesserOrder(Stepper.Kind kind, int order, double courant, int expected)
            throws Exception {
        double[] errors = new double[3];
        for (int level = 0; level < errors.length; level++) {
            Medium medium = medium(16 << level, order, x -> Math.log(2));
            Wave wave = standingWave(medium);
            int corner = medium.cell(0, 0);
            double exact = wave.pressure[corner] * Math.cos(Math.PI * 1.5);
            kind.on(medium).advance(wave, 1.5, courant);
            errors[level] = wave.pressure[corner] - exact;
        }
        Trial.assertOrder(expected, errors);
    }

    @Test
    void allMethodsAgreeOnASample() throws Exception {
        double reference = new Trial("acoustic", Map.of("order", 6, "stepper", "rungeKutta", "courant", 1))
                .sample(2, 1, false)
                .fine()[0];
        for (String stepper : List.of("leapfrog", "implicitMidpoint")) {
            Trial trial = new Trial("acoustic", Map.of("stepper", stepper, "courant", 0.5));
            assertThat(trial.sample(2, 1, false).fine()[0]).isCloseTo(reference, withinPercentage(2));
        }
    }

    @Test
    void levelsAreConsistent() throws Exception {
        new Trial("acoustic", Map.of()).assertConsistent(1, 150);
    }

    private static Medium medium(int cells, int order, DoubleUnaryOperator logDensityAtX) {
        int side = 2 * cells + 1;
        Medium medium = new Medium(cells, order);
        medium.setDensity(IntStream.range(0, side * side)
                .mapToDouble(v -> logDensityAtX.applyAsDouble(v % side / (2.0 * cells)))
                .toArray());
        return medium;
    }

    private static Wave standingWave(Medium medium) {
        Wave wave = medium.newWave();
        int n = medium.cells();
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                wave.pressure[medium.cell(i, j)] =
                        Math.cos(Math.PI * (i + 0.5) / n) * Math.cos(Math.PI * (j + 0.5) / n);
            }
        }
        return wave;
    }
}
