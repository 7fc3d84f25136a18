package dev.mlmc.adapters.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlmc.adapters.TestRun;
import dev.mlmc.adapters.output.Numbers;
import dev.mlmc.sdk.Block;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PersistentTest {
    @TempDir
    Path folder;

    private TestRun serving(String answer, String more) throws IOException {
        Files.writeString(folder.resolve("serve.sh"), """
                echo $$ >> "$MLMC_SOURCE_FOLDER/starts"
                echo Solver 1.0; echo mlmc ready
                while read -r call cells x; do
                  test -n "$call" || continue
                """ + answer + "\ndone\n");
        return TestRun.of("""
                inputs: [{name: x, uniform: {lower: 0, upper: 1}}]
                outputs: [{name: cells}, {name: x}]
                model:
                  command: {run: [sh, serve.sh], persistent: true, request: $(cells) $(x)}
                """ + more, folder);
    }

    @Test
    void oneProcessServesABatchLargerThanThePipes() throws Exception {
        TestRun run = serving("echo 'iteration 1 2 3'; printf ...; echo mlmc $call $cells $x", "");
        Block block = run.sample(1, 4000);
        assertThat(block.failures()).isEmpty();
        assertThat(block.fine()).startsWith(64).endsWith(run.input("x", block, 3999));
        assertThat(block.coarse()).startsWith(16).endsWith(run.input("x", block, 3999));
        assertThat(Files.readAllLines(folder.resolve("starts"))).hasSize(1);
        TestRun.assertGone(folder.resolve("starts"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo mlmc $call fail no root                      |                 | no root
            echo mlmc $call 1 1.2e                            |                 | "1.2e" is not a finite number
            printf "mlmc $call 1 2"; kill -9 $$               |                 | after 3 attempts: killed by signal 9
            sleep 600                                         | '  timeout: 1s' | timed out after 1s
            """)
    void onlyTheGuiltySampleFails(String misdeed, String more, String message) throws Exception {
        TestRun run = serving("", "");
        String guilty = Numbers.text(run.input("x", run.block(0, 0, 8), 5));
        run = serving(
                "if [ $x = " + guilty + " ]; then " + misdeed + "; else echo mlmc $call $cells $x; fi",
                Objects.requireNonNullElse(more, ""));
        Block block = run.sample(0, 8);
        assertThat(block.failures()).containsOnlyKeys(5);
        assertThat(block.failures().get(5)).contains(message, "x " + guilty);
        assertThat(block.fine()).endsWith(run.input("x", block, 6), run.input("x", block, 7));
    }

    @Test
    void anAnswerToNoOpenCallEndsTheRun() {
        assertThatThrownBy(() -> serving("echo mlmc 0 1 2", "").sample(0, 2))
                .hasMessageContaining("a call that is not open");
    }

    @Test
    void aProcessThatNeverGetsReadyEndsTheRun() {
        TestRun run = TestRun.of(
                "model: {command: {run: [sh, -c, 'echo no licence >&2; exit 4'], persistent: true}}", folder);
        assertThatThrownBy(run::start).hasMessage("sh ended before it was ready: exit code 4: no licence");
    }

    @Test
    void anInterruptKillsTheProcess() throws Exception {
        serving("sleep 600 & echo $$ $! > \"$MLMC_SOURCE_FOLDER/ids\"; wait", "")
                .assertStopsOnInterrupt(folder.resolve("ids"));
    }
}
