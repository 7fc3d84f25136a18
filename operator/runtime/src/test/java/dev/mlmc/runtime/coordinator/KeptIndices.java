package dev.mlmc.runtime.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mlmc.api.status.LevelStatus;
import dev.mlmc.api.status.RunStatus;
import dev.mlmc.core.ledger.Batch;
import dev.mlmc.runtime.protocol.Result;
import dev.mlmc.runtime.protocol.SampleValues;
import dev.mlmc.runtime.store.SampleSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Keeps each sample's index as its value, which shows one that is missing, repeated or out of place. */
final class KeptIndices {
    private KeptIndices() {}

    static Result attach(Result result) {
        Batch batch = result.batch();
        int halves = batch.coupled() ? 2 : 1;
        double[] values = LongStream.range(0, result.summary().count() * halves)
                .map(at -> batch.first() + at / halves)
                .asDoubleStream()
                .toArray();
        return new Result(
                batch, result.summary(), result.seconds(), result.failures(), new SampleValues(values, values.length));
    }

    static void assertEachOnce(SampleSource source, RunStatus status) {
        for (LevelStatus level : status.levels()) {
            List<Long> kept = new ArrayList<>();
            source.read(level.level(), samples -> {
                IntStream.range(0, samples.count()).forEach(i -> kept.add((long) samples.fine(i, 0)));
                return true;
            });
            assertThat(kept)
                    .isEqualTo(LongStream.range(0, level.samples()).boxed().toList());
        }
    }
}
