package dev.mlmc.models.acoustic;

import java.util.Arrays;

/** The pressure at cell centres, and each velocity on the face before its cell, laid out as by {@link Medium}. */
final class Wave {
    final double[] pressure;
    final double[] velocityX;
    final double[] velocityY;

    Wave(int length) {
        pressure = new double[length];
        velocityX = new double[length];
        velocityY = new double[length];
    }

    void copyFrom(Wave other) {
        System.arraycopy(other.pressure, 0, pressure, 0, pressure.length);
        System.arraycopy(other.velocityX, 0, velocityX, 0, pressure.length);
        System.arraycopy(other.velocityY, 0, velocityY, 0, pressure.length);
    }

    void stop() {
        Arrays.fill(velocityX, 0);
        Arrays.fill(velocityY, 0);
    }
}
