package dev.mlmc.core.estimation;

import dev.mlmc.core.spec.Output;
import dev.mlmc.core.spec.Statistic;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.statistics.Moments;
import dev.mlmc.core.statistics.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The mean and the statistics of each output, each as an {@link OutputModel} of its own. */
public final class Quantities {
    private final StudySpec spec;
    private final List<Summary> levels;
    private final int finest;

    /** Takes one summary for each of the spec's levels, and the finest one in use, or -1 before any sample. */
    public Quantities(StudySpec spec, List<Summary> levels, int finest) {
        this.spec = spec;
        this.levels = levels;
        this.finest = finest;
    }

    /** The quantities that the target applies to. A statistic that has no value yet is stood in for by the mean. */
    public List<OutputModel> inFocus() {
        List<OutputModel> models = new ArrayList<>();
        Statistic statistic = spec.focus().statistic();
        for (int index = 0; index < spec.outputs().all().size(); index++) {
            if (spec.focus().covers(output(index))) {
                Optional<OutputModel> model = statistic == null ? Optional.empty() : statistic(index, statistic);
                models.add(model.isPresent() ? model.get() : mean(index));
            }
        }
        return models;
    }

    /** With {@code finestIsTruth}, the bias is zero by definition. */
    public Estimate estimate(int index, LevelRange range, boolean finestIsTruth) {
        Output output = output(index);
        Estimate mean = mean(index).estimate(range, finestIsTruth);
        int offset = spec.outputs().offset(index);
        Field field = output.size() > 1 && !spec.trustPriors() ? Field.of(levels, offset, output.size(), finest) : null;
        List<DistributionPoint> distribution = output.needsHistogram() && !spec.trustPriors()
                ? new Tails(levels, offset, finest).distribution()
                : List.of();
        List<StatisticEstimate> statistics = new ArrayList<>();
        for (Statistic statistic : output.statistics()) {
            Estimate own = statistic(index, statistic)
                    .map(model -> model.estimate(range, finestIsTruth))
                    .orElse(null);
            if (own != null) {
                double value = statistic.kind() == Statistic.Kind.EXCEEDANCE
                        ? Math.max(0, Math.min(1, own.mean()))
                        : own.mean();
                statistics.add(new StatisticEstimate(statistic, value, own.rmse(), own.standardError(), own.bias()));
            } else {
                Double error = statistic.kind() == Statistic.Kind.DISTRIBUTION
                        ? distribution.stream()
                                .map(DistributionPoint::error)
                                .max(Double::compare)
                                .orElse(null)
                        : null;
                statistics.add(new StatisticEstimate(statistic, null, error, error, null));
            }
        }
        double value = field == null
                ? mean.mean()
                : field.means().stream().mapToDouble(x -> x).average().orElseThrow();
        return new Estimate(
                output.name(), value, mean.rmse(), mean.standardError(), mean.bias(), statistics, distribution, field);
    }

    /** The model of an output's mean, or for a vector, of its most variable component, for diagnostics to look at. */
    public OutputModel representative(int index) {
        int offset = spec.outputs().offset(index);
        int chosen = offset;
        Moments coarsest = levels.get(0).fine();
        for (int component = offset; component < offset + output(index).size(); component++) {
            chosen = coarsest.variance(component) > coarsest.variance(chosen) ? component : chosen;
        }
        String name = output(index).name() + (output(index).size() > 1 ? "[" + (chosen - offset) + "]" : "");
        return new OutputModel(spec, name, levels, chosen);
    }

    /** Whether a quantity's terms are samples themselves. Those derived from them have only an assumed kurtosis. */
    public boolean isSampled(OutputModel model) {
        return model.levels().equals(levels);
    }

    private OutputModel mean(int index) {
        Output output = output(index);
        int offset = spec.outputs().offset(index);
        return output.size() == 1 || spec.trustPriors()
                ? new OutputModel(spec, output.name(), levels, offset)
                : new OutputModel(spec, output.name(), Field.levelsInNorm(levels, offset, output, finest), 0);
    }

    private Optional<OutputModel> statistic(int index, Statistic statistic) {
        if (finest < 0 || spec.trustPriors()) {
            return Optional.empty();
        }
        String name = "the " + statistic.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " of "
                + output(index).name();
        int offset = spec.outputs().offset(index);
        if (statistic.kind() == Statistic.Kind.EXCEEDANCE) {
            int indicator =
                    spec.outputs().indicator(index, output(index).statistics().indexOf(statistic));
            return Optional.of(new OutputModel(spec, name, levels, indicator));
        }
        Optional<List<Summary>> terms = switch (statistic.kind()) {
            case QUANTILE -> Optional.of(new Tails(levels, offset, finest).levelsOfQuantile(statistic.at()));
            case CVAR -> Optional.of(new Tails(levels, offset, finest).levelsOfTailMean(statistic.at()));
            case DISTRIBUTION -> Optional.empty();
            default -> new CentralMoments(levels, offset, finest).levelsOf(statistic.kind());
        };
        return terms.map(derived -> new OutputModel(spec, name, derived, 0));
    }

    private Output output(int index) {
        return spec.outputs().all().get(index);
    }
}
