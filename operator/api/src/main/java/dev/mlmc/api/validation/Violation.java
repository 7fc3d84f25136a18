package dev.mlmc.api.validation;

/** A broken rule: the path of the field, such as {@code spec.pools[1].slots}, and what is wrong with it. */
public record Violation(String field, String message) {
    @Override
    public String toString() {
        return field + ": " + message;
    }
}
