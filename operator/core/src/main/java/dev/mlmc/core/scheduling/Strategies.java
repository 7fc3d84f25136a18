package dev.mlmc.core.scheduling;

import dev.mlmc.core.spec.Scheduling;
import java.util.Optional;
import java.util.function.Supplier;

/** The parts that a choice of strategy stands for. */
public final class Strategies {
    private Strategies() {}

    public static Dispatch dispatch(Scheduling scheduling) {
        return switch (scheduling.dispatch()) {
            case GREEDY -> new GreedyDispatch();
            case SAMPLE_SYNCHRONOUS -> new LevelByLevelDispatch(LevelByLevelDispatch.Share.ONE);
            case LEVEL_SYNCHRONOUS -> new LevelByLevelDispatch(LevelByLevelDispatch.Share.EQUAL);
            case LEVEL_DYNAMIC -> new LevelByLevelDispatch(LevelByLevelDispatch.Share.PULLED);
            case HETEROGENEOUS -> new HeterogeneousDispatch();
        };
    }

    /**
     * The rule for widths, or nothing if the plan's own stand.
     *
     * @param timeFactors measured run times, each over the mean of its kind
     */
    public static Optional<WidthRule> widthRule(Scheduling scheduling, Supplier<double[]> timeFactors) {
        return switch (scheduling.width()) {
            case AUTO, FIXED -> Optional.empty();
            case LEAST_TIME -> Optional.of(new LeastTimeWidth());
            case ROBUST -> Optional.of(new RobustWidth(timeFactors.get()));
            case ANNEALED -> Optional.of(new AnnealedWidth());
            case MULTI_SAMPLE -> Optional.of(new MultiSampleWidth());
        };
    }
}
