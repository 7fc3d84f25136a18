package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mlmc.e2e.harness.Images;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Ordinary images and volumes work in workers' pods, and come to no harm. */
class UsersPodsIT {
    @RegisterExtension
    final Sandbox sandbox = Sandbox.withOperator();

    @Test
    void aSharedVolumeKeepsItsOwnersAndModes() {
        sandbox.kubectl("label", "namespace", sandbox.name(), "pod-security.kubernetes.io/enforce-")
                .ok();
        sandbox.tryApply("""
            apiVersion: v1
            kind: PersistentVolumeClaim
            metadata: {name: lab}
            spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 1Gi}}}
            ---
            apiVersion: v1
            kind: Pod
            metadata: {name: colleague}
            spec:
              terminationGracePeriodSeconds: 0
              containers: [{name: shell, image: "busybox:1.37", command: [sleep, inf], volumeMounts: [{name: lab, mountPath: /lab}]}]
              volumes: [{name: lab, persistentVolumeClaim: {claimName: lab}}]
            """).ok();
        sandbox.kubectl("wait", "--for=condition=Ready", "pod/colleague", "--timeout=5m")
                .ok();
        asColleague(
                "mkdir project; echo 3 >project/mesh; touch private; chmod 640 project/mesh; chmod 600 private; chown -R 1000:2000 .");
        String before = asColleague("ls -lnR");

        JsonNode status =
                sandbox.apply(Manifest.script("cat /data/mesh").pool("""
            supplementalGroups: [2000]
            volumes: [{name: lab, persistentVolumeClaim: {claimName: lab}}]
            volumeMounts: [{name: lab, mountPath: /data, subPath: project}]
            """)).awaitSuccess();

        assertThat(Run.mean(status)).isEqualTo(3);
        assertThat(asColleague("ls -lnR")).isEqualTo(before).contains("-rw-------");
    }

    private String asColleague(String commands) {
        return sandbox.kubectl("exec", "colleague", "--", "sh", "-ec", "cd /lab; " + commands)
                .ok();
    }

    @Test
    void aSimulatorHasSharedMemoryAUserNameItsImagesOptionsAndThePoolsSettings() {
        String options = "-XX:+UseG1GC -Xmx4g -XX:MaxPermSize=64m";
        String image = Images.busybox("java-options", "true", "--env", "JAVA_TOOL_OPTIONS=" + options);
        sandbox.kubectl("create", "configmap", "licence", "--from-literal=SEATS=4")
                .ok();

        Run run = sandbox.apply(Manifest.script("""
                dd if=/dev/zero of=/dev/shm/ranks bs=1M count=80
                test "$(whoami) $USER $JAVA_TOOL_OPTIONS" = "mlmc mlmc %s"
                grep -q /mlmc/classes.jsa /proc/$PPID/maps # Those options do not cost the worker its class archive.
                echo $((SEATS + $(cat /prepared/value)))
                """.formatted(options))
                .spec("coordinator: {labels: {team: flow}, annotations: {mesh: none}}")
                .pool("""
                image: %s
                slotLimits: {memory: 512Mi}
                envFrom: [{configMapRef: {name: licence}}]
                volumes: [{name: prepared, emptyDir: {}}]
                volumeMounts: [{name: prepared, mountPath: /prepared}]
                initContainers:
                  - {name: prepare, image: "busybox:1.37", command: [sh, -c, echo 3 >/out/value], volumeMounts: [{name: prepared, mountPath: /out}]}
                """.formatted(image)));

        run.runningPod("coordinator");
        assertThat(sandbox.kubectl("get", "pods", "-l", "team=flow", "-o", "jsonpath={..annotations}")
                        .ok())
                .contains("mesh", "karpenter.sh/do-not-disrupt");
        assertThat(Run.mean(run.awaitSuccess())).isEqualTo(7);
    }

    @Test
    void aSolverThatWritesInItsOwnFolderIsToldHowAndThenRuns() {
        String image = Images.busybox("own-folder", "mkdir -p opt/solver; echo 5 >opt/solver/deck");
        Manifest manifest = Manifest.script("cd /opt/solver; echo $1 >>history; touch deck /shared/out; cat deck")
                .pool("image: " + image);

        Run refused = sandbox.apply(manifest.named("as-it-is"));
        Run mended = sandbox.apply(manifest.pool("writableFolders: [/opt/solver, /shared]"));

        assertThat(refused.awaitPhase("Failed").path("message").asText()).contains("writableFolders");
        assertThat(Run.mean(mended.awaitSuccess())).isEqualTo(5);
    }

    @Test
    @Tag("long")
    void aSampleThatOverfillsItsStorageCountsAsFailed() {
        JsonNode status = sandbox.apply(Manifest.script(
                                "awk \"BEGIN {exit $1 > 0.9}\" || { dd if=/dev/zero of=scratch bs=1M count=200; sleep 600; }; echo $1")
                        .spec("failurePolicy: {maxAttempts: 1, maxFailedFraction: 0.5}")
                        .pool("slotResources: {cpu: 100m, memory: 512Mi, ephemeral-storage: 300Mi}"))
                .awaitSuccess();

        assertThat(status.at("/levels/0/failed").asInt()).isEqualTo(1);
        assertThat(status.at("/failures/0/message").asText()).contains("Evicted");
    }
}
