package dev.mlmc.pod.rehearsal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.mlmc.runtime.json.Json;
import dev.mlmc.runtime.tls.Tls;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.SSLContext;

/** As much of Kubernetes as one coordinator asks for: its run, an empty list of pods, and a place for its results. */
final class StandInApiServer implements AutoCloseable {
    private static final Map<String, Object> NO_PODS = Map.of(
            "apiVersion", "v1", "kind", "PodList", "metadata", Map.of("resourceVersion", "1"), "items", List.of());

    private final HttpsServer server;
    private final ObjectNode run;
    private final CompletableFuture<Boolean> succeeded = new CompletableFuture<>();

    StandInApiServer(ObjectNode run) throws IOException, GeneralSecurityException {
        this.run = run;
        SSLContext tls = SSLContext.getInstance(Tls.PROTOCOL);
        tls.init(Tls.forCoordinator("stand-in").getKeyManagers(), null, null);
        server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/", this::answer);
        server.start();
    }

    /** What leads a client here. */
    Map<String, String> environment() {
        return Map.of(
                "KUBERNETES_SERVICE_HOST", server.getAddress().getAddress().getHostAddress(),
                "KUBERNETES_SERVICE_PORT", String.valueOf(server.getAddress().getPort()),
                "KUBERNETES_NAMESPACE", run.at("/metadata/namespace").asText(),
                "KUBERNETES_TRUST_CERTIFICATES", "true",
                "KUBERNETES_DISABLE_HOSTNAME_VERIFICATION", "true");
    }

    /** Completes when the run's status says so. */
    CompletableFuture<Boolean> succeeded() {
        return succeeded;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            byte[] request = exchange.getRequestBody().readAllBytes();
            if (exchange.getRequestHeaders().containsKey("Upgrade")) {
                exchange.sendResponseHeaders(500, -1);
                return;
            }
            if (path.endsWith("/status")) {
                patch(Json.read(request, JsonNode.class));
            }
            byte[] reply = path.contains("/configmaps") ? request : Json.write(path.endsWith("/pods") ? NO_PODS : run);
            exchange.sendResponseHeaders(200, reply.length);
            exchange.getResponseBody().write(reply);
        }
    }

    private void patch(JsonNode steps) {
        for (JsonNode step : steps) {
            if (step.path("path").asText().equals("/status")) {
                run.set("status", step.get("value"));
            }
        }
        if (run.at("/status/phase").asText().equals("Succeeded")) {
            succeeded.complete(true);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
