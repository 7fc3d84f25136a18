package dev.mlmc.adapters.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlmc.adapters.Models;
import dev.mlmc.adapters.TestRun;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Sampler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneShotTest {
    @TempDir
    Path folder;

    /** The script lies beside the manifest, in $HERE. */
    private TestRun script(String script, String arguments, String more) throws IOException {
        Files.writeString(folder.resolve("solve.sh"), "HERE=$MLMC_SOURCE_FOLDER\n" + script);
        return TestRun.of("model:\n  command: {run: [sh, solve.sh, " + arguments + "]}\n" + more, folder);
    }

    @Test
    void bothHalvesShareTheirInputAndSeeds() throws Exception {
        TestRun run = script("""
                echo "$2 $3 $4 $5 $6" "$MLMC_LEVEL $MLMC_SEED $MLMC_SEED31 $MLMC_SLOTS $MLMC_POOL" >> "$HERE/calls"
                echo "$1" "$7"
                """, "$(cells), $(level), $(seed), $(seed31), $(slots), $(pool), $(x)", """
                inputs: [{name: x, normal: {mean: 0, standardDeviation: 1e-9}}]
                outputs: [{name: cells}, {name: x}]
                """);
        Block block = run.sample(1, 1);
        double x = run.input("x", block, 0);
        assertThat(block.fine()).containsExactly(64, x);
        assertThat(block.coarse()).containsExactly(16, x);
        String rest =
                " " + block.randomness().seed(0) + " " + block.randomness().seed31(0) + " 1 cpu";
        assertThat(Files.readAllLines(folder.resolve("calls")))
                .containsExactly("1" + rest + " 1" + rest, "0" + rest + " 0" + rest);
    }

    @Test
    void valuesArriveAsLiteralArguments() throws Exception {
        TestRun run = script(
                "printf '%s\\n' \"$@\" > \"$HERE/arguments\"; echo 1",
                "$(text), $(big), '$$(text)', $(v), 'v=$(v)', '$(v[1])', ''", """
                inputs: [{name: v, size: 2, discrete: {values: [3]}}]
                levels: [{parameters: {text: 'a b; "c" $(seed) *', big: 10000000}}]
                """);
        run.sample(0, 1);
        assertThat(Files.readAllLines(folder.resolve("arguments")))
                .containsExactly("a b; \"c\" $(seed) *", "10000000", "$(text)", "3", "3", "v=3 3", "3", "");
    }

    @Test
    void eachCallFindsOnlyFreshFilesAndNothingIsLeft() throws Exception {
        Block block = TestRun.of("""
                model:
                  files:
                    solve: |
                      #!/bin/sh
                      pwd >> "$MLMC_SOURCE_FOLDER/folders"
                      test ! -e junk && echo "$(cat data/constant) $(cat deck)" > result
                      mkdir -p junk/deep && touch junk/deep/file && ln -s "$MLMC_SOURCE_FOLDER" link
                      printf 9 > data/constant
                    data/constant: "5"
                    deck: $(cells)
                  command: {run: [solve], templates: [deck], resultFile: result}
                outputs: [{name: constant}, {name: cells}]
                """, folder).sample(1, 2);
        assertThat(block.fine()).containsExactly(5, 5, 64, 64);
        assertThat(block.coarse()).containsExactly(5, 5, 16, 16);
        List<String> folders = Files.readAllLines(folder.resolve("folders"));
        assertThat(folders).hasSize(4).doesNotHaveDuplicates();
        assertThat(Path.of(folders.get(0)).getParent()).doesNotExist();
    }

    @Test
    void standardInputIsEmpty() throws Exception {
        assertThat(script("wc -c", "x", "").sample(0, 2).fine()).containsExactly(0, 0);
    }

    @Test
    void aCoupledCallGivesBothHalves() throws Exception {
        TestRun run = script("echo $1 $2", "$(cells), $(coarse.cells)", "  coupled: true");
        Block block = run.sample(1, 1);
        assertThat(List.of(block.fine()[0], block.coarse()[0])).containsExactly(64.0, 16.0);
        assertThat(run.sample(0, 1).fine()).containsExactly(16);
    }

    @Test
    void aLineMayHoldAHundredThousandNumbers() throws Exception {
        Block block = script("seq -s ' ' -f %.17e 100000", "x", "outputs: [{name: total}, {name: field, size: 99999}]")
                .sample(0, 1);
        assertThat(block.fine()).hasSize(100_000).startsWith(1, 2).endsWith(100_000);
    }

    @Test
    void namedVectorsHaveTheirFineHalfFirst() throws Exception {
        Block block = TestRun.of("""
                model: {command: {run: [printf, 'b = 3 6\\na = 1 2 4 5'], format: named}, coupled: true}
                outputs: [{name: a, size: 2}, {name: b}]
                """, folder).sample(1, 1);
        assertThat(block.fine()).containsExactly(1, 2, 3);
        assertThat(block.coarse()).containsExactly(4, 5, 6);
    }

    @Test
    void aFailureShowsStandardErrorAndTheFirstFewAreKept() throws Exception {
        Block block = script("echo 1.5; echo mesh > state; echo \"diverged at $1\" >&2; exit 3", "$(cells)", "")
                .sample(1, 5);
        assertThat(block.failures().values())
                .hasSize(5)
                .allMatch(message -> message.startsWith("exit code 3: diverged at 64"));
        List<Path> kept = block.failures().values().stream()
                .flatMap(String::lines)
                .filter(line -> line.startsWith("kept in "))
                .map(line -> Path.of(line.substring(8)))
                .toList();
        assertThat(kept).hasSize(3);
        assertThat(kept.get(0).resolve("work/state")).hasContent("mesh");
        assertThat(kept.get(0).resolve("stderr.txt")).hasContent("diverged at 64");
        Process again =
                new ProcessBuilder("sh", kept.get(0).resolve("command.sh").toString()).start();
        assertThat(again.getErrorStream()).hasContent("diverged at 64");
    }

    @Test
    void aKilledCallIsRepeatedWithTheSameInput() throws Exception {
        Block block = script("""
                echo $1 >> "$HERE/seeds"
                if [ "$(wc -l < "$HERE/seeds")" -lt 3 ]; then printf 4; kill -9 $$; fi
                echo 42
                """, "$(seed)", "").sample(0, 1);
        assertThat(block.fine()).containsExactly(42);
        assertThat(Files.readAllLines(folder.resolve("seeds")))
                .hasSize(3)
                .containsOnly("" + block.randomness().seed(0));
    }

    @Test
    void aCallThatAlwaysDiesFailsAfterItsAttempts() throws Exception {
        Block block = script("echo >> \"$HERE/calls\"; kill -9 $$", "x", "failurePolicy: {maxAttempts: 2}")
                .sample(1, 1);
        assertThat(block.failures().get(0)).startsWith("after 2 attempts: killed by signal 9");
        assertThat(Files.readAllLines(folder.resolve("calls"))).hasSize(2);
    }

    static final String TREE = """
            orphan=$(sleep 600 > /dev/null 2>&1 & echo $!)
            sleep 600 &
            echo $$ $! $orphan > "$HERE/ids"
            wait
            """;

    @Test
    void theTimeLimitKillsTheWholeTree() throws Exception {
        TestRun run = script(TREE, "x", "  timeout: 1s");
        try (Sampler sampler = run.start()) {
            Block block = run.block(0, 0, 1);
            sampler.sample(block);
            assertThat(block.failures().get(0)).startsWith("timed out after 1s");
            TestRun.assertGone(folder.resolve("ids"));
        }
    }

    @Test
    void anInterruptKillsTheWholeTree() throws Exception {
        script(TREE, "x", "").assertStopsOnInterrupt(folder.resolve("ids"));
    }

    @Test
    void aMissingProgramEndsTheRun() {
        assertThatThrownBy(() -> TestRun.of("model: {command: {run: [no-such-solver]}}", folder)
                        .sample(0, 1))
                .hasMessageStartingWith("cannot start no-such-solver: it is not in model.files, on the PATH");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {command: {run: [echo, $(cels)]}}                    | spec.model.command.run[1]: $(cels) is not one of cells, level, seed
            {command: {run: [echo, $(cells]}}                    | without its )
            {command: {run: [echo, $(seed)], persistent: true}}  | belongs in request
            {command: {run: [echo], templates: [deck]}}          | not among model.files
            {command: {run: [echo]}, files: {../escape: x}}      | spec.model.files
            {command: {run: [echo], resultFile: /etc/result}}    | spec.model.command.resultFile
            {python: {function: model.evaluate}}                 | module:function
            {umbridge: {url: "localhost:4242"}}                  | spec.model.umbridge.url
            {builtin: {name: gbm}, timeout: 1s}                  | spec.model.timeout
            """)
    void mistakesAreFoundBeforeAnythingRuns(String model, String message) {
        assertThatThrownBy(() -> Models.shape(TestRun.spec("model: " + model)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
