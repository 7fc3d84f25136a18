package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mlmc.e2e.harness.Airflow;
import dev.mlmc.e2e.harness.Cluster;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The provider package, in a real Airflow against the real cluster. */
@EnabledIfEnvironmentVariable(named = "MLMC_E2E_AIRFLOW", matches = ".+")
class AirflowProviderIT {
    @RegisterExtension
    final Sandbox sandbox = Sandbox.bare();

    @BeforeAll
    static void install() {
        Cluster.install(AirflowIT.ALLOWED);
    }

    @Test
    void aDagSubmitsARunAndReadsItsEstimate() throws Exception {
        Airflow.Task study = Airflow.trigger("mlmc_example", Map.of("namespace", sandbox.name(), "rmse", 0.05));
        study.sibling("publish").await("success");

        Run run = sandbox.run(study.xcom("name").asText());
        JsonNode status = run.awaitSuccess();
        assertThat(study.sibling("publish").xcom("return_value").asDouble())
                .isEqualTo(Run.mean(status))
                .isCloseTo(10.4506, within(0.2));
        study.awaitLog("Succeeded (TargetReached)");

        study.retry();
        study.await("success");
        study.awaitLog("Attached to MLMCRun " + sandbox.name() + "/" + run.name());
        assertThat(study.xcom("return_value").at("/value/mean").asDouble()).isEqualTo(Run.mean(status));
        assertThat(run.resource().path("status")).isEqualTo(status);
        assertThat(sandbox.kubectl("get", "mlmcruns", "-o", "name").ok()).hasLineCount(1);
    }

    @Test
    void aTaskFailsWithTheReasonOfItsRunAndEachDagRunHasItsOwn() {
        Manifest refused = Manifest.brief().pool("serviceAccountName: admin");
        Airflow.Task first = submit("deferred", refused);
        Airflow.Task second = submit("deferred", refused);
        Airflow.Task misspelt = submit("deferred", Manifest.brief().spec("sede: 1"));

        List.of(first, second, misspelt).forEach(task -> task.await("failed"));
        first.awaitLog("failed: NotAllowed: spec.pools[0].serviceAccountName");
        misspelt.awaitLog("was refused", "spec.sede");
        assertThat(sandbox.kubectl("get", "mlmcruns", "-o", "name").ok()).hasLineCount(2);
    }

    @Test
    void aTaskThatIsKilledOrTimesOutStopsItsRunAndARetryResumesIt() throws Exception {
        Manifest endless = Manifest.brief().pool("nodeSelector: {pool: none}");
        Airflow.Task deferred = submit("deferred", endless);
        Airflow.Task blocking = submit("blocking", endless);
        Airflow.Task impatient = submit("impatient", endless);
        deferred.await("deferred");
        deferred.awaitLog("pool cpu: ");
        List<Run> runs = Stream.of(deferred, blocking, impatient)
                .map(task -> sandbox.run(task.xcom("name").asText()))
                .toList();

        deferred.kill();
        blocking.kill();

        impatient.await("failed");
        for (Run run : runs) {
            run.awaitPhase("Suspended");
            run.awaitNoPods();
        }
        deferred.retry();
        deferred.await("deferred");
        assertThat(runs.get(0).resource().at("/spec/suspend").asBoolean()).isFalse();

        sandbox.kubectl("delete", "mlmcrun", runs.get(0).name()).ok();
        deferred.await("failed");
        deferred.awaitLog("failed: NotFound");
    }

    private Airflow.Task submit(String dag, Manifest manifest) {
        return Airflow.trigger(dag, Map.of("namespace", sandbox.name(), "manifest", manifest.toString()));
    }
}
