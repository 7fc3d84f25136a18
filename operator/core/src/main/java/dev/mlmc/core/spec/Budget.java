package dev.mlmc.core.spec;

/** What a study may spend. Infinity means no limit. */
public record Budget(double seconds, double slotSeconds) {
    public static final Budget NONE = new Budget(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean isLimited() {
        return Double.isFinite(seconds) || Double.isFinite(slotSeconds);
    }
}
