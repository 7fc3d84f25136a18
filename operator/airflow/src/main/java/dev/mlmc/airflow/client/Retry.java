package dev.mlmc.airflow.client;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Repeats work while Airflow is unavailable, with pauses that double. */
public record Retry(int attempts, Duration firstPause) {
    /** Work that does no harm when it is repeated. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws AirflowException, InterruptedException;
    }

    public <T> T call(Work<T> work) throws AirflowException, InterruptedException {
        long pause = firstPause.toMillis();
        for (int attempt = 1; ; attempt++, pause *= 2) {
            try {
                return work.run();
            } catch (AirflowException e) {
                if (e.kind() != AirflowException.Kind.UNAVAILABLE || attempt >= attempts) {
                    throw e;
                }
            }
            Thread.sleep(ThreadLocalRandom.current().nextLong(pause / 2, pause + 1));
        }
    }
}
