package dev.mlmc.core.estimation;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.util.Locale;

/** A reason to doubt or improve a result: a fixed name in upper camel case, and plain words on what to do. */
public record Warning(String reason, String message) {

    @FormatMethod
    public static Warning of(String reason, @FormatString String format, Object... arguments) {
        return new Warning(reason, String.format(Locale.ROOT, format, arguments));
    }
}
