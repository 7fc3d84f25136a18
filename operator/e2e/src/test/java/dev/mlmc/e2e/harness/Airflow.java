package dev.mlmc.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** The Airflow that {@code .ci/airflow} starts, seen without the product's own client. */
public final class Airflow {
    /** Its address for this machine. */
    public static final String URL = System.getenv("MLMC_E2E_AIRFLOW_URL");

    /** Its address for pods. */
    public static final String CLUSTER_URL = System.getenv("MLMC_E2E_AIRFLOW_CLUSTER_URL");

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Airflow() {}

    /** {@code start} or {@code stop}. */
    public static void control(String action) {
        Shell.run(System.getenv("MLMC_E2E_AIRFLOW"), action).ok();
    }

    /** {@code password}, which the users tester (role op) and author (role user) share, or {@code worker-key}. */
    public static String secret(String name) {
        try {
            return Files.readString(Path.of(System.getenv("MLMC_E2E_AIRFLOW_HOME"), name))
                    .strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode get(String path) {
        return call("GET", path, null);
    }

    /** Tries again until it works, since Airflow's SQLite database is often busy. */
    public static JsonNode call(String method, String path, Object body) {
        return Cluster.await()
                .until(
                        () -> {
                            String token = send(
                                            "POST",
                                            "/auth/token",
                                            Map.of("username", "tester", "password", secret("password")),
                                            "none")
                                    .path("access_token")
                                    .asText();
                            return send(method, "/api/v2" + path, body, token);
                        },
                        Objects::nonNull);
    }

    private static JsonNode send(String method, String path, Object body, String token)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(URL + path))
                .header("Content-Type", "application/json")
                .header("Authorization", "Bearer " + token)
                .method(method, HttpRequest.BodyPublishers.ofString(body == null ? "" : JSON.writeValueAsString(body)))
                .build();
        HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() / 100 != 2) {
            throw new IOException(request + ": " + response.statusCode() + " " + response.body());
        }
        return JSON.readTree(response.body());
    }

    /** Every row of a list. The query must have a parameter. */
    public static List<JsonNode> list(String query, String field) {
        List<JsonNode> rows = new ArrayList<>();
        JsonNode page;
        do {
            page = get(query + "&offset=" + rows.size());
            page.path(field).forEach(rows::add);
        } while (!page.path(field).isEmpty()
                && rows.size() < page.path("total_entries").asInt());
        return rows;
    }

    /** The DAG's runs whose id holds this text. */
    public static List<JsonNode> dagRuns(String dag, String part) {
        return list("/dags/" + dag + "/dagRuns?run_id_pattern=" + part, "dag_runs");
    }

    /** Starts a DAG, and returns its task named study. */
    public static Task trigger(String dag, Map<String, ?> conf) {
        String id = UUID.randomUUID().toString();
        Map<String, Object> body = new HashMap<>(Map.of("dag_run_id", id, "conf", conf));
        body.put("logical_date", null);
        call("POST", "/dags/" + dag + "/dagRuns", body);
        return new Task(dag, id, "study");
    }

    /** One task of one DAG run. */
    public record Task(String dag, String run, String id) {
        private String path() {
            return "/dags/" + dag + "/dagRuns/" + run + "/taskInstances/" + id;
        }

        public Task sibling(String other) {
            return new Task(dag, run, other);
        }

        /** Fails at once if the task ends in another state. */
        public void await(String wanted) {
            String state = Cluster.await()
                    .pollInterval(Duration.ofSeconds(1))
                    .until(
                            () -> get(path()).path("state").asText(),
                            now -> now.matches(wanted + "|success|failed|upstream_failed"));
            assertThat(state).as(() -> this + " " + log()).isEqualTo(wanted);
        }

        public JsonNode xcom(String key) {
            return get(path() + "/xcomEntries/" + key).path("value");
        }

        /** Of the latest try. */
        public String log() {
            return get(path() + "/logs/" + get(path()).path("try_number").asInt() + "?full_content=true")
                    .toString();
        }

        /** Airflow records a task's end before the last lines of its log. */
        public void awaitLog(String... texts) {
            Cluster.await().untilAsserted(() -> assertThat(log()).contains(texts));
        }

        /** As a user does by marking it failed. */
        public void kill() {
            call("PATCH", path(), Map.of("new_state", "failed"));
        }

        public void retry() {
            call(
                    "POST",
                    "/dags/" + dag + "/clearTaskInstances",
                    Map.of("dry_run", false, "only_failed", false, "dag_run_id", run, "task_ids", List.of(id)));
        }
    }
}
