package dev.mlmc.api.manifest;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What unquoted text means. kubectl reads YAML 1.1 and most editors 1.2, so the cases where they differ are named. */
final class Scalars {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?([.][0-9]+|[0-9][0-9_]*+([.][0-9_]*+)?)([eE][-+]?[0-9]{1,9})?");
    private static final Pattern RADIX = Pattern.compile("0(x[0-9a-fA-F]+|o[0-7]+|b[01]+)");
    private static final Pattern LEADING_ZERO = Pattern.compile("[-+]?0[0-9_]+");
    private static final Pattern NOT_FINITE = Pattern.compile("[-+]?[.](inf|Inf|INF|nan|NaN|NAN)");

    private Scalars() {}

    static boolean isNull(String text) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> true;
            default -> false;
        };
    }

    /** The boolean that kubectl takes the text for, or null. */
    static @Nullable Boolean bool(String text) {
        return switch (text) {
            case "true", "True", "TRUE", "yes", "Yes", "YES", "on", "On", "ON", "y", "Y" -> Boolean.TRUE;
            case "false", "False", "FALSE", "no", "No", "NO", "off", "Off", "OFF", "n", "N" -> Boolean.FALSE;
            default -> null;
        };
    }

    /** Whether it is a boolean to kubectl but text in YAML 1.2. */
    static boolean isBooleanWord(String text) {
        return bool(text) != null && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false");
    }

    /** Whether kubectl takes the text for a number. */
    static boolean isNumber(String text) {
        return DECIMAL.matcher(text).matches()
                || RADIX.matcher(text).matches()
                || NOT_FINITE.matcher(text).matches();
    }

    /** The exact value of text for which {@link #isNumber} holds. */
    static BigDecimal number(Node.Scalar scalar, String path) {
        String text = scalar.text().strip();
        if (text.length() > Limits.NUMBER_CHARACTERS) {
            throw new Fault(scalar, path, "a number may have " + Limits.NUMBER_CHARACTERS + " characters at most");
        }
        if (LEADING_ZERO.matcher(text).matches()) {
            throw new Fault(
                    scalar,
                    path,
                    text + " is octal to some YAML readers; drop the leading zero, or quote it if it is text");
        }
        if (RADIX.matcher(text).matches()) {
            return new BigDecimal(
                    new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : text.charAt(1) == 'o' ? 8 : 2));
        }
        String digits = text.replace("_", "");
        if (NOT_FINITE.matcher(text).matches() || Double.isInfinite(Double.parseDouble(digits))) {
            throw new Fault(scalar, path, "must be a finite number, but is " + text);
        }
        return new BigDecimal(digits);
    }

    /** Whether a number is written with neither a point nor an exponent. */
    static boolean isWhole(String text) {
        return text.startsWith("0x") || (text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0);
    }
}
