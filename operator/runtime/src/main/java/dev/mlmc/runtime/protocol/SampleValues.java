package dev.mlmc.runtime.protocol;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * The outputs of consecutive samples, one sample after the other: its fine values and then, if it is coupled, its coarse
 * ones. Those of a failed sample are NaN.
 */
public final class SampleValues {
    private final double[] values;
    private final int length;

    /** The first {@code length} values, which the caller must not change afterwards. */
    public SampleValues(double[] values, int length) {
        this.values = values;
        this.length = length;
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static SampleValues fromBytes(byte[] bytes) {
        Protocol.require(bytes.length % Double.BYTES == 0, "a value is cut short");
        double[] values = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
        return new SampleValues(values, values.length);
    }

    @JsonValue
    public byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(length * Double.BYTES);
        bytes.asDoubleBuffer().put(values, 0, length);
        return bytes.array();
    }

    public SampleValues first(int count) {
        return new SampleValues(values, Math.min(count, length));
    }

    public int length() {
        return length;
    }

    public double get(int position) {
        return values[Objects.checkIndex(position, length)];
    }
}
