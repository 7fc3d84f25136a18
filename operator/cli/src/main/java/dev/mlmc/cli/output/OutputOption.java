package dev.mlmc.cli.output;

import dev.mlmc.api.manifest.Manifests;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code -o json|yaml} option, for use as a {@code @Mixin}. */
public final class OutputOption {
    private enum Format {
        JSON,
        YAML;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FORMAT",
            description = "Print json or yaml in place of tables.")
    private @Nullable Format format;

    /** Whether the user asked for JSON or YAML. If not, the command prints for people. */
    public boolean requested() {
        return format != null;
    }

    /** Prints one resource as itself, or several as a {@code List}. */
    public void printResources(List<? extends HasMetadata> resources) {
        print(Manifests.oneOrList(resources));
    }

    /** Prints a record, map or list; null fields are left out. */
    public void print(Object value) {
        PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
        out.print(format == Format.YAML ? Manifests.toYaml(value) : Manifests.toJson(value));
        out.flush();
    }
}
