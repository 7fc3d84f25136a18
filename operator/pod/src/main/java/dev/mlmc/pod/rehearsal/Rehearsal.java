package dev.mlmc.pod.rehearsal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mlmc.kubernetes.names.ObjectNames;
import dev.mlmc.pod.install.Installation;
import dev.mlmc.pod.install.Installer;
import dev.mlmc.runtime.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Makes the image's class archives. It takes two small runs through the real installer, coordinator and worker, and has
 * Java archive the classes that they loaded. An archive fits only one Java and one place of the jar, so {@code
 * images/build} runs this inside a copy of the image, on a network of its own.
 */
public final class Rehearsal {
    private static final Path FOLDER = Path.of("/tmp");
    private static final long PATIENCE_MINUTES = 5;
    private static final String SECRET = UUID.randomUUID().toString();

    private static final String RUN = """
            {"apiVersion": "mlmc.dev/v1alpha1", "kind": "MLMCRun",
             "metadata": {"name": "rehearsal", "namespace": "default", "uid": "rehearsal", "generation": 1,
                          "resourceVersion": "1", "creationTimestamp": "2000-01-01T00:00:00Z",
                          "managedFields": [{"manager": "kubectl", "fieldsV1": {}}]},
             "spec": {%s, "pools": [{"name": "cpu", "slots": 1, "slotResources": {"cpu": "1", "memory": "1Gi"}}]}}""";

    private static final String BUILT_IN = """
            "model": {"builtin": {"name": "gbm"}}, "target": {"rmse": 0.02}""";

    private static final String COMMAND = """
            "model": {"command": {"run": ["java", "-cp", "%s/*", "%s", "$(x)"]}},
            "inputs": [{"name": "x", "uniform": {"lower": 0, "upper": 1}}], "levels": [{}], "target": {"samples": [3]}""".formatted(Installation.IMAGE_JARS, StandInSimulator.class.getName());

    private Rehearsal() {}

    public static void main(String[] args) throws Exception {
        finish(start("installer", Installation.javaInOurImage(), Map.of(), Installer.class.getName()));
        for (String study : List.of(BUILT_IN, COMMAND)) {
            byte[] run = RUN.formatted(study).getBytes(StandardCharsets.UTF_8);
            try (StandInApiServer api = new StandInApiServer(Json.read(run, ObjectNode.class))) {
                run(api);
            }
        }
        archive(Installation.javaInOurImage(), Installation.IMAGE_CLASSES, "installer", "worker", "coordinator");
        archive(Installation.javaInstalledAt(Installation.ROOT), Installation.WORKER_CLASSES, "worker");
    }

    private static void run(StandInApiServer api) throws Exception {
        List<String> java = Installation.javaInOurImage("-XX:TieredStopAtLevel=1");
        Process coordinator = start(
                "coordinator",
                java,
                api.environment(),
                Installation.MAIN_CLASS,
                "coordinator",
                "--run=rehearsal",
                "--uid=rehearsal",
                "--state=" + Files.createTempDirectory("state"));
        Process worker = start(
                "worker",
                java,
                api.environment(),
                Installation.MAIN_CLASS,
                "worker",
                "--coordinator=http://localhost:" + ObjectNames.PORT,
                "--pool=cpu",
                "--slots=1",
                "--id=rehearsal");
        try {
            CompletableFuture.anyOf(api.succeeded(), coordinator.onExit()).get(PATIENCE_MINUTES, TimeUnit.MINUTES);
            if (!api.succeeded().isDone()) {
                throw new IOException("the coordinator ended before the run did");
            }
            finish(worker);
        } finally {
            worker.destroy();
            coordinator.destroy();
            coordinator.waitFor();
        }
    }

    /** Starts a program that lists the classes that it loads in a new file of the folder of that name. */
    private static Process start(String name, List<String> java, Map<String, String> environment, String... program)
            throws IOException {
        Path list = Files.createTempFile(Files.createDirectories(FOLDER.resolve(name)), "", "");
        ProcessBuilder process = command(java, "-XX:DumpLoadedClassList=" + list);
        process.command().addAll(List.of(program));
        process.environment().putAll(environment);
        process.environment().put("MLMC_SECRET", SECRET);
        return process.start();
    }

    private static void archive(List<String> java, Path archive, String... programs)
            throws IOException, InterruptedException {
        Set<String> classes = new LinkedHashSet<>();
        for (String program : programs) {
            try (DirectoryStream<Path> lists = Files.newDirectoryStream(FOLDER.resolve(program))) {
                for (Path list : lists) {
                    // Each list numbers its classes from 0.
                    Files.readAllLines(list).forEach(line -> classes.add(line.replaceFirst(" id: \\d+$", "")));
                }
            }
        }
        Path list = Files.write(FOLDER.resolve("classes"), classes);
        Files.createDirectories(archive.getParent());
        String file = "-XX:SharedArchiveFile=" + archive;
        finish(command(java, "-Xshare:dump", "-XX:SharedClassListFile=" + list, file)
                .start());
        // With this option Java fails where it would otherwise go on without the archive.
        finish(command(java, "-Xshare:on", file, Installation.MAIN_CLASS, "--version")
                .start());
    }

    private static ProcessBuilder command(List<String> java, String... more) {
        List<String> command = new ArrayList<>(java);
        command.addAll(List.of(more));
        return new ProcessBuilder(command).inheritIO();
    }

    private static void finish(Process process) throws IOException, InterruptedException {
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
            throw new IOException("a step of the rehearsal failed");
        }
    }
}
