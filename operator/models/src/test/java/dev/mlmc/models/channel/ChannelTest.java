package dev.mlmc.models.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mlmc.models.Trial;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class ChannelTest {
    /** A half-space under a constant flux, for the default diffusivity, time and height. */
    private static final double EXACT = 2 / Math.sqrt(Math.PI * 0.01) * Math.exp(-0.25) - 10 * Erf.erfc(0.5);

    /** cos(2πx) cos(πy) is steady under this source. */
    @Test
    void convergesAtSecondOrder() throws Exception {
        double[] errors = new double[3];
        for (int level = 0; level < errors.length; level++) {
            int n = 16 << level;
            double[][] temperature = new double[n][n];
            double[][] source = new double[n][n];
            for (int c = 0; c < n * n; c++) {
                int i = c / n;
                double x = 2 * Math.PI * (i + 0.5) / n;
                double y = (c % n + 0.5) / n;
                temperature[i][c % n] = Math.cos(x) * Math.cos(Math.PI * y);
                source[i][c % n] = Math.PI
                        * Math.cos(Math.PI * y)
                        * (0.02 * 5 * Math.PI * Math.cos(x) - 8 * y * (1 - y) * Math.sin(x));
            }
            double[] exact =
                    Stream.of(temperature).flatMapToDouble(Arrays::stream).toArray();
            new HeatTransport(n, n, n / 2, 0.02, 1).advance(temperature, source);
            errors[level] = IntStream.range(0, n * n)
                    .mapToDouble(c -> Math.abs(temperature[c / n][c % n] - exact[c]))
                    .max()
                    .orElseThrow();
        }
        Trial.assertOrder(2, errors);
    }

    @Test
    void anEvenFluxGivesTheHeatEquationsSolution() throws Exception {
        Trial even = new Trial("channel", Map.of("amplitude", 0));
        assertThat(even.sample(2, 1, false).fine()[0]).isCloseTo(EXACT, within(0.0006));
    }

    @Test
    void aRandomFluxHasTheSameMean() throws Exception {
        new Trial("channel", Map.of()).assertMean(EXACT, 0, 800, 20, 6, 3);
    }

    @Test
    void levelsAreConsistent() throws Exception {
        new Trial("channel", Map.of()).assertConsistent(1, 40);
    }
}
