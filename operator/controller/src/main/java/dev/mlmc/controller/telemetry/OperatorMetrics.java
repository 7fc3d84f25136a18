package dev.mlmc.controller.telemetry;

import io.prometheus.metrics.core.datapoints.Timer;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.util.Map;
import java.util.function.Supplier;

/** What the operator tells Prometheus. No label names a run, so the number of series stays small. */
public final class OperatorMetrics {
    private final PrometheusRegistry registry = new PrometheusRegistry();

    private final Histogram reconciles = Histogram.builder()
            .name("mlmc_operator_reconcile_seconds")
            .help("Time taken by one pass over one run.")
            .classicOnly()
            .register(registry);

    private final Counter errors = counter("reconcile_errors", "Passes that ended in an error and will be repeated.");
    private final Counter launches = counter("workers_launched", "Workers made. A gang counts once.");
    private final Counter problems = counter("problems", "Problems that appeared in runs' statuses.", "reason");

    public OperatorMetrics() {
        Runtime jvm = Runtime.getRuntime();
        GaugeWithCallback.builder()
                .name("mlmc_operator_heap_bytes")
                .help("Heap in use.")
                .callback(gauge -> gauge.call((double) (jvm.totalMemory() - jvm.freeMemory())))
                .register(registry);
    }

    private Counter counter(String name, String help, String... labels) {
        return Counter.builder()
                .name("mlmc_operator_" + name + "_total")
                .help(help)
                .labelNames(labels)
                .register(registry);
    }

    public void countRuns(Supplier<Map<String, Long>> byPhase) {
        GaugeWithCallback.builder()
                .name("mlmc_operator_runs")
                .help("Runs by phase.")
                .labelNames("phase")
                .callback(gauge -> byPhase.get().forEach((phase, count) -> gauge.call(count.doubleValue(), phase)))
                .register(registry);
    }

    public Timer timeReconcile() {
        return reconciles.startTimer();
    }

    public void reconcileFailed() {
        errors.inc();
    }

    public void workerLaunched() {
        launches.inc();
    }

    public void problemAppeared(String reason) {
        problems.labelValues(reason).inc();
    }

    public PrometheusRegistry registry() {
        return registry;
    }
}
