package dev.mlmc.adapters.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlmc.adapters.TestRun;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Sampler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls after a sampler's first must fare as the first does. */
class LaterCallsTest {
    @TempDir
    Path folder;

    /** Each call notes its parent and prints its number, from 1. The second does something else first. */
    private TestRun second(String script, String more) throws IOException {
        Files.writeString(folder.resolve("solve.sh"), """
                HERE=$MLMC_SOURCE_FOLDER
                echo $PPID >> "$HERE/parents"
                call=$(wc -l < "$HERE/parents")
                if [ $call -eq 2 ]; then
                %s
                fi
                echo $call
                """.formatted(script));
        return TestRun.of("model:\n  command: {run: [sh, solve.sh]}\n" + more, folder);
    }

    @ParameterizedTest
    @ValueSource(ints = {126, 127})
    void aCallThatFailsIsMadeOnce(int exitCode) throws Exception {
        Block block = second("exit " + exitCode, "").sample(0, 3);
        assertThat(block.failures()).containsOnlyKeys(1);
        assertThat(block.fine()[2]).isEqualTo(3);
    }

    @Test
    void theTimeLimitKillsTheWholeTreeAndTheNextCallsRun() throws Exception {
        TestRun run = second(OneShotTest.TREE, "  timeout: 2s");
        try (Sampler sampler = run.start()) {
            Block block = run.block(0, 0, 4);
            sampler.sample(block);
            assertThat(block.failures()).containsOnlyKeys(1);
            assertThat(block.failures().get(1)).startsWith("timed out after 2s");
            assertThat(block.fine()).endsWith(3, 4);
            TestRun.assertGone(folder.resolve("ids"));
        }
    }

    @Test
    void nothingIsLeftOfALongerOutput() throws Exception {
        assertThat(second("seq 1000 2000", "").sample(0, 3).fine()).containsExactly(1, 2, 3);
    }

    @Test
    void aSilentCallDoesNotGetTheLastCallsAnswer() throws Exception {
        assertThat(second("exit 0", "").sample(0, 3).failures()).containsOnlyKeys(1);
    }

    @Test
    void anInterruptKillsTheWholeTree() throws Exception {
        second(OneShotTest.TREE, "").assertStopsOnInterrupt(folder.resolve("ids"), 2);
    }

    @Test
    void aKilledCallIsRepeated() throws Exception {
        assertThat(second("kill -9 $$", "").sample(0, 3).fine()).containsExactly(1, 3, 4);
    }

    @Test
    void aFailureShowsItsOwnCodeAndStandardError() throws Exception {
        Block block = second("echo diverged >&2; exit 3", "").sample(0, 3);
        assertThat(block.failures()).containsOnlyKeys(1);
        assertThat(block.failures().get(1)).startsWith("exit code 3: diverged\n");
    }

    @Test
    void aProgramThatCanNoLongerStartEndsTheRun() throws Exception {
        Path program = Files.writeString(folder.resolve("solve"), "#!/bin/sh\nchmod -x \"$0\"; echo 1\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        assertThatThrownBy(() ->
                        TestRun.of("model: {command: {run: [./solve]}}", folder).sample(0, 2))
                .hasMessageContaining("cannot start ./solve")
                .hasMessageContaining("must be executable");
    }
}
