package dev.mlmc.cli.command;

import dev.mlmc.cli.planning.Answering;
import dev.mlmc.cli.planning.PlanTables;
import dev.mlmc.cli.planning.Planning;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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
        return answering.print(
                Objects.requireNonNull(command).commandLine(),
                (run, priors) -> new Planning(run.getMetadata().getName(), priors).report(),
                PlanTables::print,
                report -> true);
    }
}
