package dev.mlmc.cli.report.content;

import dev.mlmc.api.status.Estimate;
import dev.mlmc.api.status.StatisticEstimate;
import dev.mlmc.api.status.Summary;
import dev.mlmc.cli.report.page.Chart;
import dev.mlmc.cli.report.page.Chart.Axis;
import dev.mlmc.cli.report.page.Chart.Scale;
import dev.mlmc.cli.report.page.Page;
import dev.mlmc.cli.report.page.Series;
import dev.mlmc.cli.report.page.Series.Style;
import dev.mlmc.cli.terminal.Figures;
import dev.mlmc.runtime.report.RunResults;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What is known of each output beyond its mean: statistics, the distribution, and a vector's components. */
final class OutputSections {
    /** More points than this would not show on a chart. */
    private static final int MAX_POINTS = 1000;

    private OutputSections() {}

    static List<Page.Section> of(RunResults run) {
        List<Page.Section> sections = new ArrayList<>();
        for (Estimate estimate : run.status().estimates()) {
            List<Chart> charts = new ArrayList<>();
            run.distributions().stream()
                    .filter(one -> one.output().equals(estimate.name()))
                    .forEach(one -> charts.addAll(charts(one)));
            run.components().stream()
                    .filter(one -> one.output().equals(estimate.name()))
                    .forEach(one -> charts.addAll(charts(one)));
            List<List<String>> rows =
                    estimate.statistics().stream().map(OutputSections::row).toList();
            if (!charts.isEmpty() || !rows.isEmpty()) {
                sections.add(new Page.Section(
                        "Statistics of " + estimate.name(),
                        "",
                        charts,
                        rows.isEmpty()
                                ? List.of()
                                : List.of(new Page.Grid(List.of("Statistic", "Value", "Standard error"), 1, rows))));
            }
        }
        return sections;
    }

    private static List<String> row(StatisticEstimate statistic) {
        String at = Figures.number(statistic.at(), 10);
        String name = switch (statistic.name()) {
            case EXCEEDANCE -> "Probability above " + at;
            case QUANTILE -> "Quantile at " + at;
            case CVAR -> "Mean above the quantile at " + at + " (CVaR)";
            default ->
                statistic.name().name().charAt(0)
                        + statistic
                                .name()
                                .name()
                                .substring(1)
                                .toLowerCase(Locale.ROOT)
                                .replace('_', ' ');
        };
        return List.of(
                name,
                statistic.value() == null ? Figures.UNKNOWN : Summary.rounded(statistic.value(), statistic.error()),
                Figures.number(statistic.error(), 2));
    }

    private static List<Chart> charts(RunResults.Distribution distribution) {
        List<Integer> indices =
                IntStream.range(0, distribution.x().size()).boxed().toList();
        ToDoubleFunction<Integer> x = distribution.x()::get;
        List<List<Double>> band = new ArrayList<>();
        for (int i : indices) {
            double cdf = distribution.cdf().get(i);
            double spread = 2 * distribution.error().get(i);
            band.add(List.of(distribution.x().get(i), Math.max(0, cdf - spread), Math.min(1, cdf + spread)));
        }
        Axis axis = new Axis(distribution.output(), Scale.LINEAR);
        return Chart.shown(
                new Chart(
                        "Distribution function",
                        "The probability of a value at most this.",
                        false,
                        axis,
                        new Axis("", Scale.FROM_ZERO),
                        List.of(
                                Series.of(
                                        "probability",
                                        Style.LINE,
                                        Series.colour(0),
                                        indices,
                                        x,
                                        distribution.cdf()::get),
                                new Series("± 2 standard errors", Style.BAND, Series.colour(0), band))),
                new Chart(
                        "Density",
                        "The slope of the distribution function.",
                        false,
                        axis,
                        new Axis("", Scale.FROM_ZERO),
                        List.of(
                                Series.of(
                                        "density",
                                        Style.LINE,
                                        Series.colour(0),
                                        indices,
                                        x,
                                        distribution.density()::get),
                                new Series(
                                        "",
                                        Style.BAND,
                                        Series.colour(0),
                                        indices.stream()
                                                .map(i -> List.of(
                                                        x.applyAsDouble(i),
                                                        0.0,
                                                        distribution.density().get(i)))
                                                .toList()))));
    }

    private static List<Chart> charts(RunResults.Components components) {
        int stride = (components.mean().size() + MAX_POINTS - 1) / MAX_POINTS;
        List<Integer> indices = IntStream.iterate(0, i -> i < components.mean().size(), i -> i + stride)
                .boxed()
                .toList();
        List<List<Double>> band = new ArrayList<>();
        for (int i : indices) {
            double deviation = Math.sqrt(Math.max(0, components.variance().get(i)));
            band.add(List.of(
                    (double) i,
                    components.mean().get(i) - deviation,
                    components.mean().get(i) + deviation));
        }
        String note = stride == 1 ? "By component." : "One component in " + stride + "; mlmc export has them all.";
        Axis axis = new Axis("component", Scale.FROM_ZERO);
        return Chart.shown(
                new Chart(
                        "Mean and spread",
                        note,
                        false,
                        axis,
                        new Axis("", Scale.LINEAR),
                        List.of(
                                Series.of(
                                        "mean", Style.LINE, Series.colour(0), indices, i -> i, components.mean()::get),
                                new Series("± 1 standard deviation", Style.BAND, Series.colour(0), band))),
                new Chart(
                        "Standard error of the mean",
                        note,
                        false,
                        axis,
                        new Axis("", Scale.FROM_ZERO),
                        List.of(Series.of(
                                "standard error",
                                Style.LINE,
                                Series.colour(0),
                                indices,
                                i -> i,
                                components.error()::get))));
    }
}
