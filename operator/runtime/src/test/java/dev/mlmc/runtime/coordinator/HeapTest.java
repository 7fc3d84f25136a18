package dev.mlmc.runtime.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.runtime.testing.InMemory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link LongRun} in a JVM of its own, whose heap is limited and holds nothing of other tests. */
class HeapTest {
    @TempDir(factory = InMemory.class)
    Path folder;

    private record Reading(long samples, long batches, long heap, long stored) {
        static Reading of(String line) {
            long[] numbers = Arrays.stream(line.split(" ", -1))
                    .mapToLong(Long::parseLong)
                    .toArray();
            return new Reading(numbers[0], numbers[1], numbers[2], numbers[3]);
        }
    }

    @Test
    void heapAndStateStayFlatFromTenMillionToTenBillionSamples() throws Exception {
        List<Reading> readings = measure();
        Reading first = readings.get(0);
        Reading last = readings.get(readings.size() - 1);

        assertThat(first.samples()).isBetween(10_000_000L, 100_000_000L);
        assertThat(last.samples()).isGreaterThanOrEqualTo(10_000_000_000L);
        assertThat(last.batches()).isGreaterThan(50_000);
        assertThat(readings).allSatisfy(reading -> {
            // One small object kept for each batch would exceed this margin.
            assertThat(reading.heap()).isLessThan(first.heap() + (1 << 20));
            assertThat(reading.stored()).isLessThan(1 << 20);
        });
    }

    private List<Reading> measure() throws Exception {
        Path printed = folder.resolve("printed");
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+UseSerialGC",
                        "-XX:MarkSweepDeadRatio=0",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LongRun.class.getName(),
                        folder.resolve("state").toString())
                .redirectOutput(printed.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("it ended").isTrue();
            assertThat(process.exitValue())
                    .as(Files.readString(printed) + Files.readString(log))
                    .isZero();
        } finally {
            process.destroyForcibly();
        }
        System.out.print("samples, batches, heap, state\n" + Files.readString(printed));
        return Files.readAllLines(printed).stream().map(Reading::of).toList();
    }
}
