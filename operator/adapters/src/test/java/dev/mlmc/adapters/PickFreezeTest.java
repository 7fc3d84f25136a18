package dev.mlmc.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Sampler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PickFreezeTest {
    @TempDir
    Path folder;

    /** The simulator notes each call's inputs and seed, and its fourth call hangs. */
    private TestRun run() {
        return TestRun.of("""
                model:
                  files:
                    solve.sh: |
                      echo "$1 $2 $3" >>'%1$s/calls'
                      if [ "$(wc -l <'%1$s/calls')" = 4 ]; then echo $$ >'%1$s/hung'; exec sleep 600; fi
                      echo "$1"
                  command: {run: [sh, solve.sh, $(a), $(b), $(seed)]}
                  restart: {folder: restarts}
                inputs: [{name: a, uniform: {lower: 0, upper: 1}}, {name: b, uniform: {lower: 0, upper: 1}}]
                outputs: [{name: f, statistics: [{name: sensitivity}]}]
                """.formatted(folder), folder);
    }

    private static Block sample(TestRun run) throws Exception {
        try (Sampler sampler = run.model().asSampledIn(run.spec()).start("cpu", 0, 1, 1)) {
            Block block = new Block(run.spec().seed(), 4).moveTo(0, 0, 1, false);
            sampler.sample(block);
            return block;
        }
    }

    @Test
    void onlyThePickedInputChangesAndAnInterruptedSampleKeepsItsEvaluations() throws Exception {
        TestRun run = run();
        FutureTask<Block> first = new FutureTask<>(() -> sample(run));
        Thread thread = new Thread(first);
        thread.start();
        TestRun.awaitLine(folder.resolve("hung"), first);
        thread.interrupt();
        assertThatThrownBy(first::get).hasCauseInstanceOf(InterruptedException.class);

        Block block = sample(run);

        List<String> calls = Files.readAllLines(folder.resolve("calls"));
        String[] own = calls.get(0).split(" ", -1);
        String[] second = calls.get(1).split(" ", -1);
        String withB = own[0] + " " + second[1] + " " + own[2];
        assertThat(second).doesNotContain(own);
        assertThat(calls.subList(2, calls.size()))
                .containsExactly(second[0] + " " + own[1] + " " + own[2], withB, withB);
        double a = Double.parseDouble(own[0]);
        double other = Double.parseDouble(second[0]);
        assertThat(block.fine()).containsExactly(a, other, other, a);
        assertThat(folder.resolve("restarts")).isEmptyDirectory();
    }

    @Test
    void aPersistentCommandGetsEachEvaluationOfABatch() throws Exception {
        TestRun run = TestRun.of("""
            model:
              files:
                serve.sh: |
                  echo mlmc ready
                  while read -r call a; do [ -z "$call" ] || echo "mlmc $call $a"; done
              command: {run: [sh, serve.sh], persistent: true, request: $(a)}
            inputs: [{name: a, uniform: {lower: 0, upper: 1}}, {name: b, uniform: {lower: 0, upper: 1}}]
            outputs: [{name: f, statistics: [{name: sensitivity}]}]
            levels: [{}, {}]
            """, folder);
        Block block = new Block(run.spec().seed(), 4).moveTo(1, 5, 3, true);

        try (Sampler sampler = run.model().asSampledIn(run.spec()).start("cpu", 0, 1, 1)) {
            sampler.sample(block);
        }

        for (int i = 0; i < 3; i++) {
            double own = run.input("a", block, i);
            double second = block.fine()[3 + i];
            assertThat(second).isNotEqualTo(own);
            assertThat(List.of(block.fine()[i], block.fine()[6 + i], block.fine()[9 + i]))
                    .containsExactly(own, second, own);
        }
        assertThat(block.coarse()).containsExactly(block.fine());
    }
}
