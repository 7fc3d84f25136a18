package dev.mlmc.api.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the broken rules of one part of a spec. Fields are named relative to that part; "" is the part itself. */
public final class Violations {
    private final String path;
    private final List<Violation> found;

    Violations(String path, List<Violation> found) {
        this.path = path;
        this.found = found;
    }

    public void add(String field, String message) {
        found.add(new Violation(field.isEmpty() ? path : path + "." + field, message));
    }

    public void require(boolean holds, String field, String message) {
        if (!holds) {
            add(field, message);
        }
    }

    /** Requires that exactly one of the values is not null; {@code names} are their fields, in the same order. */
    public void exactlyOne(List<String> names, @Nullable Object... values) {
        List<String> given = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (values[i] != null) {
                given.add(names.get(i));
            }
        }
        if (given.size() != 1) {
            add(
                    "",
                    "needs exactly one of " + String.join(", ", names)
                            + (given.isEmpty() ? "" : ", but has " + String.join(" and ", given)));
        }
    }

    public void eachAtLeastOne(String field, List<? extends Number> counts) {
        for (int i = 0; i < counts.size(); i++) {
            if (counts.get(i).longValue() < 1) {
                add(field + "[" + i + "]", "must be at least 1, but is " + counts.get(i));
            }
        }
    }

    /** Requires that no two entries of the list {@code field} share a name. */
    public void distinctNames(String field, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (!seen.add(names.get(i))) {
                add(field + "[" + i + "].name", "\"" + names.get(i) + "\" is used twice");
            }
        }
    }
}
