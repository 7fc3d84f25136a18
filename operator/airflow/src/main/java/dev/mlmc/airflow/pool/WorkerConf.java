package dev.mlmc.airflow.pool;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * The conf of a worker's DAG run. It holds no secret: the DAG derives that from the run's UID and a key of its own.
 *
 * @param run the run's namespace and name, for people
 */
public record WorkerConf(String coordinator, String run, String uid, String pool, int level, int slots) {
    static WorkerConf of(JsonNode conf) {
        return new WorkerConf(
                conf.path("coordinator").asText(),
                conf.path("run").asText(),
                conf.path("uid").asText(),
                conf.path("pool").asText(),
                conf.path("level").asInt(),
                conf.path("slots").asInt());
    }
}
