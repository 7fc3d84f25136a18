package dev.mlmc.adapters.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.mlmc.adapters.call.LostCallException;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A dash that stays alive to start a launcher's commands. For each process the JDK walks /proc, makes two pipes and
 * wakes a second thread, which takes half as long as a quick command does. Every word is quoted, and whatever dash
 * might not pass on unchanged is declined, so a command cannot tell who started it.
 */
public final class Shell implements AutoCloseable {
    private static final String DASH = "/bin/dash";
    /** Dash gives these its own values. */
    private static final Set<String> RESERVED = Set.of("IFS", "OPTIND", "PPID", "LINENO");

    private final Launcher launcher;
    private final Process process;
    private final FileChannel exitCodes;
    private final ByteBuffer reply = ByteBuffer.allocate(8);

    private Shell(Launcher launcher, Process process) throws IOException {
        this.launcher = launcher;
        this.process = process;
        // Opened again as a channel, since a read from the process's stream cannot be interrupted.
        this.exitCodes = FileChannel.open(Path.of("/proc", Long.toString(process.pid()), "fd", "1"));
    }

    /** Null if there is no dash, or it would drop or change a variable of the launcher's. */
    public static @Nullable Shell start(Launcher launcher) throws InterruptedException {
        boolean faithful = launcher.environment().keySet().stream()
                .allMatch(name -> name.matches("[A-Za-z_]\\w*") && !RESERVED.contains(name));
        if (!faithful || !Files.isExecutable(Path.of(DASH)) || !isOwnProc()) {
            return null;
        }
        try {
            Process process = launcher.start(List.of(DASH), Redirect.PIPE, Redirect.PIPE);
            try {
                return new Shell(launcher, process);
            } catch (IOException e) {
                process.destroyForcibly();
                return null;
            }
        } catch (IOException e) {
            return null;
        }
    }

    /** The /proc of another namespace would give the number of our child to a stranger. */
    private static boolean isOwnProc() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self"))
                    .toString()
                    .equals(Long.toString(ProcessHandle.current().pid()));
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Runs a command in the launcher's working folder, with an empty input. After an exception the caller must kill.
     *
     * @param changed the variables of the launcher's that may have changed since the start
     * @return the exit code, or nothing if the command has to be started directly
     */
    public OptionalInt run(List<String> command, List<String> changed, Path output, @Nullable Duration limit)
            throws LostCallException, IOException, InterruptedException {
        launcher.requireOpen();
        List<String> located = launcher.locate(command, launcher.workspace().folder());
        String line = line(located, changed, output);
        if (!located.get(0).startsWith("/") || !isPlain(line) || !send(line)) {
            return OptionalInt.empty();
        }
        CompletableFuture<Void> deadline = new CompletableFuture<>();
        if (limit != null) {
            var unused = deadline.orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS)
                    .exceptionally(late -> {
                        stopReading();
                        return null;
                    });
        }
        int exitCode = readExitCode();
        boolean inTime = deadline.complete(null);
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        if (!inTime && limit != null) {
            throw LostCallException.timedOut(limit, launcher.lastWords());
        }
        if (exitCode < 0) {
            launcher.yieldToShutdown();
            throw LostCallException.crashed("the process that started it has died" + launcher.lastWords());
        }
        // These two may be the shell's own, for a program that it could not start.
        return exitCode == 126 || exitCode == 127 ? OptionalInt.empty() : OptionalInt.of(exitCode);
    }

    private String line(List<String> command, List<String> changed, Path output) {
        StringBuilder line = new StringBuilder(512);
        line.append("cd").append(word(launcher.workspace().folder().toString())).append(" || exit;");
        Map<String, String> environment = launcher.environment();
        assign(line, "OLDPWD", environment.get("OLDPWD"));
        for (String name : changed) {
            assign(line, name, environment.get(name));
        }
        for (String argument : command) {
            line.append(word(argument));
        }
        return line.append(" </dev/null >>")
                .append(word(output.toString()))
                .append(" 2>>")
                .append(word(launcher.log().toString()))
                .append("; echo $?\n")
                .toString();
    }

    private static void assign(StringBuilder line, String name, @Nullable String value) {
        line.append(value == null ? "unset " + name : "export" + word(name + "=" + value))
                .append(';');
    }

    private static String word(String text) {
        return " '" + text.replace("'", "'\\''") + "'";
    }

    /** Other characters depend on an encoding, which is the JDK's business. */
    private static boolean isPlain(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) == 0 || line.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private boolean send(String line) {
        try {
            OutputStream input = process.getOutputStream();
            input.write(line.getBytes(US_ASCII));
            input.flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Negative if the shell has died or the reading was stopped. A write of so few bytes arrives whole. */
    private int readExitCode() {
        try {
            int length = exitCodes.read(reply.clear());
            return length < 2 ? -1 : Integer.parseInt(new String(reply.array(), 0, length - 1, US_ASCII));
        } catch (IOException | NumberFormatException e) {
            return -1;
        }
    }

    private void stopReading() {
        try {
            exitCodes.close();
        } catch (IOException e) {
            // Nothing was written through it.
        }
    }

    /** Has an idle shell exit. */
    @Override
    public void close() {
        stopReading();
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            // It is gone already.
        }
    }
}
