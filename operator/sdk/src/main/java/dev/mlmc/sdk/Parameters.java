package dev.mlmc.sdk;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Named values from a manifest: numbers, text, booleans, and lists and maps of those.
 *
 * <p>The accessors throw {@link ParameterException} for a value of the wrong kind.
 */
public record Parameters(Map<String, Object> values) {
    public static final Parameters NONE = new Parameters(Map.of());

    public Parameters {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public double number(String name, double fallback) {
        Object value = values.get(name);
        return value == null ? fallback : decimal(name, value).doubleValue();
    }

    public int integer(String name, int fallback) {
        Object value = values.get(name);
        try {
            return value == null ? fallback : decimal(name, value).intValueExact();
        } catch (ArithmeticException e) {
            throw new ParameterException(name, "must be a whole number below 2^31, not " + value);
        }
    }

    public String text(String name, String fallback) {
        return values.getOrDefault(name, fallback).toString();
    }

    private static BigDecimal decimal(String name, Object value) {
        try {
            return new BigDecimal(value.toString());
        } catch (NumberFormatException e) {
            throw new ParameterException(name, "must be a number, not \"" + value + "\"");
        }
    }
}
