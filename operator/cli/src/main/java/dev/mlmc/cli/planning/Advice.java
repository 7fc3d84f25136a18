package dev.mlmc.cli.planning;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.api.validation.Validation;
import dev.mlmc.core.priors.Measurements;
import dev.mlmc.core.priors.Priors;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.results.text.Figures;
import dev.mlmc.runtime.mapping.StudySpecs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What a run of the telescoping sum would save with the best linear estimator, or without some middle levels. Both depend on
 * how all levels vary together, which only covariances in the priors or a pilot on all levels can tell.
 *
 * @param run the same run with {@code estimator: bestLinear}
 */
record Advice(MLMCRun run, StudySpec spec) {
    /** Nobody asked for this pilot, so it must be quick. */
    static final double QUICK_SECONDS = 10;

    /** Its time is a guess, so it is stopped at this multiple of the limit. */
    private static final double OVERRUN = 1.5;

    /** Empty if the run has that estimator already, or cannot have it. */
    static Optional<Advice> on(MLMCRun original, UnaryOperator<StudySpec> resize) {
        MLMCRun run = new MLMCRun();
        run.setMetadata(original.getMetadata());
        run.setSpec(original.getSpec().withEstimator(RunSpec.Estimator.BEST_LINEAR));
        if (original.getSpec().usesBestLinear() || !Validation.of(run.getSpec()).isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Advice(run, resize.apply(StudySpecs.of(run.getSpec(), cores()))));
        } catch (BadInputException refusedByTheModel) {
            return Optional.empty();
        }
    }

    boolean hasPriors() {
        return PriorSource.missing(spec).isEmpty();
    }

    List<String> fromPriors() {
        try {
            return from(Priors.given(spec));
        } catch (NoAnswer | BadInputException e) {
            return noPlan(e);
        }
    }

    /** Runs the pilot, which is expected to take so much slot time, if that fits a limit on the wall time. */
    List<String> fromPilot(Path folder, double slotSeconds, double limit, Runnable announce) {
        if (slotSeconds / cores() > limit) {
            return notMeasured("about " + Figures.time(slotSeconds / cores()));
        }
        announce.run();
        try {
            Measurements pilot = new Measurements(spec, Pilot.jointWithin(run, spec, folder, OVERRUN * limit));
            return pilot.suffice() ? from(pilot.priors(false)) : notMeasured("over " + Figures.time(limit));
        } catch (NoAnswer | BadInputException e) {
            return noPlan(e);
        }
    }

    private List<String> from(Priors priors) {
        return new GroupPlanning(run.getMetadata().getName(), priors).advice();
    }

    private static List<String> notMeasured(String time) {
        return List.of("estimator: bestLinear was not tried, since its pilot takes " + time
                + " here. To compare, add it to the spec and run mlmc plan.");
    }

    private static List<String> noPlan(RuntimeException cause) {
        return List.of("estimator: bestLinear has no plan: " + cause.getMessage());
    }

    private static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }
}
