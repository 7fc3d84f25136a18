package dev.mlmc.pod.rehearsal;

/** A command whose result is its input. It is Java because the image has no other program. */
public final class StandInSimulator {
    private StandInSimulator() {}

    public static void main(String[] args) {
        System.out.println(args[0]);
    }
}
