package dev.mlmc.adapters.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mlmc.adapters.output.Expected.Halves;
import dev.mlmc.sdk.Description;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
    private static final Expected ONE = new Expected(new Description(List.of("a"), List.of()), Halves.ONE);
    private static final Expected TWO = new Expected(new Description(List.of("a", "b"), List.of()), Halves.ONE);
    private static final Expected PAIRS = new Expected(new Description(List.of("a", "b"), List.of()), Halves.TWO);

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return file(text.getBytes(UTF_8));
    }

    private Path file(byte[] bytes) throws IOException {
        Files.deleteIfExists(folder.resolve("out"));
        return Files.write(folder.resolve("out"), bytes);
    }

    @ParameterizedTest
    @CsvSource({
        "1.5D+03,1500",
        "1.5d-3,0.0015",
        "2.5-120,2.5e-120",
        "-0.1+101,-1e100",
        "3E+4,30000",
        ".5,0.5",
        "+1.0,1",
        "7.,7",
        "1e-400,0"
    })
    void readsNumbersAsSimulatorsPrintThem(String text, double value) throws Exception {
        assertThat(OutputFiles.lastLine(file("log\n  " + text + " \n"), ONE)).containsExactly(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.2e",
                "1.2e+",
                "******",
                "NaN",
                "Inf",
                "-Infinity",
                "1,5",
                "1 2",
                "1.5f",
                "1.5d",
                "0x10",
                "1e999",
                "1.2.3",
                "2024-120",
                "1.5-12",
                "1_000",
                "-",
                ".",
                "1.5,",
                "flux 1.5",
                "\u0663"
            })
    void refusesAndShowsWhatIsNotOneNumber(String text) {
        assertThatThrownBy(() -> OutputFiles.lastLine(file("1.0\n" + text + "\n"), ONE))
                .isInstanceOf(BadOutputException.class)
                .hasMessageContaining(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2",
                "1\t2",
                "1 , 2\r\n",
                "\uFEFF1 2",
                "\033[1;32m1\033[0m \033[31m2\033[0m\n\033(B\033[m\n",
                "log\n1 2\n\n \t\r\n\n",
                "10%\r99%\r1 2"
            })
    void readsLinesAsSimulatorsPrintThem(String text) throws Exception {
        assertThat(OutputFiles.lastLine(file(text), TWO)).containsExactly(1, 2);
    }

    @Test
    void readsOtherEncodings() throws Exception {
        assertThat(OutputFiles.lastLine(file("temp\u00e9rature \u00e9\n1.5\n".getBytes(ISO_8859_1)), ONE))
                .containsExactly(1.5);
        assertThat(OutputFiles.named(file(("\uFEFF" + "log\r\n".repeat(2000) + "a = 1.5\r\n").getBytes(UTF_16LE)), ONE))
                .containsExactly(1.5);
    }

    @Test
    void refusesNothingAndTooFew() {
        assertThatThrownBy(() -> OutputFiles.lastLine(file("\n\n"), ONE))
                .hasMessage("expected 1 number, but got nothing");
        assertThatThrownBy(() -> OutputFiles.lastLine(file("1\n2\n"), TWO))
                .hasMessage("expected 2 numbers, but got 1 in \"2\"");
    }

    @Test
    void findsTheResultAfterAHundredMegabytesInOneLine() throws Exception {
        Path path = file("b = 2\n");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.seek(100_000_000);
            file.write("\na = 1\n[3, 4]\n".getBytes(UTF_8));
            assertThat(OutputFiles.json(path, TWO)).containsExactly(3, 4);
            assertThat(OutputFiles.named(path, TWO)).containsExactly(1, 2);
            file.write(("5 6" + "\n".repeat(10_000)).getBytes(UTF_8));
            assertThat(OutputFiles.lastLine(path, TWO)).containsExactly(5, 6);
        }
    }

    @Test
    void neverReadsTheEndOfALongLineAsTheWhole() throws Exception {
        Path path = file("log" + " ".repeat(2 * ONE.textLimit()) + "1.5\n");
        assertThatThrownBy(() -> OutputFiles.lastLine(path, ONE)).isInstanceOf(BadOutputException.class);
    }

    @Test
    void aResultFileMayHoldOneNumberOnEachLine() throws Exception {
        assertThat(OutputFiles.numbers(file("1\n2\n"), TWO)).containsExactly(1, 2);
        assertThat(OutputFiles.numbers(file("a,b\n0,0\n1,2\n"), TWO)).containsExactly(1, 2);
    }

    @Test
    void takesEachNamesLastValue() throws Exception {
        assertThat(OutputFiles.named(file("b=9\na = oops\n b = 2D0\r\nab = 7\na=1\ndone"), TWO))
                .containsExactly(1, 2);
        assertThat(OutputFiles.named(file("a = 1 3\nb = 2 4"), PAIRS)).containsExactly(1, 2, 3, 4);
        assertThatThrownBy(() -> OutputFiles.named(file("a = 1\na = NaN\n"), ONE))
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> OutputFiles.named(file("a = 1\n"), TWO)).hasMessageContaining("no value named b");
    }

    @Test
    void readsTheJsonThatEndsTheOutput() throws Exception {
        assertThat(OutputFiles.json(
                        file("[info] go\n{\"a\": 0}\n{\n\"more\":\n{\"a\": 9}, \"b\": 2,\n \"a\": 1e0}\n"), TWO))
                .containsExactly(1, 2);
        assertThat(OutputFiles.json(file("{\"a\": [1, 3], \"b\": [2, 4]}"), PAIRS))
                .containsExactly(1, 2, 3, 4);
        assertThat(OutputFiles.json(file("[[1, 2], [3, 4]]"), PAIRS)).containsExactly(1, 2, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\": NaN}",
                "{\"a\": null}",
                "{\"a\": true}",
                "{\"a\": 1e999}",
                "{\"a\": 1",
                "{\"b\": 1}",
                "{\"a\": 1}\n{\"a\": 2",
                "{\"a\":\n1",
                ""
            })
    void refusesJsonWithoutAFiniteOutput(String text) {
        assertThatThrownBy(() -> OutputFiles.json(file(text), ONE)).isInstanceOf(BadOutputException.class);
    }

    @Test
    void aCoupledSimulatorsSpareHalfMayBeAnything() throws Exception {
        Expected coarsest = new Expected(new Description(List.of("a"), List.of()), Halves.ONE_OR_TWO);
        assertThat(OutputFiles.lastLine(file("1 NaN"), coarsest)).containsExactly(1);
        assertThat(OutputFiles.lastLine(file("1"), coarsest)).containsExactly(1);
    }

    @Test
    void everyDoubleSurvivesBeingWrittenAndReadInAnyLocale() throws Exception {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            SplittableRandom random = new SplittableRandom(1);
            for (int round = 0; round < 20_000; round++) {
                double value = round % 2 == 0
                        ? Double.longBitsToDouble(random.nextLong())
                        : Math.rint(random.nextGaussian() * 1e8);
                if (Double.isFinite(value)) {
                    assertThat(Numbers.parse(Numbers.text(value), "")).isEqualTo(value);
                }
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    /** BigDecimal is the judge: it has the same grammar, once Fortran's forms are spelled out. */
    @Test
    void fuzzedWordsAreReadWholeOrRefused() {
        SplittableRandom random = new SplittableRandom(2);
        int read = 0;
        for (int round = 0; round < 20_000; round++) {
            String word = random.ints(1 + random.nextInt(7), 0, 16)
                    .mapToObj(k -> "" + "01259..+-eEdDx*f".charAt(k))
                    .collect(Collectors.joining());
            double wanted;
            try {
                wanted = new BigDecimal(
                                word.replaceAll("[dD]", "e").replaceAll("^([^eE]*\\.\\d*)([+-]\\d{3})$", "$1e$2"))
                        .doubleValue();
            } catch (NumberFormatException e) {
                wanted = Double.NaN;
            }
            try {
                assertThat(Numbers.parse(word, word) == wanted).as(word).isTrue();
                read++;
            } catch (BadOutputException e) {
                assertThat(Double.isFinite(wanted)).as(word).isFalse();
            }
        }
        assertThat(read).isGreaterThan(2000);
    }

    @Test
    void fuzzedFilesGiveFiniteValuesOrAShortMessage() throws Exception {
        String[] pieces = {
            "a",
            "b",
            " = ",
            "1",
            "2.5",
            "e",
            "-",
            "\n",
            "\r",
            ",",
            " ",
            "{",
            "}",
            "[",
            "]",
            "\"a\":",
            "\"",
            "\033[",
            "\033]",
            "m",
            "\0",
            "\u00ff\u00fe",
            "NaN"
        };
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 4000; round++) {
            String text = random.ints(random.nextInt(12), 0, pieces.length)
                    .mapToObj(k -> pieces[k])
                    .collect(Collectors.joining());
            Path path = file(text.repeat(round % 100 == 2 ? 5000 : 1).getBytes(ISO_8859_1));
            try {
                double[] values = switch (round % 4) {
                    case 0 -> OutputFiles.lastLine(path, ONE);
                    case 1 -> OutputFiles.named(path, ONE);
                    case 2 -> OutputFiles.json(path, ONE);
                    default -> OutputFiles.numbers(path, ONE);
                };
                assertThat(values[0]).as(text).isFinite();
            } catch (BadOutputException e) {
                assertThat(e.getMessage()).hasSizeLessThan(500).doesNotContain("\033");
            }
        }
    }
}
