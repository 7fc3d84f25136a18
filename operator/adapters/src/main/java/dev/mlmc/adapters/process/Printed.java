package dev.mlmc.adapters.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mlmc.adapters.call.Deadline;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A call's standard output, in a file whose beginning is dropped whenever it passes a cap. */
public final class Printed implements AutoCloseable {
    private static final long CAP = 64 << 20;
    /** More than the longest line of outputs. */
    private static final int KEPT = 16 << 20;

    private static final int PIPE = 1 << 16;

    private final Path path;
    private final Excerpt excerpt;
    private final byte[] buffer = new byte[PIPE];
    private final RandomAccessFile file;
    private long size;

    /** Picks the lines of a file that may yet turn out to be the outputs. */
    public interface Excerpt {
        String of(Path file) throws IOException;
    }

    public Printed(Path path, Excerpt excerpt) throws IOException {
        this.path = path;
        this.excerpt = excerpt;
        this.file = new RandomAccessFile(path.toFile(), "rw");
    }

    public Path path() {
        return path;
    }

    /** The next output overwrites the last. Emptying the file instead would make ext4 write each to the disk. */
    public void clear() throws IOException {
        file.seek(0);
        size = 0;
    }

    /**
     * Takes a process's output until it ends. No read may block, since a child that it leaves behind can hold the pipe
     * open for ever.
     *
     * @return false if the deadline came first
     */
    public boolean follow(Process process, Deadline deadline) throws IOException, InterruptedException {
        try {
            return takeAll(process, deadline);
        } finally {
            if (file.length() > size) {
                file.setLength(size);
            }
        }
    }

    private boolean takeAll(Process process, Deadline deadline) throws IOException, InterruptedException {
        InputStream output = process.getInputStream();
        for (long pause = 1; ; ) {
            boolean ended = !process.isAlive();
            int taken = take(output);
            if (ended && taken == 0) {
                return true;
            }
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            if (deadline.hasPassed() && !ended) {
                return false;
            }
            if (taken == 0) {
                process.waitFor(pause, TimeUnit.MILLISECONDS);
                pause = Math.min(2 * pause, Deadline.TICK_MILLIS);
            } else if (taken > PIPE / 4) {
                pause = 1;
            }
        }
    }

    private int take(InputStream output) throws IOException {
        int ready = Math.min(output.available(), buffer.length);
        int taken = ready == 0 ? 0 : Math.max(0, output.read(buffer, 0, ready));
        file.write(buffer, 0, taken);
        size += taken;
        if (size > CAP) {
            dropBeginning();
        }
        return taken;
    }

    private void dropBeginning() throws IOException {
        byte[] lines = (excerpt.of(path) + "\ncut").getBytes(UTF_8);
        // The rest of the line that is cut must not pass for a whole one.
        file.seek(size - KEPT);
        file.readFully(buffer);
        int skipped = 0;
        while (skipped < PIPE && buffer[skipped] != '\n') {
            skipped++;
        }
        long from = size - KEPT + skipped;
        file.seek(0);
        file.write(lines);
        long to = lines.length;
        while (from < size) {
            file.seek(from);
            int moved = file.read(buffer);
            file.seek(to);
            file.write(buffer, 0, moved);
            from += moved;
            to += moved;
        }
        file.setLength(to);
        size = to;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            // Nobody reads it any more.
        }
    }
}
