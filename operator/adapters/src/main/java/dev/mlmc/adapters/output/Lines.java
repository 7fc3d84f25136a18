package dev.mlmc.adapters.output;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads lines in bounded memory. A line ends at a line feed or a carriage return. */
public final class Lines {
    /** The most characters in a line that holds outputs. Longer lines of log are passed over. */
    public static final int LIMIT = 1 << 20;

    private static final String CUT = " (line too long)";

    private final Reader reader;
    private final char[] buffer = new char[8192];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int end;

    public Lines(Reader reader) {
        this.reader = reader;
    }

    /** The next line without colour codes, or null at the end. A line that was cut ends in words, so it is no result. */
    public @Nullable String next() throws IOException {
        line.setLength(0);
        while (true) {
            int start = position;
            while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            if (line.length() <= LIMIT) {
                line.append(buffer, start, position - start);
            }
            if (position < end) {
                position++;
                return finished();
            }
            position = 0;
            end = Math.max(0, reader.read(buffer));
            if (end == 0) {
                return line.isEmpty() ? null : finished();
            }
        }
    }

    /** Whether the text has ended, so that the last line came without its line end. */
    public boolean exhausted() {
        return end == 0;
    }

    private String finished() {
        return Text.plain(line.length() > LIMIT ? line + CUT : line.toString());
    }
}
