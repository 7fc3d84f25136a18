package dev.mlmc.models.acoustic;

import dev.mlmc.models.grid.Team;

/** Advances a wave through a medium. */
interface Stepper {

    enum Kind {
        LEAPFROG,
        RUNGE_KUTTA,
        IMPLICIT_MIDPOINT;

        Stepper on(Medium medium) {
            return switch (this) {
                case LEAPFROG -> new Leapfrog(medium);
                case RUNGE_KUTTA -> new RungeKutta(medium, medium.newWave(), medium.newWave());
                case IMPLICIT_MIDPOINT -> new ImplicitMidpoint(medium);
            };
        }
    }

    /** The step at a Courant number of 1, for the medium's present density. */
    double longestStep();

    void step(Wave wave, double step);

    default void advance(Wave wave, double time, double courant) throws InterruptedException {
        long steps = (long) Math.ceil(time / (courant * longestStep()));
        for (long n = 0; n < steps; n++) {
            Team.checkInterrupt();
            step(wave, time / (double) steps);
        }
    }

    /** Explicit and of second order. */
    record Leapfrog(Medium medium) implements Stepper {
        @Override
        public double longestStep() {
            return 2 / medium.highestFrequency();
        }

        @Override
        public void step(Wave wave, double step) {
            medium.compress(wave, step / 2, wave.pressure);
            medium.accelerate(wave.pressure, step, wave);
            medium.compress(wave, step / 2, wave.pressure);
        }
    }

    /** The classical method of fourth order, which on a linear equation is Horner's rule on the Taylor series. */
    record RungeKutta(Medium medium, Wave odd, Wave even) implements Stepper {
        @Override
        public double longestStep() {
            return Math.sqrt(8) / medium.highestFrequency();
        }

        @Override
        public void step(Wave wave, double step) {
            Wave slope = wave;
            for (int stage = 4; stage >= 1; stage--) {
                Wave next = stage == 1 ? wave : stage % 2 == 0 ? even : odd;
                if (stage > 1) {
                    next.copyFrom(wave);
                }
                medium.compress(slope, step / stage, next.pressure);
                medium.accelerate(slope.pressure, step / stage, next);
                slope = next;
            }
        }
    }
}
