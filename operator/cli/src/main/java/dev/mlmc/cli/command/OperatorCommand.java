package dev.mlmc.cli.command;

import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.cli.output.ExitCode;
import dev.mlmc.controller.OperatorProcess;
import dev.mlmc.controller.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code mlmc operator}, which the chart starts. */
@Command(name = "operator", description = "Run the operator. The chart does this.")
public final class OperatorCommand implements Callable<Integer> {
    @Option(names = "--settings", required = true, paramLabel = "FILE", description = "The settings from the chart.")
    private Path settings = Path.of("");

    @Option(names = "--lease", required = true, paramLabel = "NAME", description = "The Lease that elects a leader.")
    private String lease = "";

    @Override
    public Integer call() throws IOException, InterruptedException {
        String image = System.getenv("MLMC_IMAGE");
        if (image == null) {
            throw new BadInputException("MLMC_IMAGE: must name the image for coordinators and workers");
        }
        OperatorProcess.run(Settings.read(settings, image), lease);
        return ExitCode.SUCCEEDED;
    }
}
