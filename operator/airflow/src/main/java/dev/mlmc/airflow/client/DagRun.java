package dev.mlmc.airflow.client;

import com.fasterxml.jackson.databind.JsonNode;

/** One run of a DAG. */
public record DagRun(String dag, String id, State state, JsonNode conf) {
    /** Airflow has no state for a run that was called off. */
    public enum State {
        QUEUED,
        RUNNING,
        SUCCESS,
        FAILED
    }

    static DagRun of(JsonNode json) {
        State state = switch (json.path("state").asText()) {
            case "queued" -> State.QUEUED;
            case "success" -> State.SUCCESS;
            case "failed" -> State.FAILED;
            default -> State.RUNNING;
        };
        return new DagRun(json.path("dag_id").asText(), json.path("dag_run_id").asText(), state, json.path("conf"));
    }
}
