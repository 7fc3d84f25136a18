package dev.mlmc.api.validation;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Helps with names that are not known. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 60;

    private Spelling() {}

    /** "did you mean x?" if a known name is close, or else the list of known names. */
    public static String suggest(String given, Collection<String> known) {
        return nearest(given, known)
                .map(name -> "did you mean " + name + "?")
                .orElse("expected one of " + String.join(", ", known));
    }

    /** The known name that a slip of the hand most likely turned into {@code given}. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        String best = null;
        int least = Math.min(3, Math.max(1, given.length() / 3)) + 1;
        for (String name : known) {
            if (Math.abs(name.length() - given.length()) < least) {
                int distance = distance(given.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
                if (distance < least) {
                    least = distance;
                    best = name;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The user's text in quotes, cut if it is long. */
    public static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    /** The text, cut if it is long. */
    public static String shorten(String text) {
        return text.length() > LONGEST_QUOTE
                ? text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, LONGEST_QUOTE))) + "..."
                : text;
    }

    /** Edit distance in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
