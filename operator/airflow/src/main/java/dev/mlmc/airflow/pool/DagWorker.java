package dev.mlmc.airflow.pool;

import dev.mlmc.airflow.client.DagRun;

/** A worker as Airflow has it. */
public record DagWorker(DagRun dagRun, WorkerConf conf) {
    public static DagWorker of(DagRun dagRun) {
        return new DagWorker(dagRun, WorkerConf.of(dagRun.conf()));
    }

    /** How the ids of a run's workers start, by which a restarted operator finds them. */
    public static String idPrefix(String uid) {
        return "mlmc-worker-" + uid + "-";
    }

    public boolean isQueued() {
        return dagRun.state() == DagRun.State.QUEUED;
    }
}
