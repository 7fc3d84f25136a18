package dev.mlmc.bench.honesty;

import static dev.mlmc.bench.honesty.HardProblem.aimedAt;
import static dev.mlmc.bench.honesty.HardProblem.geometric;
import static dev.mlmc.bench.honesty.HardProblem.levels;
import static dev.mlmc.bench.honesty.HardProblem.quick;
import static java.lang.Math.exp;
import static java.lang.Math.pow;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The problems that the error model was built on. */
final class FirstProblems {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private FirstProblems() {}

    static List<HardProblem> all() {
        return Stream.of(refinements(), fewLevels(), tails(), others())
                .flatMap(List::stream)
                .toList();
    }

    /** A bias of c/n^p on n cells, with so much noise in it. */
    private static HardProblem power(String name, double[] cells, double c, double p, double noise, String target) {
        double[] biases = DoubleStream.of(cells).map(n -> c * pow(n, -p)).toArray();
        return quick(name, levels("cells", cells) + target, 0, (l, z, w, u) -> z + biases[l] * (1 + noise * w));
    }

    private static List<HardProblem> refinements() {
        double[] uneven = {16, 32, 64, 80, 100};
        double[] doubling = geometric(4, 2, 14);
        double[] energies = DoubleStream.of(doubling)
                .map(n -> pow(1 + pow(4 * Math.PI / n, 2), -n))
                .toArray();
        return List.of(
                power("Order ½", geometric(1, 2, 16), 0.3, 0.5, 1, "target: {rmse: 0.02}"),
                power("Order ½, noisy corrections", geometric(1, 2, 16), 0.15, 0.5, 6, "target: {rmse: 0.02}"),
                power("Order 1, costly", geometric(1, 2, 10), 0.3, 1, 2, "target: {rmse: 0.02}")
                        .taking(0.02, 4),
                power("Order 2, costly", geometric(1, 2, 6), 0.5, 2, 1, "target: {rmse: 0.02}")
                        .taking(0.02, 8),
                power("Order 4", geometric(1, 2, 4), 1, 4, 0.5, "target: {rmse: 0.01}"),
                power("Cells 16, 32, 64, 80, 100", uneven, 3, 1, 0.5, "target: {rmse: 0.01}")
                        .unreachable(),
                power("Cells 16, 32, 64, 80, 100, to a looser target", uneven, 3, 1, 0.5, "target: {rmse: 0.04}"),
                power(
                                "Cells 10, 20, 30, …",
                                IntStream.rangeClosed(1, 20)
                                        .mapToDouble(k -> 10 * k)
                                        .toArray(),
                                1,
                                1,
                                0.5,
                                "target: {rmse: 0.01}")
                        .taking(1e-4, 1.3),
                power("Refined by 1.3", geometric(10, 1.3, 16), 1, 1, 0.5, "target: {rmse: 0.015}")
                        .taking(1e-4, 1.7),
                quick(
                                "Refined by 1.3, with the cell counts not given",
                                levels(16) + "target: {rmse: 0.015}",
                                0,
                                (l, z, w, u) -> z + 0.1 * pow(1.3, -l) * (1 + w / 2))
                        .taking(1e-4, 1.7),
                quick(
                                "Corrections that first grow",
                                levels("cells", doubling) + "target: {rmse: 0.02}",
                                1,
                                (l, z, w, u) -> 0.3 * z + energies[l] * (1 + 0.1 * w))
                        .taking(1e-4, 1.2),
                quick(
                                "Corrections that never fall",
                                levels(6) + "target: {rmse: 0.05}",
                                Double.NaN,
                                (l, z, w, u) -> z + 0.002 * l * (1 + 0.1 * w))
                        .unreachable(),
                quick(
                        "A bias that changes sign",
                        levels(10) + "target: {rmse: 0.008}",
                        0,
                        (l, z, w, u) -> 0.5 * z + (pow(4, -l) - 0.35 * pow(2, -l)) * (1 + 0.3 * w)),
                quick(
                        "Corrections of alternating sign",
                        levels(10) + "target: {rmse: 0.02}",
                        0,
                        (l, z, w, u) -> z + 0.4 * pow(-0.5, l) * (1 + 0.5 * w)),
                power(
                        "A stated order that is wrong",
                        geometric(1, 2, 10),
                        0.5,
                        1,
                        0.5,
                        "hierarchy: {order: 2}, target: {rmse: 0.02}"),
                quick(
                        "Extrapolated",
                        levels(8) + "hierarchy: {order: 1, extrapolate: true}, target: {rmse: 0.015}",
                        0,
                        (l, z, w, u) -> z + (0.5 * pow(2, -l) + 0.3 * pow(4, -l)) * (1 + 0.5 * w)));
    }

    private static List<HardProblem> fewLevels() {
        double[] steps = {1, 0.1, 0.01};
        double[] fast = {1, 1e-4, 0};
        return List.of(
                quick(
                        "Three levels, each with a tenth of the step",
                        levels("h", steps) + "target: {rmse: 0.02}",
                        5,
                        (l, z, w, u) -> 5 + 3 * z - 0.25 * w * w * steps[l] * steps[l]),
                quick(
                        "A poor model under two accurate ones",
                        levels(3) + "target: {rmse: 0.01}",
                        0,
                        (l, z, w, u) -> z + fast[l] * (1 + 0.1 * w)),
                power("Two levels, order 1", geometric(8, 2, 2), 0.2, 1, 1, "target: {rmse: 0.025}"),
                power("Two levels, order 2", geometric(4, 2, 2), 0.3, 2, 1, "target: {rmse: 0.025}"),
                power("Three levels, order ½", geometric(16, 4, 3), 0.2, 0.5, 1, "target: {rmse: 0.02}"),
                quick(
                                "A surrogate in other units",
                                levels(2) + "target: {standardError: 0.01}",
                                0.5 + 0.05 / 3,
                                (l, z, w, u) -> l == 0 ? 1000 * u : u + 0.05 * u * u)
                        .taking(1e-5, 500),
                quick(
                                "A surrogate in other units, under two equal levels",
                                levels(3) + "target: {rmse: 0.01}",
                                0.5 + 0.05 / 3,
                                (l, z, w, u) -> l == 0 ? 1000 * u : u + 0.05 * u * u)
                        .taking(1e-4, 20));
    }

    private static List<HardProblem> tails() {
        HardProblem.Scalar price = (l, z, w, u) -> 100 * exp(0.03 + 0.2 * z + pow(2, -l) * (0.02 * w - 0.01 * z * z));
        double far = NORMAL.inverseCumulativeProbability(0.999);
        double[] blur = {0.16, 0.04, 0.01, 0.0025, 0.0006, 0};
        String levels = levels(12);
        return List.of(
                quick(
                                "Quantile 0.999",
                                levels + aimedAt("{name: quantile, at: 0.999}", "rmse: 4"),
                                100 * exp(0.03 + 0.2 * far),
                                price)
                        .taking(1e-5, 2),
                quick(
                                "CVaR 0.999",
                                levels + aimedAt("{name: cvar, at: 0.999}", "relativeRmse: 0.03"),
                                100 * exp(0.05) * NORMAL.cumulativeProbability(0.2 - far) / 0.001,
                                price)
                        .taking(1e-5, 2),
                quick(
                        "A quantile that is not the target",
                        levels
                                + "outputs: [{name: value, statistics: [{name: quantile, at: 0.99}]}], target: {rmse: 0.3}",
                        100 * exp(0.03 + 0.2 * NORMAL.inverseCumulativeProbability(0.99)),
                        price),
                quick(
                                "Probability 0.001",
                                levels("h", blur) + aimedAt("{name: exceedance, at: 3.090232}", "rmse: 3e-4"),
                                1e-3,
                                (l, z, w, u) -> z * (1 - blur[l]) + 0.2 * blur[l] * w)
                        .taking(1e-5, 2),
                quick(
                                "Probability 0.0001 as an output, to 30%",
                                levels(3) + "target: {relativeRmse: 0.3}",
                                1e-4,
                                (l, z, w, u) -> z - 0.01 * pow(2, -l) > 3.719016 ? 1 : 0)
                        .taking(1e-5, 2),
                quick(
                        "A rare large loss, with minSamples",
                        levels(8) + "target: {rmse: 0.08, minSamples: 10000}",
                        0.3,
                        (l, z, w, u) -> 0.3 * z + 0.1 * pow(2, -l) + (u < 0.001 ? 300 : 0)),
                quick(
                        "Lognormal of σ = 1.5",
                        levels + "target: {relativeRmse: 0.1}",
                        exp(1.125),
                        (l, z, w, u) -> exp(1.5 * z * (1 - 0.1 * pow(2, -l)))),
                quick(
                                "An output that jumps from 0 to 1",
                                levels + "target: {rmse: 0.01}",
                                NORMAL.cumulativeProbability(-0.5),
                                (l, z, w, u) -> z + pow(2, -l) * (0.2 + 0.3 * w) > 0.5 ? 1 : 0)
                        .taking(0.02, 2));
    }

    private static List<HardProblem> others() {
        HardProblem.Scalar second = (l, z, w, u) -> 1 + 0.2 * z - pow(4, -l) * (0.16 + 0.08 * w);
        HardProblem.Formula wave = (l, z, w, u, k) -> Math.sin(k + z) + 0.2 * pow(2, -l) * Math.cos(3 * k * u + w);
        return List.of(
                quick(
                        "Sobol, a jump",
                        levels(9) + "sampling: sobol, target: {rmse: 0.002}",
                        0.05,
                        (l, z, w, u) -> u * (1 + 0.1 * pow(2, -l)) < 0.05 ? 1 : 0),
                quick(
                        "Sobol, smooth",
                        levels(12) + "sampling: sobol, target: {rmse: 0.002}",
                        exp(0.125),
                        (l, z, w, u) -> exp(0.5 * z + pow(2, -l) * 0.2 * (u + w))),
                new HardProblem(
                        "A vector of 20",
                        levels(10) + "outputs: [{name: value, size: 20}], target: {rmse: 0.02}",
                        wave,
                        k -> Math.sin(k) * exp(-0.5),
                        1e-4,
                        2,
                        true),
                quick("A budget of 120 coarse samples", levels(4) + "budget: {slotHours: 2}", 1, second)
                        .taking(60, 8),
                quick("A budget of 40 coarse samples", levels(4) + "budget: {time: 10m}", 1, second)
                        .taking(60, 8),
                quick(
                                "Unlike models on a budget",
                                levels(3) + "hierarchy: {kind: models}, budget: {time: 5s}",
                                4,
                                (l, z, w, u) -> 30 * z + (l > 0 ? 5 * w : 0) + (l > 1 ? 4 + 7 * (u - 0.5) : 0))
                        .taking(5e-4, 10));
    }
}
