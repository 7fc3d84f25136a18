package dev.mlmc.cli.command;

import dev.mlmc.api.status.Phase;
import dev.mlmc.cli.planning.Answering;
import dev.mlmc.cli.planning.Simulating;
import dev.mlmc.cli.planning.SimulationTables;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code mlmc simulate}. */
@Command(
        name = "simulate",
        description = "Run the engine in virtual time, on a cluster that behaves as the priors say.")
public final class SimulateCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private Answering answering = new Answering();

    @Mixin
    private Simulating simulating = new Simulating();

    @Override
    public Integer call() {
        return answering.print(
                Objects.requireNonNull(command).commandLine(),
                simulating::report,
                SimulationTables::print,
                report -> report.status().phase() == Phase.SUCCEEDED);
    }
}
