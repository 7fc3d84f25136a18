package dev.mlmc.runtime.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mlmc.runtime.coordinator.Coordinator;
import dev.mlmc.runtime.json.Json;
import dev.mlmc.runtime.mapping.Messages;
import dev.mlmc.runtime.protocol.Protocol;
import dev.mlmc.runtime.protocol.RunInfo;
import dev.mlmc.runtime.protocol.SyncReply;
import dev.mlmc.runtime.protocol.SyncRequest;
import dev.mlmc.runtime.store.Identity;
import dev.mlmc.runtime.store.StoreException;
import dev.mlmc.runtime.tls.Tls;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.KeyCertOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;

/** Serves the protocol to workers that know the run's secret, and health and metrics to anyone. */
public final class CoordinatorServer implements AutoCloseable {
    private static final String JSON = "application/json";
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final int MIN_SECRET = 16;
    private static final int BACKLOG = 4096;

    private final Coordinator coordinator;
    private final byte[] authorization;
    private final Metrics metrics = new Metrics();
    private final Vertx vertx = Vertx.vertx(new VertxOptions()
            .setEventLoopPoolSize(1)
            .setWorkerPoolSize(1)
            .setInternalBlockingPoolSize(1)
            .setUseDaemonThread(true)
            .setFileSystemOptions(
                    new FileSystemOptions().setClassPathResolvingEnabled(false).setFileCachingEnabled(false)));
    private final HttpServerOptions options = new HttpServerOptions()
            .setHttp2ClearTextEnabled(false)
            .setAcceptBacklog(BACKLOG)
            .setIdleTimeout(2 * Protocol.LEASE_SECONDS);
    private final Uploads uploads = new Uploads(vertx);
    private final HttpServer server;

    private CoordinatorServer(Coordinator coordinator, String secret, boolean tls) {
        if (tls) {
            options.setSsl(true)
                    .setEnabledSecureTransportProtocols(Set.of(Tls.PROTOCOL))
                    .setKeyCertOptions(KeyCertOptions.wrap(Tls.forCoordinator(secret)));
        }
        this.server = vertx.createHttpServer(options);
        this.coordinator = coordinator;
        this.authorization = ("Bearer " + secret).getBytes(UTF_8);
    }

    /** Returns once it listens. Port 0 takes any free one. */
    public static CoordinatorServer start(Coordinator coordinator, String host, int port, String secret) {
        return start(coordinator, host, port, secret, false);
    }

    /** The same over TLS, for workers outside the cluster. There, metrics too need the secret. */
    public static CoordinatorServer startTls(Coordinator coordinator, String host, int port, String secret) {
        return start(coordinator, host, port, secret, true);
    }

    private static CoordinatorServer start(Coordinator coordinator, String host, int port, String secret, boolean tls) {
        if (secret.length() < MIN_SECRET) {
            throw new IllegalArgumentException("a run's secret needs at least " + MIN_SECRET + " characters");
        }
        CoordinatorServer started = new CoordinatorServer(coordinator, secret, tls);
        try {
            // Off the event loop, Vert.x may accept a connection before it is ready for one.
            Promise<HttpServer> listening = Promise.promise();
            started.vertx.runOnContext(unused -> Future.succeededFuture()
                    .compose(ready ->
                            started.server.requestHandler(started::route).listen(port, host))
                    .onComplete(listening));
            await(listening.future());
            // The first workers are still starting, so this time is free.
            new Thread(() -> Json.prepare(List.of(SyncRequest.class), List.of(RunInfo.class, SyncReply.class))).start();
            return started;
        } catch (CompletionException e) {
            started.close();
            throw new UncheckedIOException(
                    new IOException("cannot listen on " + host + ":" + port + ": " + e.getMessage(), e));
        }
    }

    public int port() {
        return server.actualPort();
    }

    private void route(HttpServerRequest request) {
        switch (request.method().name() + " " + request.path()) {
            case "GET /healthz" -> {
                boolean alive = !coordinator.stopped().isDone();
                respond(request, alive ? 200 : 500, TEXT, (alive ? "ok\n" : "stopped\n").getBytes(UTF_8));
            }
            case "GET /metrics" -> {
                if (!request.isSSL() || admit(request)) {
                    respond(request, 200, Metrics.CONTENT_TYPE, metrics.write(coordinator.view()));
                }
            }
            case "GET " + Protocol.RUN_PATH -> {
                if (admit(request)) {
                    Identity run = coordinator.view().identity();
                    respond(request, 200, JSON, Json.write(new RunInfo(run.uid(), run.spec())));
                }
            }
            case "POST " + Protocol.SYNC_PATH -> {
                if (admit(request)) {
                    read(request);
                }
            }
            default -> refuse(request, 404, "there is no such path");
        }
    }

    private boolean admit(HttpServerRequest request) {
        String given = Objects.requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        // The time that this takes depends only on the length of its first argument.
        if (MessageDigest.isEqual(given.getBytes(UTF_8), authorization)) {
            return true;
        }
        refuse(request, 401, "the run's secret is missing or wrong");
        return false;
    }

    private void read(HttpServerRequest request) {
        // The HTTP decoder has checked that it is a number.
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length == null || request.headers().contains(HttpHeaders.TRANSFER_ENCODING)) {
            refuse(request, 411, "a request needs a Content-Length");
        } else if (Long.parseLong(length) > Protocol.MAX_REQUEST_BYTES) {
            refuse(request, 413, "a request may have at most " + Protocol.MAX_REQUEST_BYTES + " bytes");
        } else {
            uploads.read(request, Integer.parseInt(length), body -> sync(request, body));
        }
    }

    private void sync(HttpServerRequest request, byte[] body) {
        SyncRequest sync;
        try {
            sync = Json.read(body, SyncRequest.class);
        } catch (IllegalArgumentException e) {
            refuse(request, 400, Messages.clip(String.valueOf(e.getMessage())));
            return;
        }
        Optional<StoreException> storeFailure = coordinator.storeFailure();
        if (!sync.run().equals(coordinator.view().identity().uid())) {
            refuse(request, 409, "this coordinator serves another run");
        } else if (storeFailure.isPresent()) {
            request.response()
                    .putHeader(Protocol.WAITING_HEADER, storeFailure.get().reason());
            refuse(request, 503, storeFailure.get().reason());
        } else {
            Context context = vertx.getOrCreateContext();
            long start = System.nanoTime();
            coordinator.sync(
                    sync,
                    reply -> context.runOnContext(unused -> {
                        metrics.synced(sync, reply, (double) (System.nanoTime() - start) / 1e9);
                        respond(request, 200, JSON, Json.write(reply));
                    }));
        }
    }

    private void refuse(HttpServerRequest request, int code, String why) {
        metrics.refused(code);
        respond(request, code, TEXT, (why + "\n").getBytes(UTF_8));
    }

    private static void respond(HttpServerRequest request, int code, String type, byte[] body) {
        HttpServerResponse response = request.response();
        if (!response.closed()) {
            response.setStatusCode(code)
                    .putHeader(HttpHeaders.CONTENT_TYPE, type)
                    .end(Buffer.buffer(body));
        }
    }

    private static void await(Future<?> future) {
        future.toCompletionStage().toCompletableFuture().join();
    }

    @Override
    public void close() {
        await(vertx.close());
    }
}
