package dev.mlmc.controller.telemetry;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** The chart's test: succeeds once the URL that it is given answers, and fails if it has not within a minute. */
public final class HealthCheck {
    private static final int ATTEMPTS = 30;

    private HealthCheck() {}

    public static void main(String[] args) throws InterruptedException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try (InputStream body = URI.create(args[0]).toURL().openStream()) {
                System.out.println(new String(body.readAllBytes(), StandardCharsets.UTF_8));
                return;
            } catch (IOException e) {
                System.err.println(e);
                Thread.sleep(2000);
            }
        }
        System.exit(1);
    }
}
