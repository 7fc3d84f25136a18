package dev.mlmc.adapters.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mlmc.adapters.call.CannotRunException;
import dev.mlmc.adapters.call.Deadline;
import dev.mlmc.adapters.output.FileTail;
import dev.mlmc.adapters.output.SimulatorText;
import dev.mlmc.adapters.source.Layout;
import dev.mlmc.adapters.source.ModelSource;
import dev.mlmc.api.spec.PoolSpec;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.spec.model.Restart;
import dev.mlmc.sdk.Setup;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Starts a sampler's processes, one at a time. Nothing of them outlives the launcher, or the JVM's shutdown. */
public final class Launcher implements AutoCloseable {
    private static final Set<String> MPI_LAUNCHERS = Set.of("mpirun", "mpiexec", "mpiexec.hydra", "orterun", "prterun");
    private static final Map<Integer, String> SIGNALS = Map.of(
            1,
            "SIGHUP",
            2,
            "SIGINT",
            4,
            "SIGILL",
            6,
            "SIGABRT",
            8,
            "SIGFPE",
            9,
            "SIGKILL, perhaps out of memory",
            11,
            "SIGSEGV",
            13,
            "SIGPIPE",
            15,
            "SIGTERM");
    private static final String MECHANISM = "jdk.lang.Process.launchMechanism";
    private static final int BUSY_TRIES = 50;
    private static final long SHUTDOWN_MILLIS = 20;
    private static final long MAX_LOG = 1 << 20;
    private static final int KEPT_LOG = 1 << 16;
    private static final Set<Launcher> OPEN = ConcurrentHashMap.newKeySet();

    static {
        // The default starts a helper program first, which doubles the cost of a quick call. Java 25 deprecates this.
        if ("Linux".equals(System.getProperty("os.name"))
                && Runtime.version().feature() < 25
                && System.getProperty(MECHANISM) == null) {
            System.setProperty(MECHANISM, "VFORK");
        }
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Launcher::closeAll));
        } catch (IllegalStateException e) {
            // The first use is closeAll itself, in a process that is ending and has started no simulator.
        }
        Thread trimmer = new Thread(Launcher::trimLogs, "simulator-logs");
        trimmer.setDaemon(true);
        trimmer.start();
    }

    private final Workspace workspace;
    private final Programs programs;
    private final ProcessBuilder builder = new ProcessBuilder();
    private final CharsetEncoder encoder = argumentCharset().newEncoder();
    private final Path log;
    private final String mark;
    private final @Nullable Restart restart;
    private @Nullable Process process;
    private boolean resident;
    private boolean closed;

    /** Lays out the working folder, which is part of the simulator's start-up. */
    public Launcher(ModelSource source, Layout layout, Setup setup, String program)
            throws IOException, InterruptedException {
        RunSpec spec = source.spec();
        restart = source.model().restart();
        Map<String, String> environment = builder.environment();
        boolean ranks = MPI_LAUNCHERS.contains(program.substring(program.lastIndexOf('/') + 1));
        SlotEnvironment.apply(
                environment, spec.pool(setup.pool()).orElseGet(() -> PoolSpec.named(setup.pool())), setup, ranks);
        programs = new Programs(source, environment.getOrDefault("PATH", "/usr/bin:/bin"));
        workspace = new Workspace(layout);
        log = workspace.own("stderr");
        mark = workspace.own("").toString();
        environment.put(ProcessTree.MARK, mark);
        environment.put("MLMC_SOURCE_FOLDER", source.home().toString());
        if (!environment.containsKey("MLMC_HOSTFILE")) {
            // Two mpiruns that share a session folder race to make and remove it.
            environment.putIfAbsent("OMPI_MCA_orte_tmpdir_base", mark);
        }
        OPEN.add(this);
        try {
            prepare();
        } catch (IOException | InterruptedException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Only the end of a log is ever shown. Its writers append, so they go on at the new end. */
    private static void trimLogs() {
        while (true) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2 * Deadline.TICK_MILLIS));
            for (Launcher launcher : OPEN) {
                try {
                    if (launcher.log.toFile().length() > MAX_LOG) {
                        String ending = FileTail.of(launcher.log, KEPT_LOG).text();
                        try (FileChannel file = FileChannel.open(launcher.log, StandardOpenOption.APPEND)) {
                            file.truncate(0).write(UTF_8.encode(ending));
                        }
                    }
                } catch (IOException e) {
                    // The log was renewed or removed meanwhile.
                }
            }
        }
    }

    /** Ends all simulators of this JVM. Those that get time to write a restart file get it side by side. */
    public static void closeAll() {
        List<CompletableFuture<Void>> closing = new ArrayList<>();
        for (Launcher launcher : OPEN) {
            closing.add(CompletableFuture.runAsync(
                    launcher::close, launcher.restart == null ? Runnable::run : task -> new Thread(task).start()));
        }
        closing.forEach(CompletableFuture::join);
    }

    public Workspace workspace() {
        return workspace;
    }

    /** The environment of the next process. */
    public Map<String, String> environment() {
        return builder.environment();
    }

    /** The file that takes standard error. */
    public Path log() {
        return log;
    }

    /** Empties the working folder and the log, ahead of a process. */
    public synchronized void prepare() throws IOException, InterruptedException {
        requireOpen();
        workspace.renew();
        if (log.toFile().length() > 0) {
            Files.delete(log);
        }
    }

    /** Starts a process whose standard error goes to the log. */
    public synchronized Process start(List<String> command, Redirect input, Redirect output)
            throws IOException, InterruptedException {
        requireOpen();
        for (String argument : command) {
            if (!encoder.canEncode(argument)) {
                throw new CannotRunException("the argument " + SimulatorText.quote(argument) + " cannot be written in "
                        + encoder.charset() + "; set LC_ALL=C.UTF-8");
            }
        }
        builder.environment().put("PWD", workspace.folder().toString());
        builder.command(locate(command, workspace.folder()))
                .directory(workspace.folder().toFile())
                .redirectInput(input)
                .redirectOutput(output)
                .redirectError(Redirect.appendTo(log.toFile()));
        for (int tries = 1; ; tries++) {
            try {
                process = builder.start();
                resident = input.equals(Redirect.PIPE);
                return process;
            } catch (IOException e) {
                StartFailure failure = StartFailure.of(e);
                if (!failure.isBusy() || tries == BUSY_TRIES) {
                    throw new CannotRunException("cannot start " + command.get(0) + ": " + failure.explanation(), e);
                }
                Thread.sleep(tries);
            }
        }
    }

    /** The command with the paths of its program and script, for a working folder. */
    public List<String> locate(List<String> command, Path folder) throws CannotRunException {
        return programs.locate(command, folder);
    }

    /** Has a shell end the process if the JVM is killed outright, for a server that would otherwise keep its port. */
    public static void endWithJvm(Process process) {
        try {
            ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", "read -r line; kill " + process.pid());
            shell.environment().clear();
            Process guard = shell.redirectErrorStream(true)
                    .redirectOutput(Redirect.DISCARD)
                    .start();
            var unused = process.onExit().thenRun(guard::destroyForcibly);
        } catch (IOException e) {
            // Only images lack a shell, and a pod's processes end together.
        }
    }

    /** Ends the process, and whatever it or an earlier one left running. */
    public synchronized void kill() {
        if (process != null) {
            if (restart != null && process.isAlive()) {
                Process warned = process;
                StopWarning.give(warned, restart, () -> discardOutput(warned));
            }
            ProcessTree.kill(process, mark);
            process = null;
        }
    }

    /** A full pipe would keep a process from ending. One that stays alive has a thread that reads from it. */
    private void discardOutput(Process warned) {
        try {
            if (!resident) {
                warned.getInputStream().skipNBytes(warned.getInputStream().available());
            }
        } catch (IOException e) {
            // It has closed its output.
        }
    }

    /** Whether a process died of a signal. The JDK and shells both add 128 to its number. */
    public static boolean signalled(int exitCode) {
        return exitCode > 128 && exitCode <= 128 + 64;
    }

    /** How the process ended, and the end of its standard error. */
    public String obituary(int exitCode) {
        String signal = SIGNALS.get(exitCode - 128);
        String how = signalled(exitCode) ? "killed by signal " + (exitCode - 128) : "exit code " + exitCode;
        return how + (signal == null ? "" : " (" + signal + ")") + lastWords();
    }

    /** The end of standard error, to follow a message; empty if there is none. */
    public String lastWords() {
        String ending = FileTail.ofLog(log);
        return ending.isEmpty() ? "" : ": " + ending;
    }

    @Override
    public synchronized void close() {
        closed = true;
        kill();
        workspace.close();
        OPEN.remove(this);
    }

    /** Ctrl-C reaches a simulator and the JVM together. A failure that it caused must not be recorded first. */
    public void yieldToShutdown() throws InterruptedException {
        Thread.sleep(SHUTDOWN_MILLIS);
        requireOpen();
    }

    /** A process that the JVM's shutdown killed must not pass for a failed sample. */
    public synchronized void requireOpen() throws InterruptedException {
        if (closed) {
            throw new InterruptedException("the simulator was stopped");
        }
    }

    private static Charset argumentCharset() {
        return Runtime.version().feature() < 18
                ? Charset.defaultCharset()
                : Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    }
}
