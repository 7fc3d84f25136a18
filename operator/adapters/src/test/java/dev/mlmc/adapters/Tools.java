package dev.mlmc.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Skips a test whose tool is absent, unless MLMC_TEST_TOOLS=required. */
public final class Tools {
    private Tools() {}

    public static void require(String... command) throws InterruptedException {
        boolean present;
        try {
            present = new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            present = false;
        }
        String message = "needs " + String.join(" ", command);
        if ("required".equals(System.getenv("MLMC_TEST_TOOLS"))) {
            assertThat(present).as(message).isTrue();
        }
        assumeTrue(present, message);
    }
}
