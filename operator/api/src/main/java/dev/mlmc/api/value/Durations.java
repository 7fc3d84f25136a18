package dev.mlmc.api.value;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as Kubernetes writes them, with days added: {@code 90s}, {@code 1h30m}, {@code 1.5d}. */
public final class Durations {
    /** For a field's schema; it admits nothing that overflows. */
    public static final String PATTERN = "^([0-9]{1,9}([.][0-9]{1,9})?(ms|s|m|h|d)){1,5}$";

    private static final Pattern PART = Pattern.compile("([0-9.]+)(ms|s|m|h|d)");
    private static final Map<String, Long> MILLIS =
            Map.of("ms", 1L, "s", 1000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L);

    private Durations() {}

    /** Parses text that matches {@link #PATTERN}. */
    public static Duration parse(String text) {
        if (!text.matches(PATTERN)) {
            throw new IllegalArgumentException("not a length of time: " + text);
        }
        long millis = 0;
        for (Matcher part = PART.matcher(text); part.find(); ) {
            millis += Math.round(Double.parseDouble(part.group(1)) * Objects.requireNonNull(MILLIS.get(part.group(2))));
        }
        return Duration.ofMillis(millis);
    }
}
