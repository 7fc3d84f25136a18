package dev.mlmc.airflow.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mlmc.airflow.client.AirflowException.Kind;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The calls that mlmc makes. Each may be repeated without harm, by its {@link Retry} or after a restart. Thread-safe. */
public final class AirflowClient {
    /** The field of an asset event's {@code extra} by which a repeat is known. */
    public static final String EVENT_ID = "id";

    private static final int PAGE = 100;
    private static final int EVENTS_SEARCHED = 1000;
    private static final int MAX_ROWS = 100_000;

    private final Session session;
    private final Retry retry;

    public AirflowClient(String url, Credentials.Source credentials, Retry retry) {
        this.session = new Session(url, credentials);
        this.retry = retry;
    }

    /** Starts the DAG run of that id, or returns the one that has it already. */
    public DagRun trigger(String dag, String id, Object conf) throws AirflowException, InterruptedException {
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("dag_run_id", id);
        // It must be present. Any date would collide with another run of that date.
        body.put("logical_date", null);
        body.put("conf", conf);
        try {
            return DagRun.of(call("POST", dagPath(dag) + "/dagRuns", body));
        } catch (AirflowException e) {
            if (e.kind() != Kind.CONFLICT) {
                throw e;
            }
            return dagRun(dag, id).orElseThrow(() -> e);
        }
    }

    public Optional<DagRun> dagRun(String dag, String id) throws AirflowException, InterruptedException {
        try {
            return Optional.of(DagRun.of(call("GET", runPath(dag, id), null)));
        } catch (AirflowException e) {
            if (e.kind() != Kind.NOT_FOUND) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** The queued and running runs, of any DAG, whose id starts so. */
    public List<DagRun> activeDagRuns(String idPrefix) throws AirflowException, InterruptedException {
        return list(
                        "/dags/~/dagRuns?state=queued&state=running&order_by=id&run_id_pattern=" + encode(idPrefix),
                        "dag_runs",
                        MAX_ROWS)
                .stream()
                .map(DagRun::of)
                .filter(run -> run.id().startsWith(idPrefix))
                .toList();
    }

    /** Ends a DAG run and its tasks as a success, so that no one is alerted. */
    public void callOff(DagRun run, String note) throws AirflowException, InterruptedException {
        call("PATCH", runPath(run.dag(), run.id()), Map.of("state", "success", "note", note));
    }

    /** A paused DAG accepts runs, and leaves them queued. */
    public boolean isPaused(String dag) throws AirflowException, InterruptedException {
        return call("GET", dagPath(dag), null).path("is_paused").asBoolean();
    }

    /** Posts an event unless one of the asset's latest has the same {@link #EVENT_ID}; Airflow itself has no such key. */
    public void postAssetEvent(String uri, Map<String, ?> extra) throws AirflowException, InterruptedException {
        long asset = assetId(uri);
        Object id = Objects.requireNonNull(extra.get(EVENT_ID));
        // A post whose reply was lost may have counted, so each attempt looks first.
        retry.call(() ->
                list("/assets/events?order_by=-timestamp&asset_id=" + asset, "asset_events", EVENTS_SEARCHED).stream()
                                .anyMatch(event -> id.equals(
                                        event.path("extra").path(EVENT_ID).asText()))
                        || session.call("POST", "/assets/events", Map.of("asset_id", asset, "extra", extra))
                                .isObject());
    }

    private long assetId(String uri) throws AirflowException, InterruptedException {
        // Airflow stores a URI with or without a last slash, as its scheme has it.
        String stem = uri.replaceFirst("/$", "");
        return list("/assets?order_by=id&uri_pattern=" + encode(stem), "assets", MAX_ROWS).stream()
                .filter(asset ->
                        List.of(stem, stem + "/").contains(asset.path("uri").asText()))
                .findFirst()
                .orElseThrow(() -> new AirflowException(Kind.NOT_FOUND, "no DAG declares the asset " + uri))
                .path("id")
                .asLong();
    }

    /** Goes on by the rows that came, since a server may give fewer than it was asked for. */
    private List<JsonNode> list(String query, String field, int most) throws AirflowException, InterruptedException {
        List<JsonNode> rows = new ArrayList<>();
        JsonNode page;
        do {
            page = call("GET", query + "&limit=" + PAGE + "&offset=" + rows.size(), null);
            page.path(field).forEach(rows::add);
        } while (!page.path(field).isEmpty()
                && rows.size() < Math.min(most, page.path("total_entries").asInt(most)));
        return rows;
    }

    private JsonNode call(String method, String path, @Nullable Object body)
            throws AirflowException, InterruptedException {
        return retry.call(() -> session.call(method, path, body));
    }

    private static String dagPath(String dag) {
        return "/dags/" + encode(dag);
    }

    private static String runPath(String dag, String id) {
        return dagPath(dag) + "/dagRuns/" + encode(id);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
