package dev.mlmc.api.value;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fills in what a manifest left out. */
public final class Defaults {
    private Defaults() {}

    public static <T> T or(@Nullable T given, T fallback) {
        return given == null ? fallback : given;
    }

    public static <T> List<T> list(@Nullable List<T> given) {
        return given == null ? List.of() : List.copyOf(given);
    }

    /** An unmodifiable copy in the order given. */
    public static <T> Map<String, T> map(@Nullable Map<String, T> given) {
        return given == null ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(given));
    }

    /** JSON has no NaN or infinity, and neither is a result. */
    public static @Nullable Double finite(@Nullable Double value) {
        return value != null && Double.isFinite(value) ? value : null;
    }
}
