package dev.mlmc.cli.command;

import dev.mlmc.cli.output.ExitCode;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code mlmc completion}. */
@Command(name = "completion", description = "Print a completion script for bash or zsh: source <(mlmc completion)")
public final class CompletionCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Override
    public Integer call() {
        CommandSpec self = Objects.requireNonNull(command);
        self.commandLine()
                .getOut()
                .print(AutoComplete.bash(self.root().name(), self.root().commandLine()));
        return ExitCode.SUCCEEDED;
    }
}
