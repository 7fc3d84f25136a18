package dev.mlmc.api.validation;

import dev.mlmc.api.value.Durations;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies the schema annotations of one field to its value. */
final class Bounds {
    private Bounds() {}

    /** What is wrong with the value, or null. */
    static @Nullable String broken(Method field, @Nullable Object value) {
        if (value == null) {
            return field.isAnnotationPresent(Required.class) ? "is required" : null;
        }
        if (value instanceof Number number) {
            return outOfRange(field, number);
        }
        if (value instanceof Collection<?> items) {
            return wrongSize(field, items.size(), "entries");
        }
        if (value instanceof Map<?, ?> entries) {
            return wrongSize(field, entries.size(), "entries");
        }
        if (value instanceof String text) {
            String size = wrongSize(field, text.codePointCount(0, text.length()), "characters");
            Pattern pattern = field.getAnnotation(Pattern.class);
            if (size == null && pattern != null && !text.matches(pattern.value())) {
                return Spelling.quote(text)
                        + (pattern.value().equals(Durations.PATTERN)
                                ? " is not a length of time such as 90s, 1h30m or 2d"
                                : " must match " + pattern.value());
            }
            return size;
        }
        return null;
    }

    private static @Nullable String outOfRange(Method field, Number number) {
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return "must be a finite number";
        }
        Min min = field.getAnnotation(Min.class);
        if (min != null && (min.inclusive() ? value < min.value() : value <= min.value())) {
            return mustBe(min.inclusive() ? "at least" : "greater than", min.value(), number);
        }
        Max max = field.getAnnotation(Max.class);
        if (max != null && (max.inclusive() ? value > max.value() : value >= max.value())) {
            return mustBe(max.inclusive() ? "at most" : "less than", max.value(), number);
        }
        return null;
    }

    private static String mustBe(String relation, double bound, Number number) {
        return "must be " + relation + " " + plain(bound) + ", but is " + plain(number);
    }

    private static String plain(Number number) {
        BigDecimal value = new BigDecimal(number.toString()).stripTrailingZeros();
        return Math.abs(value.scale()) < 20 ? value.toPlainString() : value.toString();
    }

    private static @Nullable String wrongSize(Method field, int size, String unit) {
        Size bounds = field.getAnnotation(Size.class);
        if (bounds == null || (size >= bounds.min() && size <= bounds.max())) {
            return null;
        }
        if (size > bounds.max()) {
            return "has " + size + " " + unit + "; the limit is " + bounds.max();
        }
        return size == 0 ? "must not be empty" : "needs at least " + bounds.min() + " " + unit;
    }
}
