package dev.mlmc.adapters.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StartFailureTest {
    /** The wordings are those of OpenJDK 17 and Temurin 25. */
    @ParameterizedTest
    @ValueSource(strings = {"error=%d, %s", "Exec failed, error: %d (%s) "})
    void everyJavaVersionsWordingIsUnderstood(String wording) {
        StartFailure missing = new StartFailure(wording.formatted(2, "No such file or directory"));
        StartFailure denied = new StartFailure(wording.formatted(13, "Permission denied"));
        StartFailure busy = new StartFailure(wording.formatted(26, "Text file busy"));

        assertThat(missing.explanation()).contains("interpreter");
        assertThat(denied.explanation()).contains("must be executable");
        assertThat(busy.explanation()).isEqualTo(busy.cause());
        assertThat(busy.isBusy()).isTrue();
        assertThat(missing.isBusy()).isFalse();
    }
}
