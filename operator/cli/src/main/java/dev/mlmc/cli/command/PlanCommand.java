package dev.mlmc.cli.command;

import dev.mlmc.cli.planning.Answering;
import dev.mlmc.cli.planning.PlanTables;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code mlmc plan}. */
@Command(name = "plan", description = "Show which samples a run needs on which pool, and how long it will take.")
public final class PlanCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private Answering answering = new Answering();

    @Override
    public Integer call() {
        CommandLine terminal = Objects.requireNonNull(command).commandLine();
        return answering.print(
                terminal,
                (run, priors) -> answering.plan(run, priors, terminal.getErr()),
                PlanTables::print,
                report -> true);
    }
}
