package dev.mlmc.core.estimation;

import dev.mlmc.core.statistics.Moments;
import dev.mlmc.core.statistics.Summary;
import java.util.ArrayList;
import java.util.List;

/** Builds the levels of a derived quantity, so that it gets the same error analysis as a mean. */
final class Terms {
    private final List<Summary> levels = new ArrayList<>();
    private final List<Summary> real;
    private double sum;

    Terms(List<Summary> real) {
        this.real = real;
    }

    /** Adds the next level, as the mean, variance and kurtosis of its samples' first-order effects on the quantity. */
    void add(double mean, double variance, double kurtosis) {
        long count = real.get(levels.size()).fine().count();
        Moments term = Moments.shaped(count, mean, variance, kurtosis);
        if (levels.isEmpty()) {
            levels.add(new Summary(count, term, Moments.empty(1)));
        } else {
            Moments coarsest = levels.get(0).fine();
            Moments fine = Moments.shaped(
                    count,
                    coarsest.mean(0),
                    coarsest.variance(0),
                    coarsest.kurtosis(0).orElse(3));
            levels.add(new Summary(count, fine, term));
            sum += mean;
        }
    }

    /** One summary for each real level, with the coarsest one's mean set so that all add up to the value. */
    List<Summary> totalling(double value) {
        List<Summary> all = new ArrayList<>(levels);
        if (!all.isEmpty()) {
            Moments first = all.get(0).fine();
            Moments moved = Moments.shaped(
                    first.count(),
                    value - sum,
                    first.variance(0),
                    first.kurtosis(0).orElse(3));
            all.set(0, new Summary(first.count(), moved, Moments.empty(1)));
        }
        while (all.size() < real.size()) {
            all.add(Summary.empty(1));
        }
        return all;
    }
}
