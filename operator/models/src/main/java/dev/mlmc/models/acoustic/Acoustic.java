package dev.mlmc.models.acoustic;

import dev.mlmc.models.definition.Cells;
import dev.mlmc.models.definition.ModelDefinition;
import dev.mlmc.models.definition.Parameter;
import dev.mlmc.models.definition.Refinement;
import dev.mlmc.models.field.Covariance;
import dev.mlmc.models.field.FieldParameters;
import dev.mlmc.models.field.FieldSampler;
import dev.mlmc.models.field.FieldSpec;
import dev.mlmc.sdk.Description;
import dev.mlmc.sdk.ParameterException;
import dev.mlmc.sdk.Parameters;
import dev.mlmc.sdk.Sampler;
import dev.mlmc.sdk.Setup;
import java.util.Arrays;
import java.util.List;

/** The acoustic wave problem of Baumgarten, Krumscheid and Wieners, with a choice of methods to compare. */
public final class Acoustic implements ModelDefinition {
    private static final Parameter<Integer> ORDER = Parameter.whole("order", 4, 2, 6, "Order in space: 2, 4, 6");
    private static final Parameter<Stepper.Kind> STEPPER =
            Parameter.choice("stepper", Stepper.Kind.LEAPFROG, "Time stepping");
    private static final Parameter<Double> COURANT = Parameter.positive(
            "courant", 0.9, "Time step over the longest stable one, or over the cell size if implicit");
    private static final Parameter<Double> TIME = Parameter.nonNegative("time", 1, "When the amplitude is read");
    private static final FieldParameters FIELD =
            new FieldParameters("density", Covariance.Kind.POWERED_EXPONENTIAL, 0.25, 0.15, FieldSpec.Method.CIRCULANT);
    private static final Refinement LEVELS = Cells.doubling(16, 6, 4096);

    @Override
    public String summary() {
        return "A sound wave crossing a square of lognormal density";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return FIELD.after(ORDER, STEPPER, COURANT, TIME);
    }

    @Override
    public double quickRmse() {
        return 0.001;
    }

    @Override
    public Description describe(Parameters given) {
        Parameter.check(given, parameters());
        FIELD.from(given, 2);
        if (ORDER.from(given) % 2 != 0) {
            throw new ParameterException(ORDER.name(), "must be 2, 4 or 6, not " + ORDER.from(given));
        }
        if (COURANT.from(given) > 1 && STEPPER.from(given) != Stepper.Kind.IMPLICIT_MIDPOINT) {
            throw new ParameterException(
                    COURANT.name(), "must be at most 1 for an explicit stepper, not " + COURANT.from(given));
        }
        return new Description(List.of("amplitude"), LEVELS.defaults());
    }

    @Override
    public boolean isSeparable(Parameters given) {
        return FIELD.isSameOnEveryGrid(given);
    }

    @Override
    public Sampler start(Setup setup) {
        Parameters given = setup.parameters();
        int[] fieldCells = Arrays.stream(LEVELS.counts(setup.levels()))
                .map(cells -> 2 * cells)
                .toArray();
        return new FieldSampler(
                FIELD.from(given, 2),
                fieldCells,
                setup.slots(),
                (grid, team) -> new Pulse(
                        new Medium(grid.cells() / 2, ORDER.from(given)),
                        STEPPER.from(given),
                        TIME.from(given),
                        COURANT.from(given)));
    }
}
