package dev.mlmc.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.ParameterException;
import dev.mlmc.sdk.Parameters;
import dev.mlmc.sdk.Sampler;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltinModelsTest {
    static List<String> names() {
        return BuiltinModels.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aSampleDependsOnItsIndexAlone(String name) throws Exception {
        Trial trial = new Trial(name, Map.of());
        Trial.Halves expected = trial.sample(1, 3, true);
        Block block = new Block(
                1,
                BuiltinModels.find(name)
                        .orElseThrow()
                        .describe(Parameters.NONE)
                        .outputs()
                        .size());
        try (Sampler sampler = trial.start()) {
            sampler.sample(block.moveTo(2, 7, 1, true));
            sampler.sample(block.moveTo(1, 2, 1, true));
            assertThat(block.fine()[0]).isEqualTo(expected.fine()[2]);
            assertThat(block.coarse()[0]).isEqualTo(expected.coarse()[2]);
        }
        assertThat(trial.sample(1, 3, false).fine()).isEqualTo(expected.fine());
    }

    @ParameterizedTest
    @MethodSource("names")
    void stopsWhenInterrupted(String name) throws Exception {
        try (Sampler sampler = new Trial(name, Map.of()).start()) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> sampler.sample(new Block(1, 3).moveTo(1, 0, 64, true)))
                    .isInstanceOf(InterruptedException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gbm | volatilty | 0.3 | did you mean "volatility"?
            gbm | colour | 1 | choose from payoff, scheme
            gbm | payoff | Asain | did you mean "asian"?
            gbm | volatility | -1 | must be positive, not -1
            gbm | rate | 1e999 | must be finite
            gbm | spot | high | must be a number
            darcy | dimensions | 4 | must be from 2 to 3
            darcy | sampler | spde | needs covariance matern with smoothness 1 in 2D
            acoustic | order | 3 | must be 2, 4 or 6
            acoustic | courant | 1.5 | must be at most 1
            poisson | maxRadius | 0.5 | to fit the unit box
            poisson | minRadius | 0.3 | must be at most maxRadius
            """)
    void badParametersAreNamed(String model, String parameter, String value, String message) {
        assertThatThrownBy(() -> new Trial(model, Map.of(parameter, value)))
                .isInstanceOf(ParameterException.class)
                .hasMessageStartingWith(parameter + ": ")
                .hasMessageContaining(message);
    }

    @Test
    void badLevelsAreRefusedBeforeAnySample() {
        assertThatThrownBy(() ->
                        new Trial("darcy", Map.of()).levels("cells", 16, 24).start())
                .hasMessageContaining("level 1 has 24 after 16");
        assertThatThrownBy(() -> new Trial("gbm", Map.of()).levels("step", 1).start())
                .hasMessageContaining("did you mean \"steps\"?");
        assertThatThrownBy(() ->
                        new Trial("synthetic", Map.of()).levels("cells", 1).start())
                .hasMessageContaining("cells: is not a parameter");
    }
}
