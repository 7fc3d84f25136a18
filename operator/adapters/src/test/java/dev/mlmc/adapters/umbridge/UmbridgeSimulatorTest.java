package dev.mlmc.adapters.umbridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlmc.adapters.TestRun;
import dev.mlmc.adapters.Tools;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Sampler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the real package from PyPI. A level's "act" says how the server misbehaves for inputs above "above". */
class UmbridgeSimulatorTest {
    private static final String SERVER = """
            import aiohttp.web, os, time, umbridge

            def as_julia():
                raise aiohttp.web.HTTPBadRequest(text='{"error": {"type": "InvalidOutput", "message": "Invalid output"}}')

            class Model(umbridge.Model):
                def get_input_sizes(self, config):
                    return [1, config.get("terms", 3)]

                def get_output_sizes(self, config):
                    return [1, 1]

                def supports_evaluate(self):
                    return True

                def __call__(self, inputs, config):
                    x = inputs[0][0]
                    if x > config.get("above", 1):
                        x = eval(config["act"])
                    return [[x], [len(inputs[1]) + config.get("seed", 0)]]

            umbridge.serve_models([Model("forward")], int(os.environ["PORT"]))
            """;
    private static final String DATA = """
            inputs: [{name: x, uniform: {lower: 0, upper: 1}}, {name: field, size: 3, normal: {mean: 0, standardDeviation: 1}}]
            outputs: [{name: x}, {name: terms}]
            """;

    @TempDir
    static Path folder;

    private static int port;
    private static @Nullable Sampler host;

    @BeforeAll
    static void startServer() throws Exception {
        Tools.require("python3", "-c", "import umbridge");
        Files.writeString(folder.resolve("server.py"), SERVER);
        port = freePort();
        host = own(port, "").start();
    }

    @AfterAll
    static void stopServer() {
        if (host != null) {
            host.close();
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static TestRun own(int port, String more) {
        return TestRun.of(
                DATA + "model:\n  umbridge: {server: {command: [python3, server.py], port: " + port + "}}\n" + more,
                folder);
    }

    private static TestRun byUrl(String name, String more) {
        return TestRun.of(
                "model: {umbridge: {url: 'http://127.0.0.1:" + port + "/', name: " + name + "}}\n" + more, folder);
    }

    /** A level on which only the largest of the first samples' inputs misbehaves. */
    private static String misbehaving(String act, int samples) {
        TestRun run = byUrl("forward", DATA);
        double largest = IntStream.range(0, samples)
                .mapToDouble(i -> run.input("x", run.block(0, 0, samples), i))
                .max()
                .orElseThrow();
        return "levels: [{parameters: {above: " + Math.nextDown(largest) + ", act: \"" + act + "\"}}]\n";
    }

    @Test
    void forSensitivityOnlyTheSecondDrawSendsAnotherSeed() throws Exception {
        String outputs = DATA.replace("{name: terms}", "{name: terms, statistics: [{name: sensitivity}]}");
        TestRun run = byUrl("forward", outputs + "levels: [{parameters: {seed: $(seed31)}}]");
        Block block = new Block(run.spec().seed(), 5).moveTo(0, 0, 1, false);

        try (Sampler sampler = run.model().asSampledIn(run.spec()).start("cpu", 0, 1, 1)) {
            sampler.sample(block);
        }

        double own = 3.0 + block.randomness().seed31(0);
        double second = block.fine()[2];
        assertThat(second).isGreaterThan(3).isNotEqualTo(own);
        assertThat(block.fine()).containsExactly(run.input("x", block, 0), own, second, own, own);
    }

    @Test
    void eachLevelHasItsConfigAndSizes() throws Exception {
        TestRun run = byUrl("forward", DATA + "levels: [{parameters: {terms: 2}}, {parameters: {seed: $(seed31)}}]");
        Block block = run.sample(1, 1);
        assertThat(block.fine())
                .containsExactly(
                        run.input("x", block, 0), 3.0 + block.randomness().seed31(0));
        assertThat(block.coarse()).containsExactly(run.input("x", block, 0), 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            float('nan')   | "nan" is not a finite number
            float('-inf')  | "-inf" is not a finite number
            as_julia()     | Invalid output
            1 / 0          | HTTP 500, "500 Internal Server Error
            """)
    void aBadReplyFailsItsSample(String act, String message) throws Exception {
        assertThat(byUrl("forward", DATA + misbehaving(act, 4))
                        .sample(0, 4)
                        .failures()
                        .values())
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aMismatchEndsTheRun() {
        assertThatThrownBy(() -> byUrl("backward", DATA).start())
                .hasMessageContaining("no model \"backward\"")
                .hasMessageContaining("forward");
        assertThatThrownBy(() -> byUrl("forward", "").sample(0, 1))
                .hasMessage("spec.outputs: asks for 1 number, but on level 0 the model returns 2");
        assertThatThrownBy(() -> byUrl("forward", DATA + "levels: [{parameters: {terms: 5}}]")
                        .sample(0, 1))
                .hasMessage("spec.inputs: have the sizes [1, 3], but on level 0 the model takes [1, 5]");
    }

    @Test
    void aServerOfOursNeverYieldsToAnotherOnItsPort() {
        assertThatThrownBy(() -> own(port, "  timeout: 1h").start())
                .hasMessageContaining("port " + port + " is in use");
    }

    @ParameterizedTest
    @CsvSource({"os._exit(1), the UM-Bridge server went away", "time.sleep(600), timed out after 1s"})
    void aSampleThatKillsOrBlocksTheServerHarmsNoOther(String act, String message) throws Exception {
        TestRun run = own(freePort(), "  timeout: 1s\n" + misbehaving(act, 60) + "failurePolicy: {maxAttempts: 1}");
        Block first = run.block(0, 0, 30);
        Block second = run.block(0, 30, 30);
        try (Sampler one = run.start();
                Sampler other = run.start()) {
            FutureTask<Block> beside = new FutureTask<>(() -> {
                other.sample(second);
                return second;
            });
            new Thread(beside).start();
            one.sample(first);
            beside.get();
        }
        assertThat(Stream.of(first, second).flatMap(block -> block.failures().values().stream()))
                .singleElement()
                .asString()
                .startsWith(message);
    }

    @Test
    void readsWhatOlderServersMakeOfNumpy() {
        assertThat(new Client.Reply(200, "{\"output\": [[np.float64(1.5), np.float64(nan)]] }").get("output"))
                .hasToString("[[1.5,\"nan\"]]");
    }
}
