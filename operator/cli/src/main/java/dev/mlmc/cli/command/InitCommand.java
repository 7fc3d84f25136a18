package dev.mlmc.cli.command;

import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.cli.output.ExitCode;
import dev.mlmc.cli.starter.Starter;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mlmc init}. */
@Command(name = "init", description = "Write a commented manifest to start from.")
public final class InitCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Parameters(
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "A built-in model or a kind of simulator: ${COMPLETION-CANDIDATES}.")
    private String name = "";

    @Option(names = "--output", paramLabel = "FILE", description = "Write to this new file, not to standard output.")
    private @Nullable Path file;

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Starter.names().iterator();
        }
    }

    @Override
    public Integer call() throws IOException {
        String manifest = Starter.manifest(name);
        if (file == null) {
            Objects.requireNonNull(command).commandLine().getOut().print(manifest);
            return ExitCode.SUCCEEDED;
        }
        try {
            Files.writeString(file, manifest, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException(file + ": exists already, and is left as it is", e);
        } catch (IOException e) {
            throw new BadInputException(
                    file + (e instanceof NoSuchFileException ? ": its folder does not exist" : ": cannot be written"),
                    e);
        }
        return ExitCode.SUCCEEDED;
    }
}
