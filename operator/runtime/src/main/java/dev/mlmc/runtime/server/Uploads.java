package dev.mlmc.runtime.server;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Reads request bodies. Large ones take turns, from their first byte until their reply, so that the memory in use does
 * not grow with the number of workers. Used by the server's thread alone.
 */
final class Uploads {
    private static final int SMALL_BYTES = 32 << 10;
    private static final int BUDGET_BYTES = 8 << 20;
    /** A sender that stalls must not hold up the others until their leases run out. */
    private static final long STALL_MILLIS = 5000;

    private final Vertx vertx;
    private final Deque<Upload> waiting = new ArrayDeque<>();
    private long admittedBytes;

    Uploads(Vertx vertx) {
        this.vertx = vertx;
    }

    /** Hands on the body once all its bytes have come. */
    void read(HttpServerRequest request, int length, Consumer<byte[]> whole) {
        Upload upload = new Upload(request, length, whole);
        if (length <= SMALL_BYTES) {
            upload.start();
            return;
        }
        request.pause();
        request.response().endHandler(end -> upload.release()).closeHandler(end -> upload.release());
        waiting.add(upload);
        admit();
    }

    private void admit() {
        while (!waiting.isEmpty() && (admittedBytes == 0 || admittedBytes + waiting.element().length <= BUDGET_BYTES)) {
            Upload upload = waiting.remove();
            admittedBytes += upload.length;
            upload.admitted = true;
            upload.start();
            upload.watch();
        }
    }

    private final class Upload {
        final HttpServerRequest request;
        final int length;
        final Consumer<byte[]> whole;
        boolean admitted;
        int received;

        Upload(HttpServerRequest request, int length, Consumer<byte[]> whole) {
            this.request = request;
            this.length = length;
            this.whole = whole;
        }

        void start() {
            byte[] body = new byte[length];
            request.handler(chunk -> {
                chunk.getBytes(body, received);
                received += chunk.length();
            });
            request.endHandler(end -> {
                // The request lives until its reply, and must not keep the body that long.
                request.handler(null).endHandler(null);
                whole.accept(body);
            });
            request.resume();
        }

        void watch() {
            int before = received;
            vertx.setTimer(STALL_MILLIS, timer -> {
                if (admitted && received > before) {
                    watch();
                } else if (admitted) {
                    if (received < length) {
                        request.connection().close();
                    }
                    release();
                }
            });
        }

        void release() {
            waiting.remove(this);
            admittedBytes -= admitted ? length : 0;
            admitted = false;
            admit();
        }
    }
}
