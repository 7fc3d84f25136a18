package dev.mlmc.results.report;

import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.status.Answer;
import dev.mlmc.api.status.RatesStatus;
import dev.mlmc.core.scaling.ErrorModel;
import dev.mlmc.results.document.RunResults;
import dev.mlmc.results.document.Subject;
import dev.mlmc.results.page.Chart;
import dev.mlmc.results.page.Chart.Axis;
import dev.mlmc.results.page.Chart.Scale;
import dev.mlmc.results.page.Page;
import dev.mlmc.results.page.Series;
import dev.mlmc.results.page.Series.Style;
import dev.mlmc.results.text.Figures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The error against the slots, with one {@link ErrorModel} for each family of runs that differ only in slots, time or seed. */
final class ScalingSection {
    private static final int CURVE_POINTS = 40;
    private static final double POOR_FIT = 0.25;

    private final List<Series> series = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    private ScalingSection() {}

    /** Empty unless the matrix varies the slots. */
    static Optional<Page.Section> of(Subject campaign) {
        Map<String, List<RunResults>> families = new LinkedHashMap<>();
        for (Subject.Run run : campaign.runs()) {
            Map<String, String> others = new LinkedHashMap<>(run.values().asText());
            others.keySet().removeIf(path -> path.matches("pools.*\\.slots|pools|seed|budget(\\.time)?"));
            if (others.size() < run.values().asText().size()) {
                families.computeIfAbsent(
                                others.isEmpty() ? "all runs" : String.join(", ", others.values()),
                                name -> new ArrayList<>())
                        .add(run.results());
            }
        }
        ScalingSection scaling = new ScalingSection();
        families.forEach(scaling::fit);
        return scaling.rows.isEmpty() ? Optional.empty() : Optional.of(scaling.section());
    }

    private void fit(String name, List<RunResults> runs) {
        List<ErrorModel.Point> points = new ArrayList<>();
        for (RunResults run : runs) {
            double error = run.mainAnswer().map(Answer::error).orElse(0.0);
            var spent = run.status().spent();
            if (error > 0 && spent != null && spent.wallSeconds() > 0 && run.slots() > 0) {
                points.add(new ErrorModel.Point(run.slots(), spent.wallSeconds(), error));
            }
        }
        ErrorModel.fit(
                        points,
                        runs.stream()
                                .mapToDouble(ScalingSection::expectedDelta)
                                .average()
                                .orElseThrow(),
                        runs.get(0).spec().sampling() == RunSpec.Sampling.SOBOL)
                .ifPresent(model -> draw(name, points, model));
    }

    private static double expectedDelta(RunResults run) {
        RatesStatus rates = run.status().rates();
        return rates == null
                        || rates.alpha() == null
                        || rates.beta() == null
                        || rates.gamma() == null
                        || rates.alpha() <= 0
                ? 0.5
                : ErrorModel.deltaFromRates(rates.alpha(), rates.beta(), rates.gamma());
    }

    private void draw(String name, List<ErrorModel.Point> points, ErrorModel model) {
        double seconds =
                points.stream().mapToDouble(ErrorModel.Point::seconds).max().orElseThrow();
        var slots = points.stream().mapToDouble(ErrorModel.Point::slots).summaryStatistics();
        List<Double> curve = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i -> slots.getMin() * Math.pow(slots.getMax() / slots.getMin(), (double) i / CURVE_POINTS))
                .toList();
        String colour = Series.colour(rows.size());
        series.add(Series.of(
                name,
                Style.POINTS,
                colour,
                points,
                ErrorModel.Point::slots,
                point -> point.error() * Math.pow(point.seconds() / seconds, model.delta())));
        series.add(Series.of("", Style.DASHED, colour, curve, at -> at, at -> model.error(at, seconds)));
        rows.add(List.of(
                name,
                Figures.time(seconds),
                String.format(Locale.ROOT, "%.2f", model.lambda()),
                Figures.number(model.delta(), 2) + (model.deltaFitted() ? "" : " (from the rates)"),
                model.lambda() > 0.995
                        ? "none seen"
                        : Figures.number(model.error(Double.POSITIVE_INFINITY, seconds), 2),
                Math.round(100 * model.misfit(points)) + "%"
                        + (model.misfit(points) > POOR_FIT ? " (a poor fit)" : "")));
    }

    private Page.Section section() {
        return new Page.Section(
                "Scaling",
                "After time T on P slots the error follows (1 − λ) / Tᵟ + λ / (P T)ᵟ, up to a factor (Baumgarten, Krumscheid and Wieners). With λ = 1, more slots are as good as more time.",
                Chart.shown(new Chart(
                        "Error against slots",
                        "Runs, brought to the same T, and the fitted model.",
                        true,
                        new Axis("slots", Scale.DOUBLING),
                        new Axis("error", Scale.FROM_ZERO),
                        series)),
                List.of(new Page.Grid(List.of("Runs", "T", "λ", "δ", "Least error on any slots", "Misfit"), 1, rows)));
    }
}
