package dev.mlmc.core.allocation;

/**
 * What one sample of a level takes on a pool.
 *
 * @param slotSeconds slots times seconds, at the least width
 * @param width the least slots
 * @param maxWidth the most slots
 * @param serialFraction the share of the time that more slots do not shorten
 * @param lossRate the chance that the machine loses an attempt
 */
public record Cost(double slotSeconds, int width, int maxWidth, double serialFraction, double lossRate) {

    /** The time of one attempt on so many slots, by Amdahl's law. */
    public double seconds(int slots) {
        return slotSeconds / width * (serialFraction + (1 - serialFraction) * width / slots);
    }
}
