package dev.mlmc.cli.report;

import dev.mlmc.api.validation.BadInputException;
import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file whole or not at all, so that a failure leaves an earlier one as it was. */
public final class Destination {
    public static final String STANDARD_OUTPUT = "-";

    private Destination() {}

    /** What goes into the file. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public static void write(String name, PrintWriter standardOutput, Content content) {
        Path file = Path.of(name);
        if (Files.isDirectory(file)) {
            throw new BadInputException("--output " + name + ": is a folder");
        }
        try {
            if (name.equals(STANDARD_OUTPUT)) {
                print(standardOutput, content);
            } else if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
                fill(file, content);
            } else {
                replace(file, content);
            }
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "no such folder"
                    : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new BadInputException("--output " + name + ": " + cause, e);
        }
    }

    /** Stops when the reader has gone, which a PrintWriter would not tell. The command's frame reports that. */
    private static void print(PrintWriter standardOutput, Content content) throws IOException {
        try {
            content.writeTo(new FilterWriter(standardOutput) {
                @Override
                public void write(char[] text, int offset, int length) throws IOException {
                    super.write(text, offset, length);
                    if (standardOutput.checkError()) {
                        throw new IOException("standard output is closed");
                    }
                }
            });
        } catch (IOException e) {
            if (!standardOutput.checkError()) {
                throw e;
            }
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling(".mlmc-" + ProcessHandle.current().pid() + ".draft");
        try {
            fill(draft, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (Writer out =
                new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8))) {
            content.writeTo(out);
        }
    }
}
