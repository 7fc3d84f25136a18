package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.e2e.harness.Cluster;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import dev.mlmc.e2e.harness.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Helm 4 waits with kstatus, the library behind Flux's health checks. */
class GitOpsIT {
    @RegisterExtension
    final Sandbox sandbox = Sandbox.withOperator();

    @TempDir
    Path chart;

    @Test
    void kstatusFollowsARunThroughItsPhases() throws IOException {
        Manifest manifest = Manifest.sleeping(600).pool("slots: 1");
        Run run = sandbox.run(manifest.name());
        assertThat(verdict(manifest)).contains("InProgress");
        run.awaitPhase("Running");
        assertThat(verdict(manifest)).contains("InProgress");

        release(manifest.spec("suspend: true")).ok();
        run.awaitPhase("Suspended");
        assertThat(verdict(manifest.spec("suspend: true"))).contains("InProgress");

        Manifest spent = manifest.spec("budget: {time: 1s}");
        release(spent).ok();
        run.awaitPhase("Failed");
        assertThat(verdict(spent)).contains("status: Failed");

        Manifest easy = manifest.spec("target: {samples: [10, 10]}");
        release(easy).ok();
        run.awaitSuccess();
        release(easy, "--wait", "--timeout=1m").ok();
    }

    @Test
    void kstatusDoesNotTakeAnUnseenResourceForHealthy() throws IOException {
        Cluster.install("watchNamespaces={" + Cluster.SYSTEM + "}");
        assertThat(verdict(Manifest.brief())).contains("InProgress");
        assertThat(verdict(Manifest.example("campaign"))).contains("InProgress");
    }

    @Test
    void aRunThatAsksForItIsDeletedAfterItEnds() {
        Run run = sandbox.apply(Manifest.brief());
        run.awaitSuccess();
        sandbox.apply(Manifest.brief().spec("ttlSecondsAfterFinished: 3"));
        Cluster.await()
                .until(() ->
                        sandbox.kubectl("get", "mlmcruns", "-o", "name").ok().isBlank());
        Cluster.await().until(() -> sandbox.objects().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"flux/mlmc.yaml", "argocd/applications.yaml"})
    void theFoldersThatALayoutNamesBuildAndTheClusterAcceptsThem(String layout) throws IOException {
        List<String> folders = Pattern.compile("path: (\\S+)")
                .matcher(Files.readString(Path.of("manifests/gitops", layout)))
                .results()
                .map(path -> path.group(1))
                .toList();
        assertThat(folders).hasSize(2);
        String operator = Shell.run("kubectl", "kustomize", folders.get(0)).ok();
        String studies = Shell.run("kubectl", "kustomize", folders.get(1)).ok();

        assertThat(operator).contains("registry.example/mlmc:").doesNotContain("localhost:5000");
        assertThat(dryRun(operator)).contains("deployment.apps/mlmc-operator", "/mlmcruns.mlmc.dev");
        // A dry run makes no namespace for what follows it.
        assertThat(dryRun(studies.replace("namespace: studies", "namespace: " + sandbox.name())))
                .contains(
                        "namespace/studies",
                        "mlmccampaign.mlmc.dev/equal-budget",
                        "mlmccampaign.mlmc.dev/weak-scaling");
    }

    private static String dryRun(String objects) {
        return Shell.feed(
                        objects,
                        List.of(
                                "kubectl",
                                "apply",
                                "--server-side",
                                "--force-conflicts",
                                "--dry-run=server",
                                "-f",
                                "-"))
                .ok();
    }

    /** What Helm says when it gives up waiting. */
    private String verdict(Manifest manifest) throws IOException {
        Shell.Result result = release(manifest, "--wait", "--timeout=8s");
        assertThat(result.code()).as(result.out()).isNotZero();
        return result.err();
    }

    private Shell.Result release(Manifest manifest, String... options) throws IOException {
        Files.writeString(chart.resolve("Chart.yaml"), "{apiVersion: v2, name: study, version: 1.0.0}");
        Files.writeString(
                Files.createDirectories(chart.resolve("templates")).resolve("study.yaml"),
                manifest.tree().toPrettyString());
        Stream<String> command =
                Stream.of("helm", "upgrade", "--install", "study", chart.toString(), "--namespace", sandbox.name());
        return Shell.feed("", Stream.concat(command, Stream.of(options)).toList());
    }
}
