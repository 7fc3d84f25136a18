package dev.mlmc.core.study;

import com.google.errorprone.annotations.FormatMethod;
import dev.mlmc.core.allocation.Plan;
import dev.mlmc.core.estimation.LevelRange;
import dev.mlmc.core.estimation.OutputModel;
import dev.mlmc.core.estimation.VarianceModel;
import dev.mlmc.core.estimation.Warning;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Target;
import dev.mlmc.core.statistics.Moments;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The ways a study ends, in words that say what to do next. */
final class Endings {
    /** A mean is taken for zero once it is not significant at this share of the output's spread. */
    private static final double ZERO_SHARE = 1.0 / 3000;
    /** The same for a run that has gone on for a while. */
    private static final double PATIENT_ZERO_SHARE = 1.0 / 100;

    private static final double PATIENT_SECONDS = 10;
    /** Fewer degrees of freedom suggest a rare event, whose mean is small but not zero. */
    private static final double ZERO_FREEDOM = 100;

    private Endings() {}

    static Outcome reached(Evidence evidence) {
        String message = evidence.spec.target() instanceof Target.Samples
                ? "Every level has its samples."
                : "The estimated error meets the target.";
        return new Outcome(true, Outcome.Reason.TARGET_REACHED, message);
    }

    static Outcome budgetSpent(Evidence evidence) {
        if (evidence.range() == null) {
            return failed(
                    Outcome.Reason.BUDGET_SPENT, "The budget ran out before the first sample. Raise spec.budget.");
        }
        return evidence.spec.target() == null
                ? new Outcome(true, Outcome.Reason.BUDGET_SPENT, "The budget is spent.")
                : failed(
                        Outcome.Reason.BUDGET_SPENT,
                        "The budget ran out before the target was met. Raise spec.budget to go on from here.");
    }

    static Warning outOfBudget(State state, Plan plan) {
        return Warning.of(
                "TargetOutOfReach",
                "The target would take about %s and %.3g slot hours in all, which is more than the budget.",
                duration(state.seconds + plan.wallSeconds()),
                (state.tallies.slotSeconds() + plan.slotSeconds()) / 3600);
    }

    static Outcome outOfReach(Plan plan) {
        return failed(
                Outcome.Reason.TARGET_OUT_OF_REACH,
                "The target would take %s. Loosen spec.target.",
                plan.meetsGoal() ? "about " + duration(plan.wallSeconds()) : "more than 1e17 samples of a level");
    }

    static Outcome tooCoarse(Evidence evidence, int finest) {
        if (finest == evidence.runnable && finest < evidence.levels.size() - 1) {
            return poolTooSmall(evidence.spec, finest + 1);
        }
        OutputModel worst = Collections.max(
                evidence.targeted,
                Comparator.comparingDouble(output -> output.bias(finest) / evidence.tolerance(output)));
        LevelRange range = evidence.range();
        // Any bias is too much for a share of zero, and finer levels would not help.
        if (evidence.spec.target() instanceof Target.RelativeRmse
                && range != null
                && Math.abs(worst.mean(range)) <= 3 * worst.standardError(range)) {
            return nearZero(worst, range);
        }
        return failed(
                Outcome.Reason.FINEST_LEVEL_TOO_COARSE,
                "Level %d leaves %s a bias of about %.2g, too much for an error of %.2g. Add finer levels to go on from"
                        + " here, loosen the target, or use target.standardError to take the finest level as the truth.",
                finest,
                worst.name(),
                worst.bias(finest),
                evidence.tolerance(worst));
    }

    static Outcome poolTooSmall(StudySpec spec, int level) {
        String reasons = spec.pools().stream()
                .map(pool -> spec.levels().get(level).allows(pool.name())
                        ? "a sample takes " + pool.width(level) + " slots of pool " + pool.name() + ", which has "
                                + pool.slots()
                        : "its prior gives no cost on pool " + pool.name())
                .collect(Collectors.joining("; "));
        return failed(Outcome.Reason.POOL_TOO_SMALL, "No pool can run level %d: %s.", level, reasons);
    }

    /** A relative target has no end if the mean is zero. With a budget, the budget decides. */
    static Optional<Outcome> meanNearZero(State state, Evidence evidence) {
        LevelRange range = evidence.range();
        if (!(state.spec.target() instanceof Target.RelativeRmse)
                || range == null
                || !evidence.isPiloted(evidence.required())) {
            return Optional.empty();
        }

        double share = state.seconds < PATIENT_SECONDS ? ZERO_SHARE : PATIENT_ZERO_SHARE;
        for (OutputModel output : evidence.targeted) {
            double mean = output.mean(range);
            double error = output.standardError(range);
            Moments coarsest = output.moments(range.base(), range.base());
            double kurtosis = coarsest.kurtosis(0).orElse(3);
            boolean isResolved = !state.spec.budget().isLimited()
                    && error <= 2 * share * Math.sqrt(output.variance(range.finest(), range.finest()))
                    && VarianceModel.degreesOfFreedom(coarsest.count(), kurtosis) >= ZERO_FREEDOM;
            if ((isResolved || output.isFlat())
                    && Math.abs(mean) <= 3 * Math.hypot(error, output.bias(range.finest()))) {
                return Optional.of(nearZero(output, range));
            }
        }
        return Optional.empty();
    }

    private static Outcome nearZero(OutputModel output, LevelRange range) {
        return failed(
                Outcome.Reason.MEAN_NEAR_ZERO,
                "The estimate of %s, %.2g, cannot be told from zero, so no relative error can be met. Use"
                        + " target.rmse, or add a budget to keep looking.",
                output.name(),
                output.mean(range));
    }

    @FormatMethod
    static Outcome failed(Outcome.Reason reason, String format, Object... arguments) {
        return new Outcome(false, reason, String.format(Locale.ROOT, format, arguments));
    }

    private static String duration(double seconds) {
        double[] sizes = {365.25 * 86_400, 86_400, 3600, 60};
        String[] units = {"years", "days", "hours", "minutes"};
        for (int at = 0; at < sizes.length; at++) {
            if (seconds >= 2 * sizes[at]) {
                return String.format(Locale.ROOT, "%.3g %s", seconds / sizes[at], units[at]);
            }
        }
        return String.format(Locale.ROOT, "%.3g seconds", seconds);
    }
}
