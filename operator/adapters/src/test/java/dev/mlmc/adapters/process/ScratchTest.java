package dev.mlmc.adapters.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchTest {
    @TempDir
    Path temporary;

    @TempDir
    Path elsewhere;

    private final List<Process> others = new ArrayList<>();

    /** Another mlmc, which names its folder and then waits. */
    static final class Other {
        public static void main(String[] args) throws IOException {
            Scratch scratch = new Scratch(Path.of(args[0]));
            Path folder = scratch.take();
            Files.writeString(Files.createDirectory(folder.resolve("work")).resolve("mesh"), "large");
            System.out.println(folder);
            System.in.readAllBytes();
            scratch.release(folder);
        }
    }

    private Path startOther() throws IOException {
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Other.class.getName(),
                        temporary.toString())
                .start();
        others.add(other);
        return Path.of(other.inputReader().readLine());
    }

    @AfterEach
    void killOthers() throws InterruptedException {
        for (Process other : others) {
            other.toHandle().destroyForcibly();
            other.waitFor();
        }
    }

    private Path abandoned() throws Exception {
        Path folder = startOther();
        killOthers();
        assertThat(folder.resolve("work/mesh")).exists();
        return folder.getParent();
    }

    private void runOnce() throws IOException {
        Scratch scratch = new Scratch(temporary);
        scratch.release(scratch.take());
    }

    @Test
    void aFolderStaysWhileItsProcessLivesAndGoesAfterItIsKilled() throws Exception {
        Path folder = startOther();
        Files.writeString(elsewhere.resolve("data"), "the user's");
        Files.createSymbolicLink(folder.resolve("link"), elsewhere);
        runOnce();
        assertThat(folder.resolve("work/mesh")).exists();

        killOthers();
        assertThat(folder.resolve("work/mesh")).exists();
        runOnce();
        assertThat(temporary).isEmptyDirectory();
        assertThat(elsewhere.resolve("data")).exists();
    }

    @Test
    void oneFolderServesAllWorkspacesUntilTheLastIsReleased() throws Exception {
        Scratch scratch = new Scratch(temporary);
        Path first = scratch.take();
        Path second = scratch.take();
        scratch.release(first);
        scratch.release(first);
        abandoned();
        assertThat(second).isEmptyDirectory().hasParent(first.getParent());

        scratch.release(second);
        assertThat(second.getParent()).doesNotExist();
        Path later = scratch.take();
        assertThat(later).isEmptyDirectory();
        scratch.release(later);
    }

    @Test
    void whatOnlyLooksAbandonedIsLeft() throws Exception {
        byte[] lock = Files.readAllBytes(abandoned().resolve("scratch.lock"));
        Files.createSymbolicLink(temporary.resolve("mlmc-1"), elsewhere);
        List<Path> files = List.of(
                Files.write(elsewhere.resolve("scratch.lock"), lock),
                write("mlmc-failure-2/scratch.lock", lock),
                write("mlmc-3/results", lock),
                write("mlmc-4/scratch.lock", new byte[] {'f', 'a', 'r'}));
        runOnce();
        assertThat(files).allMatch(Files::exists);
        assertThat(temporary.toFile().list()).containsOnly("mlmc-1", "mlmc-failure-2", "mlmc-3", "mlmc-4");
        Files.delete(temporary.resolve("mlmc-1"));
    }

    @Test
    void anotherUsersFolderIsLeft() throws Exception {
        assumeTrue(System.getProperty("user.name").equals("root"), "only root can give a folder away");
        Path folder = abandoned();
        UserPrincipal nobody =
                folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("65534");
        Files.setOwner(folder, nobody);
        runOnce();
        assertThat(folder.resolve("0/work/mesh")).exists();
    }

    private Path write(String name, byte[] content) throws IOException {
        Files.createDirectories(temporary.resolve(name).getParent());
        return Files.write(temporary.resolve(name), content);
    }
}
