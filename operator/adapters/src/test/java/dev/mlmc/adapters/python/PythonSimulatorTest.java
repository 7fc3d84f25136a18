package dev.mlmc.adapters.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mlmc.adapters.TestRun;
import dev.mlmc.adapters.Tools;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Sampler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PythonSimulatorTest {
    private static final String VECTORISED = ", vectorised: true";

    @TempDir
    Path folder;

    private TestRun function(String body, String options, String more) throws Exception {
        Tools.require(
                "python3",
                "-c",
                options.equals(VECTORISED) || (body.contains("rng") && options.isEmpty()) ? "import numpy" : "pass");
        Path own = Files.createTempDirectory(folder, "model");
        Files.writeString(
                own.resolve("model.py"), "import os, sys, time\nprint('loading')\ndef evaluate(s):\n" + body.indent(4));
        return TestRun.of("""
                inputs: [{name: v, size: 2, uniform: {lower: 2, upper: 3}}, {name: x, uniform: {lower: 0, upper: 1}}]
                outputs: [{name: a}, {name: b}]
                model:
                  python: {function: "model:evaluate\"""" + options + "}\n" + more, own);
    }

    @Test
    void passesTheSampleAndSurvivesStrayOutput() throws Exception {
        TestRun run = function("""
                print("chatter" * 20000); os.system("echo more"); sys.stdin.read()
                assert "numpy" not in sys.modules
                return {"b": s.inputs["x"] + s.inputs["v"][1], "a": s.parameters.pop("cells") + s.level + s.seed % 1000}
                """, "", "");
        Block block = run.sample(1, 2);
        assertThat(block.failures()).isEmpty();
        double b = run.input("x", block, 1) + run.model().inputs().get("v").value(block, 1, 1);
        double digits = (double) (block.randomness().seed(1) % 1000);
        assertThat(List.of(block.fine()[1], block.fine()[3], block.coarse()[1], block.coarse()[3]))
                .containsExactly(65 + digits, b, 16 + digits, b);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1, 2, 3.0, 4",
                "(1, 2), [3, 4]",
                "{'a': (1, 3), 'b': (2, 4)}",
                "{'b': 2, 'a': 1}, {'a': 3, 'b': 4}"
            })
    void aCoupledFunctionGivesBothHalves(String result) throws Exception {
        Block block = function("return " + result, "", "  coupled: true").sample(1, 1);
        assertThat(block.fine()).containsExactly(1, 2);
        assertThat(block.coarse()).containsExactly(3, 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 / 0                    | ZeroDivisionError: division by zero | model.py", line 5, in evaluate
            sys.exit(2)              | SystemExit: 2                       | called with level 0
            return 1.0               | expected 2 value(s)                 | returned 1
            return 1, '2'            | the function returned '2'           | not a real number
            return 1, float('nan')   | b is NaN                            | called with level 0
            os.kill(os.getpid(), 9)  | after 3 attempts: killed by signal 9 | called with level 0
            """)
    void onlyTheGuiltySampleFails(String misdeed, String start, String detail) throws Exception {
        long guilty = new Block(7, 2).randomness().seed(2);
        Block block = function("if s.seed == " + guilty + ":\n    " + misdeed + "\nreturn 1, 2", "", "")
                .sample(0, 4);
        assertThat(block.failures()).containsOnlyKeys(2);
        assertThat(block.failures().get(2)).startsWith(start).contains(detail).doesNotContain("mlmc_scalar");
        assertThat(List.of(block.fine()[3], block.fine()[7])).containsExactly(1.0, 2.0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void outputsMayBeVectors(boolean vectorised) throws Exception {
        Tools.require("python3", "-c", "import numpy");
        Files.writeString(folder.resolve("fields.py"), """
                import numpy as np
                def evaluate(s):
                    v = np.asarray(s.inputs["v"])
                    return {"sum": v.sum(axis=-1), "field": v}, {"field": -v, "sum": -v.sum(axis=-1)}
                """);
        TestRun run = TestRun.of("""
                inputs: [{name: v, size: 2, uniform: {lower: 0, upper: 1}}]
                outputs: [{name: field, size: 2}, {name: sum}]
                model: {coupled: true, python: {function: "fields:evaluate", vectorised:\s""" + vectorised + "}}", folder);
        Block block = run.sample(1, 3);
        double first = run.input("v", block, 2);
        double second = run.model().inputs().get("v").value(block, 2, 1);
        assertThat(List.of(block.fine()[2], block.fine()[5], block.fine()[8], block.coarse()[5]))
                .containsExactly(first, second, first + second, -second);
    }

    @Test
    void aModuleThatCannotLoadEndsTheRunWithItsTraceback() throws Exception {
        TestRun run = function("return (", "", "");
        assertThatThrownBy(run::start).hasMessageContaining("cannot load model:evaluate: SyntaxError");
    }

    @Test
    void rngWithoutNumpySaysSo() throws Exception {
        TestRun run = function("sys.modules['numpy'] = None\nreturn s.rng.random(2)", ", vectorised: false", "");
        assertThatThrownBy(() -> run.sample(0, 1)).hasMessageStartingWith("sample.rng needs NumPy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", VECTORISED})
    void randomnessDependsOnTheSampleAlone(String options) throws Exception {
        TestRun run = function(
                options.isEmpty()
                        ? "return s.rng.standard_normal(2)"
                        : "s.rng.random()\nreturn s.rng.standard_normal((s.size, 2))",
                options,
                "");
        int size = 2000;
        Block all = run.block(1, 0, size);
        Block one = run.block(1, 77, 1);
        try (Sampler sampler = run.start()) {
            sampler.sample(all);
            sampler.sample(one);
        }
        assertThat(one.fine()).containsExactly(all.fine()[77], all.fine()[size + 77]);
        assertThat(all.coarse()).isEqualTo(all.fine());
        assertThat(Arrays.stream(all.fine()).sum() / (2 * size)).isCloseTo(0, within(0.07));
        assertThat(Arrays.stream(all.fine()).map(x -> x * x).sum() / (2 * size)).isCloseTo(1, within(0.1));
        assertThat(IntStream.range(0, size)
                                .mapToDouble(i -> all.fine()[i] * all.fine()[size + i])
                                .sum()
                        / size)
                .isCloseTo(0, within(0.1));
        // Stored runs depend on these.
        assertThat(one.fine()[0]).isCloseTo(options.isEmpty() ? -0.1703385367021616 : 1.161424919702359, within(1e-13));
    }

    @Test
    void aVectorisedFunctionThatRaisesFailsOnlyTheGuiltySamples() throws Exception {
        TestRun run = function("""
                s.inputs["x"] *= 2
                if (s.inputs["x"] > 1.8).any():
                    raise ValueError("too large")
                return {"a": s.inputs["x"], "b": s.inputs["v"][:, 0]}
                """, VECTORISED, "");
        Block block = run.sample(0, 100);
        assertThat(block.failures()).isNotEmpty();
        for (int i = 0; i < 100; i++) {
            double x = run.input("x", block, i);
            if (x > 0.9) {
                assertThat(block.failures().get(i)).startsWith("ValueError: too large");
            } else {
                assertThat(List.of(block.fine()[i], block.fine()[100 + i]))
                        .containsExactly(2 * x, run.input("v", block, i));
            }
        }
    }

    @Test
    void anInterruptKillsTheInterpreter() throws Exception {
        Path ids = folder.resolve("ids");
        function("print(os.getpid(), file=open('" + ids + "', 'w'), flush=True)\ntime.sleep(600)", "", "")
                .assertStopsOnInterrupt(ids);
    }
}
