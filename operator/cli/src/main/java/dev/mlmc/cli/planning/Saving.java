package dev.mlmc.cli.planning;

import dev.mlmc.adapters.check.CheckReport;
import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.core.priors.Measurements;
import dev.mlmc.core.priors.Priors;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.results.text.Figures;
import dev.mlmc.runtime.mapping.StudySpecs;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** What {@code mlmc check} says of the best linear estimator. */
public final class Saving {
    private static final String CHECK = "saving";

    /** A check is meant to be quick. */
    private static final double LONGEST_PILOT_SECONDS = 60;

    private Saving() {}

    /**
     * From the priors, or else from a pilot on this machine. Takes the report of a check that has passed.
     *
     * @param mayAddSamples whether a run of the telescoping sum may have that pilot
     */
    public static CheckReport addTo(CheckReport checked, MLMCRun run, Path folder, boolean mayAddSamples) {
        if (run.getSpec().usesBestLinear()) {
            return checked.with(ofBestLinear(run, folder, checked));
        }
        Advice advice = Advice.on(run, UnaryOperator.identity()).orElse(null);
        List<String> remarks = List.of();
        if (advice != null && advice.hasPriors()) {
            remarks = advice.fromPriors();
        } else if (advice != null
                && mayAddSamples
                && checked.levels().size() == advice.spec().levels().size()) {
            remarks = advice.fromPilot(folder, pilotSlotSeconds(checked), Advice.QUICK_SECONDS, () -> {});
        }
        return remarks.isEmpty()
                ? checked
                : checked.with(new CheckReport.Finding(CHECK, "ok", String.join("\n", remarks)));
    }

    private static double pilotSlotSeconds(CheckReport checked) {
        return Pilot.jointSlotSeconds(checked.levels().stream()
                .mapToDouble(level -> level.seconds() * level.slots())
                .toArray());
    }

    private static CheckReport.Finding ofBestLinear(MLMCRun run, Path folder, CheckReport checked) {
        int cores = Runtime.getRuntime().availableProcessors();
        StudySpec spec = StudySpecs.of(run.getSpec(), cores);
        boolean hasPriors = PriorSource.missing(spec).isEmpty();
        double seconds = pilotSlotSeconds(checked) / cores;
        if (!hasPriors && checked.levels().size() < spec.levels().size()) {
            return new CheckReport.Finding(CHECK, "warning", "not measured, since that takes every level");
        }
        if (!hasPriors && seconds > LONGEST_PILOT_SECONDS) {
            return new CheckReport.Finding(
                    CHECK,
                    "warning",
                    "not measured, since the pilot takes about " + Figures.time(seconds) + " here; mlmc plan runs it");
        }
        try {
            Priors priors = hasPriors
                    ? Priors.given(spec)
                    : PriorSource.measured(
                            new Measurements(spec, Pilot.run(run, spec, folder, null)), false, "the pilot");
            String saving = new Planning(run.getMetadata().getName(), priors)
                    .report()
                    .notes()
                    .get(0);
            return new CheckReport.Finding(CHECK, saving.endsWith(GroupPlanning.IS_BETTER) ? "warning" : "ok", saving);
        } catch (NoAnswer | BadInputException e) {
            return new CheckReport.Finding(CHECK, "warning", String.valueOf(e.getMessage()));
        }
    }
}
