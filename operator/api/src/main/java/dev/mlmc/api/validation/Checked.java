package dev.mlmc.api.validation;

/** A part of a spec with rules beyond the bounds that its annotations state. {@link Validation} finds and calls it. */
public interface Checked {
    /** Called only when this part and all parts within it keep their bounds and have their required fields. */
    void check(Violations violations);
}
