package dev.mlmc.runtime.server;

import dev.mlmc.core.estimation.Estimate;
import dev.mlmc.core.study.Snapshot;
import dev.mlmc.runtime.coordinator.View;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A run's progress for Prometheus. Anyone may read it, so it holds no estimate. Used by the server's thread alone. */
final class Metrics {
    static final String CONTENT_TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

    private final Map<Integer, Long> refusedRequests = new TreeMap<>();
    private long syncs;
    private long results;
    private long refusedResults;
    private long reports;
    private double reportSeconds;

    /** Counts a request that came at {@code start}, by {@link System#nanoTime}, and is answered now. */
    void synced(int received, int refused, long start) {
        syncs++;
        results += received;
        refusedResults += refused;
        if (received > 0) {
            reports++;
            reportSeconds += (double) (System.nanoTime() - start) / 1e9;
        }
    }

    void refused(int code) {
        refusedRequests.merge(code, 1L, Long::sum);
    }

    byte[] write(View view) {
        Snapshot run = view.snapshot();
        Map<Labels, Number> samples = new LinkedHashMap<>();
        Map<Labels, Number> lost = new LinkedHashMap<>();
        Map<Labels, Number> busy = new LinkedHashMap<>();
        Map<Labels, Number> failed = new LinkedHashMap<>();
        Map<Labels, Number> planned = new LinkedHashMap<>();
        for (Snapshot.Level level : run.levels()) {
            Labels ofLevel = Labels.of("level", Integer.toString(level.level()));
            failed.put(ofLevel, level.failed());
            planned.put(ofLevel, level.planned());
            for (Snapshot.PoolUse use : level.pools()) {
                Labels ofPool = ofLevel.add("pool", use.name());
                samples.put(ofPool, use.samples());
                lost.put(ofPool, use.lost());
                busy.put(ofPool, use.busySlots());
            }
        }
        Map<Labels, Number> errors = new LinkedHashMap<>();
        for (Estimate estimate : run.estimates()) {
            if (estimate.rmse() != null) {
                errors.put(Labels.of("output", estimate.name()), estimate.rmse());
            }
        }
        return write(List.of(
                gauge("mlmc_run_progress_ratio", "The share of the planned work that is done.", one(run.progress())),
                gauge("mlmc_run_rmse", "The estimated error.", errors),
                gauge("mlmc_run_workers", "Workers that have joined.", one(run.workers())),
                gauge("mlmc_run_busy_slots", "Slots at work.", busy),
                gauge("mlmc_run_planned_samples", "Samples that the plan ends with.", planned),
                counter("mlmc_run_samples", "Samples computed.", samples),
                counter("mlmc_run_failed_samples", "Samples that the model could not compute.", failed),
                counter("mlmc_run_lost_attempts", "Attempts that the machine lost.", lost),
                counter("mlmc_run_slot_seconds", "Slot time spent.", one(run.slotSeconds()))));
    }

    /** The server's own counts, which are all that a relay has. */
    byte[] write() {
        return write(List.of());
    }

    private byte[] write(List<MetricSnapshot> ofRun) {
        Map<Labels, Number> refusals = new LinkedHashMap<>();
        refusedRequests.forEach((code, count) -> refusals.put(Labels.of("code", code.toString()), count));
        List<MetricSnapshot> all = new ArrayList<>(ofRun);
        all.addAll(List.of(
                counter("mlmc_coordinator_syncs", "Requests answered.", one(syncs)),
                counter("mlmc_coordinator_results", "Results received.", one(results)),
                counter("mlmc_coordinator_refused_results", "Results not counted.", one(refusedResults)),
                counter("mlmc_coordinator_refused_requests", "Requests turned away.", refusals),
                counter("mlmc_coordinator_reports", "Requests that held results.", one(reports)),
                counter("mlmc_coordinator_report_seconds", "Time from those to their replies.", one(reportSeconds))));
        return text(new MetricSnapshots(all));
    }

    private static Map<Labels, Number> one(Number value) {
        return Map.of(Labels.EMPTY, value);
    }

    private static MetricSnapshot gauge(String name, String help, Map<Labels, Number> values) {
        GaugeSnapshot.Builder gauge = GaugeSnapshot.builder().name(name).help(help);
        values.forEach((labels, value) -> gauge.dataPoint(GaugeSnapshot.GaugeDataPointSnapshot.builder()
                .labels(labels)
                .value(value.doubleValue())
                .build()));
        return gauge.build();
    }

    private static MetricSnapshot counter(String name, String help, Map<Labels, Number> values) {
        CounterSnapshot.Builder counter = CounterSnapshot.builder().name(name).help(help);
        values.forEach((labels, value) -> counter.dataPoint(CounterSnapshot.CounterDataPointSnapshot.builder()
                .labels(labels)
                .value(value.doubleValue())
                .build()));
        return counter.build();
    }

    private static byte[] text(MetricSnapshots metrics) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            PrometheusTextFormatWriter.create().write(out, metrics);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
