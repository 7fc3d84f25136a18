package dev.mlmc.cli.planning;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a length of time such as 50us or 1.5h. Message times lie below the millisecond at which manifests stop. */
public final class Seconds implements ITypeConverter<Double> {
    private static final Pattern FORM = Pattern.compile("(\\d{1,12}(?:\\.\\d+)?(?:e-?\\d)?)(us|ms|s|m|h|d|)");
    private static final Map<String, Double> UNITS =
            Map.of("us", 1e-6, "ms", 1e-3, "m", 60.0, "h", 3600.0, "d", 86_400.0);

    @Override
    public Double convert(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new TypeConversionException("'" + text + "' is not a length of time such as 50us, 2ms, 30s or 1.5h");
        }
        return Double.parseDouble(parts.group(1)) * UNITS.getOrDefault(parts.group(2), 1.0);
    }
}
