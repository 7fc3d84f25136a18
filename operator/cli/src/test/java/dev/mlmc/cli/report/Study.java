package dev.mlmc.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.cli.Mlmc;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A run made on this machine, and the commands on its state folder. */
record Study(Path state) {
    /** Text that a browser, a spreadsheet or a careless CSV writer would each get wrong. */
    static final String MARKUP = "=1+1,\"µ\"</script><script>document.title='x'</script>";

    record Outcome(int code, String out, String err) {
        String ok() {
            assertThat(code).as(err).isZero();
            return out;
        }
    }

    static Study run(Path folder, String spec) {
        return run(folder, "MLMCRun", spec);
    }

    static Study run(Path folder, String kind, String spec) {
        Study study = new Study(folder.resolve("state"));
        Outcome outcome = mlmc("run", manifest(folder, kind, spec).toString(), "--state", study.state.toString(), "-q");
        assertThat(outcome.code).as(outcome.err).isLessThan(2);
        return study;
    }

    static Path manifest(Path folder, String kind, String spec) {
        try {
            return Files.writeString(
                    folder.resolve("run.yaml"),
                    "apiVersion: mlmc.dev/v1alpha1\nkind: " + kind + "\nmetadata: {name: study}\nspec:\n"
                            + spec.indent(2));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its output is x, or 3x on the finer level, where it fails above 0.8 with {@link #MARKUP} as its message. */
    static Study failing(Path folder) {
        return run(folder, """
                keepSamples: true
                model:
                  files:
                    message: >-
                      %1$s
                    solve.awk: |
                      BEGIN {
                        if (ARGV[1] > 1 && ARGV[2] > 0.8) { system("cat message >&2"); exit 3 }
                        printf "%%.17g\\n", ARGV[1] * ARGV[2]
                      }
                  command: {run: [awk, -f, solve.awk, $(factor), $(x)]}
                inputs: [{name: x, uniform: {lower: 0, upper: 1}}]
                outputs:
                  - name: >-
                      %1$s
                    statistics: [{name: exceedance, at: 1}]
                levels: [{parameters: {factor: 1}}, {parameters: {factor: 3}}]
                pools: [{name: cpu, slots: 2, env: [{name: LICENSE_TOKEN, value: open-sesame}]}]
                failurePolicy: {maxFailedFraction: 0.9, maxAttempts: 1}
                target: {samples: [30, 20]}
                """.formatted(MARKUP));
    }

    Outcome command(String command, String... options) {
        return mlmc(Stream.concat(Stream.of(command, state.toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    static Outcome mlmc(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Mlmc.execute(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Outcome(code, out.toString(), err.toString());
    }
}
