package dev.mlmc.pod.install;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The layout of the volume that carries the worker into a user's image: a Java runtime, the jars, and the C library
 * that this runtime was built for. With its own C library and loader, the worker needs nothing from the image, which
 * may be Alpine, an old CentOS or empty.
 */
public final class Installation {
    /** Where the volume is mounted. */
    public static final String ROOT = "/mlmc";

    /** Where the jars are in our own image. */
    public static final String IMAGE_JARS = "/app/libs";

    public static final String MAIN_CLASS = "dev.mlmc.cli.Mlmc";

    /** The class archive for Java in our own image. An image may have been built without it, and without the next. */
    public static final Path IMAGE_CLASSES = Path.of("/app/classes/image.jsa");

    /** The class archive that is copied to the volume, since an archive fits only one place of the jars. */
    public static final Path WORKER_CLASSES = Path.of("/app/classes/worker.jsa");

    static final String RUNTIME = "java";
    static final String JARS = "libs";
    static final String CLASSES = "classes.jsa";
    static final String SYSTEM = "system";

    /** The Java launcher finds its runtime from the running executable, so the loader must lie beside it. */
    static final String LOADER = RUNTIME + "/bin/loader";

    /** A script that MPI calls in place of ssh. */
    public static final String REMOTE_SHELL = "remote-shell";

    /** From this release, Java prints a warning that would head every worker's last words. */
    private static final int VFORK_DEPRECATED = 25;

    private static final List<String> OPTIONS = List.of(
            "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError", "-XX:-UsePerfData", "-Xms16m", "-Dfile.encoding=UTF-8");

    /** Compiling takes a quarter of a start unless the JIT waits for hotter code, and reflection for more calls. */
    private static final List<String> PATIENT_JIT = List.of(
            "-XX:Tier3InvocationThreshold=2000",
            "-XX:Tier3MinInvocationThreshold=1000",
            "-XX:Tier3CompileThreshold=15000",
            "-XX:Tier4InvocationThreshold=25000",
            "-XX:Tier4CompileThreshold=100000",
            "-XX:Tier4BackEdgeThreshold=400000",
            "-Dsun.reflect.inflationThreshold=1000");

    private Installation() {}

    /** The command that starts Java in our own image, up to the main class. */
    public static List<String> javaInOurImage(String... options) {
        return command(List.of("java"), sharing(IMAGE_CLASSES, IMAGE_CLASSES.toString()), IMAGE_JARS, options);
    }

    /** The command that starts the Java installed under {@code root}, up to the main class. */
    public static List<String> javaInstalledAt(String root, String... options) {
        List<String> launcher = List.of(
                root + "/" + LOADER,
                "--library-path",
                root + "/" + SYSTEM,
                root + "/" + RUNTIME + "/bin/java",
                // The image's JAVA_TOOL_OPTIONS are meant for its own Java. They stay for the simulator, and are
                // overruled here.
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:-UseG1GC",
                "-XX:-UseParallelGC",
                "-XX:-UseZGC",
                "-XX:-UseShenandoahGC",
                // The default way to start a process runs a helper, which would need the image's C library.
                "-Djdk.lang.Process.launchMechanism="
                        + (Runtime.version().feature() < VFORK_DEPRECATED ? "VFORK" : "FORK"));
        return command(launcher, sharing(WORKER_CLASSES, root + "/" + CLASSES), root + "/" + JARS, options);
    }

    /**
     * Naming an archive that is missing would turn off the JDK's own, so the operator looks in its image, which is also
     * that of the pods. Java ignores one that does not fit, and its warning must not head a pod's last words.
     */
    private static List<String> sharing(Path inImage, String inPod) {
        if (!Files.exists(inImage)) {
            return List.of();
        }
        return List.of(
                "-XX:SharedArchiveFile=" + inPod,
                "-Xlog:disable",
                // An archive that is moved to a random address is rewritten, and then counts as the pod's own memory.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:ArchiveRelocationMode=0");
    }

    private static List<String> command(List<String> launcher, List<String> sharing, String jars, String... options) {
        // A wildcard's order depends on the file system, and an archive fits only one.
        return Stream.of(launcher, OPTIONS, PATIENT_JIT, sharing, List.of(options), List.of("-cp", jars + "/mlmc.jar"))
                .flatMap(List::stream)
                .toList();
    }
}
