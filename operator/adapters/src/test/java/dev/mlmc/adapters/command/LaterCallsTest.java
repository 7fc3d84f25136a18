package dev.mlmc.adapters.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mlmc.adapters.TestRun;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Sampler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls after a sampler's first may be started by a shell, and must fare as the first does. */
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

    private static void assumeShell() {
        assumeTrue(Files.isExecutable(Path.of("/bin/dash")) && Files.exists(Path.of("/proc/self")));
        assumeTrue(System.getenv().keySet().stream().allMatch(name -> name.matches("\\w+")));
    }

    @Test
    void oneShellStartsThemAndEndsWithTheSampler() throws Exception {
        assumeShell();
        assertThat(second(":", "").sample(0, 4).fine()).containsExactly(1, 2, 3, 4);
        List<String> parents = Files.readAllLines(folder.resolve("parents"));
        assertThat(parents.subList(1, 4)).containsOnly(parents.get(1)).doesNotContain(parents.get(0));
        TestRun.assertGone(Files.writeString(folder.resolve("shell"), parents.get(1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"PLAIN", "with.dot", "IFS", "OLDPWD", "PS1"})
    void theyGetTheSameEnvironment(String name) throws Exception {
        assumeShell();
        Files.writeString(folder.resolve("show.awk"), """
                BEGIN {
                  file = ENVIRON["MLMC_SOURCE_FOLDER"] "/" ENVIRON["MLMC_SEED"]
                  for (name in ENVIRON) if (name !~ /^(PWD|MLMC_SEED|MLMC_SEED31)$/) print name "=" ENVIRON[name] > file
                  print 1
                }
                """);
        Block block = TestRun.of("""
                model: {command: {run: [awk, -f, $(sourceFolder)/show.awk]}}
                pools: [{name: cpu, env: [{name: %s, value: "it's a $value"}]}]
                """.formatted(name), folder).sample(0, 3);
        List<String> first =
                Files.readAllLines(folder.resolve("" + block.randomness().seed(0)));
        List<String> third =
                Files.readAllLines(folder.resolve("" + block.randomness().seed(2)));
        // Filtered, so that a failure does not print the whole environment.
        assertThat(first.stream().filter(line -> line.startsWith(name + "="))).containsExactly(name + "=it's a $value");
        assertThat(first.stream().filter(line -> !third.contains(line))).isEmpty();
        assertThat(third.stream().filter(line -> !first.contains(line))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's", "'; echo 5; '", "a  b\\n$HOME `id` * ~ # \\\\", "", "\\x01\\t\\r"})
    void theyGetTheSameArguments(String yaml) throws Exception {
        Files.writeString(folder.resolve("solve.sh"), "printf '%s|' \"$#\" \"$1\" | cksum | cut -d ' ' -f 1");
        double[] sums = TestRun.of("model: {command: {run: [sh, solve.sh, \"" + yaml + "\"]}}", folder)
                .sample(0, 3)
                .fine();
        assertThat(sums).hasSize(3).containsOnly(sums[0]);
        assertThat(sums[0]).isPositive();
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
    void anInterruptKillsTheWholeTree() throws Exception {
        second(OneShotTest.TREE, "").assertStopsOnInterrupt(folder.resolve("ids"), 2);
    }

    @Test
    void aKilledCallIsRepeated() throws Exception {
        assertThat(second("kill -9 $$", "").sample(0, 3).fine()).containsExactly(1, 3, 4);
    }

    @Test
    void aCallWhoseShellIsKilledIsEndedAndRepeated() throws Exception {
        assumeShell();
        TestRun run = second("echo $$ $PPID > \"$HERE/ids\"; exec sleep 600", "");
        FutureTask<Block> task = new FutureTask<>(() -> run.sample(0, 3));
        new Thread(task).start();
        Path ids = folder.resolve("ids");
        TestRun.awaitLine(ids, task);
        long shell = Long.parseLong(Files.readString(ids).strip().split(" ", -1)[1]);
        assertThat(ProcessHandle.of(shell).orElseThrow().destroyForcibly()).isTrue();

        assertThat(task.get(60, TimeUnit.SECONDS).fine()).containsExactly(1, 3, 4);
        TestRun.assertGone(ids);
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
