package dev.mlmc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Skips a test whose tool is absent, unless MLMC_TEST_TOOLS=required. */
public final class Tools {
    private Tools() {}

    /** The probe is a shell line that succeeds if the tool is there. */
    public static void require(String probe) throws IOException, InterruptedException {
        boolean present = shell(probe) == 0;
        assumeTrue(present || "required".equals(System.getenv("MLMC_TEST_TOOLS")), probe);
        assertThat(present).as(probe).isTrue();
    }

    static int shell(String line) throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", line)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start()
                .waitFor();
    }
}
