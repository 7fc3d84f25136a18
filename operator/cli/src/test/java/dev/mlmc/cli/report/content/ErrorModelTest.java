package dev.mlmc.cli.report.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorModelTest {
    private static List<ErrorModel.Point> points(double lambda, double delta, int... slots) {
        return IntStream.of(slots)
                .mapToObj(p -> {
                    double seconds = 3600 + p % 7;
                    return new ErrorModel.Point(
                            p,
                            seconds,
                            5 * ((1 - lambda) * Math.pow(seconds, -delta) + lambda * Math.pow(p * seconds, -delta)));
                })
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.5", "1, 0.5", "0.99, 0.33", "0.5, 0.25", "0.7, 0.8"})
    void findsTheParametersOfExactData(double lambda, double delta) {
        ErrorModel model =
                ErrorModel.fit(points(lambda, delta, 1, 4, 16, 64, 512), 0.1).orElseThrow();

        assertThat(model.lambda()).isCloseTo(lambda, within(1e-4));
        assertThat(model.delta()).isCloseTo(delta, within(1e-4));
        assertThat(model.scale()).isCloseTo(5, withinPercentage(0.1));
    }

    @Test
    void takesDeltaAsGivenFromFewSizesAndFitsNothingFromOne() {
        ErrorModel model = ErrorModel.fit(points(0.8, 0.4, 2, 8), 0.4).orElseThrow();

        assertThat(model.deltaFitted()).isFalse();
        assertThat(model.lambda()).isCloseTo(0.8, within(1e-4));
        assertThat(ErrorModel.fit(points(0.8, 0.4, 2, 2), 0.4)).isEmpty();
    }
}
