package dev.mlmc.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.sdk.Block;
import dev.mlmc.sdk.Model;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest {
    @Test
    void aBuiltinBringsItsLevelsUnlessTheManifestHasSome() {
        assertThat(Models.shape(TestRun.spec("model: {builtin: {name: gbm}}\nlevels: []"))
                        .levels())
                .hasSizeGreaterThan(10);
        assertThat(Models.shape(TestRun.spec("model: {builtin: {name: gbm}}\nlevels: [{}, {}]"))
                        .levels())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: gmb}                                | []                             | spec.model.builtin.name
            {name: gbm, parameters: {volatility: -1}}  | []                             | spec.model.builtin.parameters.volatility
            {name: gbm}                                | [{}, {parameters: {stps: 4}}]  | spec.levels[1].parameters.stps
            """)
    void aBuiltinsMistakesNameTheirField(String builtin, String levels, String field) {
        assertThatThrownBy(() -> Models.shape(TestRun.spec("model: {builtin: " + builtin + "}\nlevels: " + levels)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(field + ": ");
    }

    @Test
    void theShapeNeedsNoJar() {
        assertThat(Models.shape(TestRun.spec("model: {java: {jar: absent.jar}}"))
                        .levels())
                .hasSize(2);
        assertThatThrownBy(() -> TestRun.of("model: {java: {jar: absent.jar}}", Path.of("")))
                .hasMessageContaining("absent.jar does not exist");
    }

    @Test
    void aJarsModelSeesItsInputsButNotOurLibraries(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Three.java"), """
                import dev.mlmc.sdk.*;
                import java.util.List;

                public class Three implements Model {
                    public Description describe(Parameters parameters) {
                        return new Description(List.of("x", "unused", "isolated"), List.of());
                    }

                    public Sampler start(Setup setup) {
                        return block -> {
                            block.fine()[0] = setup.input("x").value(block, 0);
                            try {
                                Class.forName("com.fasterxml.jackson.core.JsonParser");
                            } catch (ClassNotFoundException e) {
                                block.fine()[2] = setup.parameters().number("flag", 0);
                            }
                        };
                    }
                }
                """);
        Path classes = folder.resolve("classes");
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(Model.class.getName()), "Three");
        tool("javac", "-cp", System.getProperty("java.class.path"), "-d", classes.toString(), source.toString());
        tool("jar", "cf", folder.resolve("three.jar").toString(), "-C", classes.toString(), ".");
        String model =
                "model: {java: {jar: three.jar, parameters: {flag: 1}}}\ninputs: [{name: x, gamma: {shape: 1, scale: 1}}]\n";

        TestRun run = TestRun.of(model + "outputs: [{name: isolated}, {name: x}]", folder);
        Block block = run.sample(0, 1);

        assertThat(block.fine()).containsExactly(1, run.input("x", block, 0));
        assertThatThrownBy(() -> TestRun.of(model + "outputs: [{name: z}]", folder))
                .hasMessageStartingWith("spec.outputs[0].name");
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
