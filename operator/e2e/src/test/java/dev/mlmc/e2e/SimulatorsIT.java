package dev.mlmc.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mlmc.e2e.harness.Manifest;
import dev.mlmc.e2e.harness.Run;
import dev.mlmc.e2e.harness.Sandbox;
import dev.mlmc.e2e.harness.Shell;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of users' own simulators, in images without Java. */
class SimulatorsIT {
    @RegisterExtension
    final Sandbox sandbox = Sandbox.withOperator();

    @ParameterizedTest
    @ValueSource(strings = {"command", "python", "umbridge", "mpi"})
    void anExampleFindsItsExactAnswer(String name) throws IOException {
        assertExact(Manifest.example(name));
    }

    @Test
    void theJavaExampleLoadsItsJarFromAConfigMap() throws IOException {
        Shell.run("manifests/examples/java/build").ok();
        sandbox.kubectl("create", "configmap", "spring", "--from-file=manifests/examples/java/target/spring.jar")
                .ok();
        assertExact(Manifest.example("java/java"));
    }

    private void assertExact(Manifest example) {

        JsonNode status = sandbox.apply(example).awaitSuccess();

        double exact = Double.parseDouble(
                example.tree().at("/metadata/annotations/mlmc.dev~1exact").asText());
        assertThat(Run.mean(status)).isCloseTo(exact, within(4 * Run.error(status)));
        assertThat(status.path("levels")).allMatch(level -> level.path("failed").asLong() == 0);
    }
}
