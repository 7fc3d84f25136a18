package dev.mlmc.bench.blue;

import dev.mlmc.bench.frame.Markdown;
import dev.mlmc.core.estimation.Estimate;
import dev.mlmc.core.study.Snapshot;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The best linear estimator with every prior hidden. A budget is what the target takes with known covariances, in evaluations
 * of the truth. The arguments are the number of seeds, a pattern for the ensembles' names, and the budgets.
 */
public final class BlueBenchmark {
    /** Observed over stated error, work over the optimum, and the runs that ended with a warning. */
    record Score(double error, double work, long warned) {}

    private BlueBenchmark() {}

    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        List<Integer> budgets =
                args.length > 2 ? Stream.of(args).skip(2).map(Integer::valueOf).toList() : List.of(30, 100, 300, 1000);
        Markdown table = new Markdown(
                "Models", "%s",
                "Budget", "%d",
                "Observed / stated error", "%.2f",
                "Work / optimum", "%.2f",
                "Optimal MLMC / work", "%.1f",
                "Runs with a warning", "%d");
        for (Ensemble ensemble : Ensemble.ALL) {
            if (args.length < 2 || ensemble.name().matches(args[1])) {
                budgets.forEach(budget -> row(table, ensemble, budget, seeds));
            }
        }
    }

    private static void row(Markdown table, Ensemble ensemble, int budget, int seeds) {
        Score score = score(ensemble, budget, seeds);
        table.row(
                ensemble.name(),
                budget,
                score.error(),
                score.work(),
                ensemble.multilevel() / ensemble.best() / score.work(),
                score.warned());
    }

    static Score score(Ensemble ensemble, int budget, int seeds) {
        double target = Math.sqrt(ensemble.best() / budget);
        List<Snapshot> ends = LongStream.range(0, seeds)
                .parallel()
                .mapToObj(seed -> new EnsembleRun(ensemble, target, 100_000L * budget + seed).run())
                .toList();
        double observed = 0;
        double stated = 0;
        double work = 0;
        for (Snapshot end : ends) {
            if (!Objects.requireNonNull(end.outcome()).succeeded()) {
                throw new IllegalStateException(ensemble.name() + ": " + end.outcome());
            }
            Estimate estimate = end.estimates().get(0);
            observed += Math.pow(estimate.mean() - ensemble.mean(), 2);
            stated += Math.pow(Objects.requireNonNull(estimate.rmse()), 2);
            work += end.slotSeconds() / EnsembleRun.TRUTH_SECONDS / budget / seeds;
        }
        return new Score(
                Math.sqrt(observed / stated),
                work,
                ends.stream().filter(end -> !end.warnings().isEmpty()).count());
    }
}
