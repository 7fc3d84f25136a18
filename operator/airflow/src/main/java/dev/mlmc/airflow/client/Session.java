package dev.mlmc.airflow.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mlmc.airflow.client.AirflowException.Kind;
import dev.mlmc.runtime.json.Json;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Single calls under a token, which it gets at the first call and again when Airflow turns it down. */
final class Session {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final int MAX_DETAIL = 400;

    /** Airflow's server loses the body of a request that offers HTTP/2. A redirect could lead off the allowed address. */
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(Duration.ofSeconds(5))
            .build();

    private final String url;
    private final Credentials.Source credentials;
    private volatile @Nullable String token;

    Session(String url, Credentials.Source credentials) {
        this.url = url.replaceFirst("/$", "");
        this.credentials = credentials;
    }

    JsonNode call(String method, String path, @Nullable Object body) throws AirflowException, InterruptedException {
        String held = token;
        if (held != null) {
            try {
                return authorized(method, path, body, held);
            } catch (AirflowException e) {
                // An expired token gets 401, and one that a restarted server did not sign gets 403.
                if (e.kind() != Kind.UNAUTHORIZED) {
                    throw e;
                }
            }
        }
        token = null;
        String fresh = login();
        token = fresh;
        return authorized(method, path, body, fresh);
    }

    private String login() throws AirflowException, InterruptedException {
        Credentials given = credentials.get();
        String username = given.username();
        String fresh = username == null
                ? given.secret()
                : send(
                                request(
                                        "POST",
                                        "/auth/token",
                                        Map.of("username", username, "password", given.secret())),
                                given.secret())
                        .path("access_token")
                        .asText();
        if (!fresh.matches("[!-~]+")) {
            throw new AirflowException(Kind.UNAUTHORIZED, "the token for " + url + " is empty or malformed");
        }
        return fresh;
    }

    private JsonNode authorized(String method, String path, @Nullable Object body, String bearer)
            throws AirflowException, InterruptedException {
        return send(request(method, "/api/v2" + path, body).header("Authorization", "Bearer " + bearer), bearer);
    }

    private HttpRequest.Builder request(String method, String path, @Nullable Object body) {
        return HttpRequest.newBuilder(URI.create(url + path))
                .header("Accept", "application/json")
                .header("Content-Type", "application/json")
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(Json.write(body)));
    }

    private JsonNode send(HttpRequest.Builder builder, String secret) throws AirflowException, InterruptedException {
        HttpRequest request = builder.build();
        HttpResponse<byte[]> response = exchange(request);
        int code = response.statusCode();
        String answered = url + " answered " + code + " to " + request.method() + " "
                + request.uri().getRawPath();
        if (code / 100 != 2) {
            String detail = ErrorDetail.of(response.body());
            detail = (secret.isEmpty() ? detail : detail.replace(secret, "***")).replaceAll("[\\s\\p{Cntrl}]+", " ");
            throw new AirflowException(
                    kind(code),
                    detail.isEmpty()
                            ? answered
                            : answered + ": " + detail.substring(0, Math.min(MAX_DETAIL, detail.length())));
        }
        try {
            return Json.read(response.body(), JsonNode.class);
        } catch (IllegalArgumentException notJson) {
            throw new AirflowException(Kind.REFUSED, answered + ", but not with JSON; is it Airflow 3's API server?");
        }
    }

    /** A request's own time-out would not cover the body of the reply. */
    private HttpResponse<byte[]> exchange(HttpRequest request) throws AirflowException, InterruptedException {
        CompletableFuture<HttpResponse<byte[]>> reply =
                HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
        try {
            return reply.get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new AirflowException(Kind.UNAVAILABLE, url + " did not answer within " + TIMEOUT.toSeconds() + " s");
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            String why = Objects.requireNonNullElse(
                    cause.getMessage(), cause instanceof ConnectException ? "no connection" : cause.toString());
            throw new AirflowException(Kind.UNAVAILABLE, url + " cannot be reached: " + why);
        } finally {
            reply.cancel(true);
        }
    }

    private static Kind kind(int code) {
        return switch (code) {
            case 401, 403 -> Kind.UNAUTHORIZED;
            case 404 -> Kind.NOT_FOUND;
            case 409 -> Kind.CONFLICT;
            case 408, 429 -> Kind.UNAVAILABLE;
            default -> code >= 500 ? Kind.UNAVAILABLE : Kind.REFUSED;
        };
    }
}
