package dev.mlmc.core.bias;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mlmc.core.spec.Hierarchy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BiasModelTest {
    private static final double[] UNEVEN = {16, 32, 64, 80, 100};

    private static List<Steps> readings(String name, double... values) {
        Map<String, List<Double>> parameters =
                Map.of(name, Arrays.stream(values).boxed().toList());
        return Steps.candidates(new Hierarchy(Hierarchy.Kind.REFINEMENT, parameters, null, null, false), values.length);
    }

    /** Corrections known to 1%, of the bias that a level has. */
    private static List<Correction> sharp(int levels, IntToDoubleFunction bias) {
        List<Correction> corrections = new ArrayList<>();
        for (int level = 1; level < levels; level++) {
            double mean = bias.applyAsDouble(level - 1) - bias.applyAsDouble(level);
            corrections.add(new Correction(level, 1001, mean, 0.01 * Math.abs(mean), 0.1 * mean * mean, 1000));
        }
        return corrections;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2, 4})
    void findsTheBiasOnUnevenCells(double order) {
        BiasModel model =
                new BiasModel(readings("cells", UNEVEN), null, sharp(5, level -> Math.pow(UNEVEN[level], -order)));

        assertThat(model.bias(4, 0)).isCloseTo(Math.pow(100, -order), withinPercentage(15));
        assertThat(model.lowerBound(4, 0)).isLessThan(1.05 * Math.pow(100, -order));
        assertThat(model.convergence().steps().parameter()).isEqualTo("cells");
        assertThat(model.convergence().basis()).isEqualTo(Convergence.Basis.FITTED);
    }

    @Test
    void tellsCountsStepsAndIndicesApart() {
        assertThat(readings("n", 10, 20, 30).get(0).reading()).isEqualTo(Steps.Reading.COUNT);
        assertThat(readings("h", 1, 0.1, 0.01).get(0).reading()).isEqualTo(Steps.Reading.STEP);
        assertThat(readings("refinements", 3, 4, 5).get(0).reading()).isEqualTo(Steps.Reading.INDEX);
        assertThat(readings("coarsenings", 2, 1, 0)).extracting(Steps::reading).containsExactly(Steps.Reading.INDEX);
        assertThat(readings("model", 2, 7, 3)).extracting(Steps::reading).containsExactly(Steps.Reading.INDEX);
    }

    @ParameterizedTest
    @CsvSource({"1, 2, CONTRADICTED", "2, 1, CONTRADICTED", "2, 2, STATED"})
    void checksAStatedOrder(double order, double stated, Convergence.Basis basis) {
        BiasModel model =
                new BiasModel(readings("n", 1, 2, 4, 8), stated, sharp(4, level -> Math.pow(2, -order * level)));

        assertThat(model.convergence().basis()).isEqualTo(basis);
        assertThat(model.bias(3, 0)).isCloseTo(Math.pow(8, -order), withinPercentage(25));
    }

    @Test
    void extrapolationLeavesTheNextTerm() {
        BiasModel model = new BiasModel(
                readings("n", 1, 2, 4, 8), 1.0, sharp(4, level -> Math.pow(2, -level) + 0.3 * Math.pow(4, -level)));

        assertThat(model.bias(3, 1)).isBetween(0.6 / 64, 0.2 * model.bias(3, 0));
    }

    @Test
    void correctionsThatGrowHaveNoOrder() {
        BiasModel model =
                new BiasModel(readings("n", 4, 8, 16), null, sharp(3, level -> 1 - 1e-5 * Math.pow(4, level)));

        assertThat(model.convergence().basis()).isEqualTo(Convergence.Basis.NONE);
    }

    @ParameterizedTest
    @CsvSource({"0.025, 1", "0.225, -1"})
    void aNoisyCorrectionBelowTheLawErrsOnTheSideOfTheBias(double measured, int side) {
        List<Correction> corrections = sharp(3, level -> Math.pow(2, -level));
        corrections.add(new Correction(3, 4, measured, 0.1, 0.04, 3));
        BiasModel model = new BiasModel(readings("n", 1, 2, 4, 8), 1.0, corrections);

        // The true correction and the bias are both 1/8, so the sum is 0.1 short or long.
        assertThat(model.biasTimesSamplingError(0, 3, 0)).isCloseTo(side * 0.1 / 8, withinPercentage(25));
        assertThat(model.biasTimesSamplingError(0, 2, 0)).isCloseTo(0, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"1, true, 0", "16, false, 3"})
    void oneSmallSampleDoesNotShowThatLevelCorrectionsFall(int count, boolean isInDoubt, int witness) {
        List<Correction> corrections = List.of(
                new Correction(1, 128, 1, 0.05, 0.33, 127),
                new Correction(2, 64, 0.9, 0.07, 0.33, 63),
                new Correction(3, count, 0.05, 0.3, count > 1 ? 0.001 : 0, count - 1));
        Convergence found = new BiasModel(readings("n", 1, 2, 4, 8), null, corrections).convergence();

        assertThat(found.isInDoubt()).isEqualTo(isInDoubt);
        assertThat(found.witness().orElse(0)).isEqualTo(witness);
    }

    @Test
    void oneCorrectionGivesAnAssumedOrder() {
        BiasModel model = new BiasModel(readings("n", 4, 8), null, List.of(new Correction(1, 16, 1, 0.5, 4, 15)));

        assertThat(model.convergence().basis()).isEqualTo(Convergence.Basis.ASSUMED);
        assertThat(model.lowerBound(1, 0)).isLessThan(0.01 * model.bias(1, 0));
    }
}
