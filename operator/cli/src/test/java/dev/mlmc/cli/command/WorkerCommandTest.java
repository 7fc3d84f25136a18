package dev.mlmc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.cli.Mlmc;
import dev.mlmc.runtime.coordinator.Coordinator;
import dev.mlmc.runtime.server.CoordinatorServer;
import dev.mlmc.runtime.store.StateFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkerCommandTest {
    private static final String SECRET = "a-secret-for-this-test";
    private static final String MANIFEST = """
            apiVersion: mlmc.dev/v1alpha1
            kind: MLMCRun
            metadata: {name: held}
            spec:
              model:
                command: {run: [sh, model.sh, "FOLDER"]}
                files:
                  model.sh: |
                    echo "$MLMC_SECRET" >> "$1/calls"
                    if [ `wc -l < "$1/calls"` -gt 12 ]; then
                      touch "$1/hanging"
                      sleep 600
                    fi
                    echo 1
              pools: [{name: cpu, slots: 1}]
              target: {samples: [1000]}
            """;

    @TempDir
    Path folder;

    private Process start(int port) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder worker = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Mlmc.class.getName(),
                        "worker",
                        "--coordinator=http://127.0.0.1:" + port,
                        "--pool=cpu",
                        "--slots=1")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        worker.environment().put("MLMC_SECRET", SECRET);
        return worker.start();
    }

    @Test
    void onSigtermAWorkerHandsInWhatItFinishedAndSucceeds() throws Exception {
        MLMCRun run = Manifests.parse(MANIFEST.replace("FOLDER", folder.toString()), "run.yaml")
                .get(0);
        run.getMetadata().setUid("first");
        try (Coordinator coordinator = Coordinator.open(run, folder);
                CoordinatorServer server = CoordinatorServer.start(coordinator, "127.0.0.1", 0, SECRET)) {
            Process worker = start(server.port());
            try {
                while (worker.isAlive() && !Files.exists(folder.resolve("hanging"))) {
                    Thread.sleep(20);
                }
            } finally {
                worker.destroy();
            }

            assertThat(worker.waitFor())
                    .as(Files.readString(folder.resolve("log")))
                    .isZero();
        }
        var saved = StateFolder.read(folder, "held").checkpoint();
        assertThat(saved.ranges()).map(range -> range.summary().count()).containsExactly(12L);
        assertThat(saved.books().workers()).isEmpty();
        assertThat(Files.readString(folder.resolve("log")) + Files.readString(folder.resolve("calls")))
                .doesNotContain(SECRET);
    }

    @Test
    void onSigtermAWorkerThatHasStartedNoSimulatorSucceedsQuietly() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Process worker = start(silent.getLocalPort());
            try (Socket call = silent.accept()) {
                assertThat(call.getInputStream().read()).isPositive();
                worker.destroy();

                assertThat(worker.waitFor()).isZero();
            } finally {
                worker.destroyForcibly();
            }
        }
        assertThat(folder.resolve("log")).content().doesNotContain("Exception");
    }
}
