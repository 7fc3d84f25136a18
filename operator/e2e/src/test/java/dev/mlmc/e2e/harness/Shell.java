package dev.mlmc.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program from the repository's root, as a user would. */
public final class Shell {
    /** What a program said and how it ended. */
    public record Result(List<String> command, int code, String out, String err) {
        /** Its standard output, if it succeeded. */
        public String ok() {
            assertThat(code).as("%s%n%s%s", command, out, err).isZero();
            return out;
        }
    }

    private Shell() {}

    public static Result run(String... command) {
        return feed("", List.of(command));
    }

    public static Result feed(String input, List<String> command) {
        try {
            Path folder = Files.createTempDirectory("mlmc-e2e");
            List<Path> files = List.of(folder.resolve("in"), folder.resolve("out"), folder.resolve("err"), folder);
            Process process = new ProcessBuilder(command)
                    .redirectInput(Files.writeString(files.get(0), input).toFile())
                    .redirectOutput(files.get(1).toFile())
                    .redirectError(files.get(2).toFile())
                    .start();
            if (!process.waitFor(15, TimeUnit.MINUTES)) {
                process.destroyForcibly();
            }
            Result result = new Result(
                    command, process.waitFor(), Files.readString(files.get(1)), Files.readString(files.get(2)));
            for (Path file : files) {
                Files.delete(file);
            }
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
