package dev.mlmc.bench.frame;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Prints a table row by row, as the figures arrive. */
public final class Markdown {
    private final String format;

    /** Headings and formats alternate. */
    public Markdown(String... columns) {
        StringBuilder headings = new StringBuilder("|");
        StringBuilder formats = new StringBuilder("|");
        for (int k = 0; k < columns.length; k += 2) {
            headings.append(' ').append(columns[k]).append(" |");
            formats.append(' ').append(columns[k + 1]).append(" |");
        }
        format = formats.toString();
        System.out.println(headings);
        System.out.println("|" + "---|".repeat(columns.length / 2));
    }

    public void row(@Nullable Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
