package dev.mlmc.cli.planning;

import dev.mlmc.api.MLMCRun;
import dev.mlmc.api.change.SpecChange;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.validation.BadInputException;
import dev.mlmc.cli.placement.LoginGuard;
import dev.mlmc.core.priors.GroupPriors;
import dev.mlmc.core.priors.Measurements;
import dev.mlmc.core.priors.Priors;
import dev.mlmc.core.priors.Variant;
import dev.mlmc.core.spec.Prior;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Tolerance;
import dev.mlmc.runtime.mapping.StudySpecs;
import dev.mlmc.runtime.store.SavedRun;
import dev.mlmc.runtime.store.StateFolder;
import dev.mlmc.runtime.store.StoreException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The manifest, and where its levels' variances and costs come from: its priors, a run's state or a pilot. */
final class PriorSource {
    private static final int MOST_SLOTS = 100_000_000;

    @Parameters(paramLabel = "FILE", description = "A manifest, or - for standard input.")
    private Path file = Path.of("");

    @Option(names = "--state", paramLabel = "DIR", description = "Use what the run with this state has measured.")
    private @Nullable Path state;

    @Option(
            names = "--pilot",
            paramLabel = "TIME",
            converter = Seconds.class,
            description = "Measure by running the model here for this long, even if the levels have priors.")
    private @Nullable Double pilot;

    @Option(names = "--slots", paramLabel = "POOL=N", description = "Give a pool this many slots. May be repeated.")
    private Map<String, Integer> slots = new LinkedHashMap<>();

    /** Applies an action to each run of the manifest. Bad input gets the file's name. */
    <T> List<T> map(PrintWriter err, BiFunction<MLMCRun, Priors, T> action) {
        List<T> results = new ArrayList<>();
        for (MLMCRun run : Manifests.read(file)) {
            try {
                results.add(action.apply(run, priors(run, err)));
            } catch (BadInputException e) {
                throw new BadInputException(file + ": " + e.getMessage(), e);
            }
        }
        return results;
    }

    private Priors priors(MLMCRun run, PrintWriter err) {
        StudySpec spec = study(run);
        if (state != null) {
            if (pilot != null) {
                throw new BadInputException("--state and --pilot exclude each other");
            }
            return measured(new Measurements(spec, saved(run, state).checkpoint()), true, "the run in " + state);
        }
        Optional<String> missing = missing(spec);
        if (missing.isEmpty() && pilot == null) {
            return Priors.given(spec);
        }
        Optional<Advice> joint =
                pilot == null ? Advice.on(run, this::resized).filter(Advice::hasPriors) : Optional.empty();
        if (joint.isPresent()) {
            return GroupPriors.telescoping(Priors.given(joint.get().spec()));
        }
        if (!run.getSpec().hasModel()) {
            throw new BadInputException(missing.orElse("--pilot: needs spec.model"));
        }
        if (pilot == null) {
            LoginGuard.refuse(run.getSpec(), "plan", "give priors, --state or --pilot TIME");
        }
        err.println("Running a pilot of " + run.getMetadata().getName() + " on this machine.");
        return measured(new Measurements(spec, Pilot.run(run, spec, folder(), pilot)), false, "the pilot");
    }

    /** What another estimator, or fewer levels, would save over a plan. It runs the model only if the plan did. */
    List<String> advice(MLMCRun run, Priors priors, PlanReport report, PrintWriter err) {
        // A run that has samples can change neither.
        Advice advice = state == null ? Advice.on(run, this::resized).orElse(null) : null;
        if (advice == null) {
            return List.of();
        }
        if (pilot == null && advice.hasPriors()) {
            return advice.fromPriors();
        }
        if (pilot == null && missing(study(run)).isEmpty()) {
            return List.of();
        }
        double slotSeconds = Pilot.jointSlotSeconds(priors.spec().levels().stream()
                .mapToDouble(level -> level.slotSeconds().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .min()
                        .orElse(0))
                .toArray());
        return slotSeconds > report.plan().slotSeconds()
                ? List.of("estimator: bestLinear would not pay, since its pilot alone is more work than this plan.")
                : advice.fromPilot(
                        folder(),
                        slotSeconds,
                        Objects.requireNonNullElse(pilot, Advice.QUICK_SECONDS),
                        () -> err.println("Running a pilot on all levels together, to compare the estimators."));
    }

    private Path folder() {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    private StudySpec study(MLMCRun run) {
        return resized(StudySpecs.of(run.getSpec(), Runtime.getRuntime().availableProcessors()));
    }

    private static SavedRun saved(MLMCRun run, Path folder) {
        try {
            SavedRun saved = StateFolder.read(folder, run.getMetadata().getName());
            SpecChange.refused(saved.spec(), run.getSpec()).ifPresent(violation -> {
                throw new BadInputException(violation.toString());
            });
            return saved;
        } catch (StoreException e) {
            throw new BadInputException("--state " + e.getMessage(), e);
        }
    }

    static Priors measured(Measurements measurements, boolean kept, String source) {
        if (!measurements.suffice()) {
            throw new BadInputException(source + " has too few samples to plan with; it needs " + measurements.need());
        }
        return measurements.priors(kept);
    }

    /** The first thing that keeps the priors from standing in for a pilot. */
    static Optional<String> missing(StudySpec spec) {
        String remedy = "; give it, or a spec.model to run a pilot with";
        if (spec.target().measures(Tolerance.Measure.RELATIVE_RMSE)) {
            return Optional.of(
                    "spec.target.relativeRmse: priors give no mean; use rmse, or a spec.model to run a pilot with");
        }
        boolean isFixed = !spec.target().counts().isEmpty();
        int used = isFixed ? spec.target().counts().size() : spec.levels().size();
        for (int level = 0; level < used; level++) {
            Prior prior = spec.levels().get(level);
            String field = prior.slotSeconds().isEmpty() ? "slotSeconds" : null;
            field = prior.variance() == null && !isFixed ? "variance" : field;
            if (spec.grouped()) {
                field = prior.covariances().isEmpty()
                        ? "covariances"
                        : prior.slotSeconds().isEmpty() ? "evaluationSlotSeconds" : null;
            }
            if (field != null) {
                return Optional.of("spec.levels[" + level + "].prior." + field + ": is missing" + remedy);
            }
        }
        return Optional.empty();
    }

    private StudySpec resized(StudySpec spec) {
        slots.forEach((name, count) -> {
            if (spec.poolIndex(name) < 0) {
                throw new BadInputException("--slots: there is no pool named " + name);
            }
            if (count < 0 || count > MOST_SLOTS) {
                throw new BadInputException(
                        "--slots: " + name + " must have 0 to " + MOST_SLOTS + " slots, not " + count);
            }
        });
        return new Variant(spec).slots(slots).spec();
    }
}
