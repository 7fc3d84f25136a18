package dev.mlmc.core.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GreedyDispatchTest {
    /** Counted from 1, as Badia et al. do. */
    private static List<Integer> roots(int slots, Integer... widths) {
        Partition partition = new Partition(slots, List.of(widths));
        return Stream.iterate(partition.nextRoot(0), root -> root >= 0, root -> partition.nextRoot(root + 1))
                .map(root -> root + 1)
                .toList();
    }

    @Test
    void partitionsAreThoseOfThePaper() {
        assertThat(roots(32, 16)).containsExactly(1, 17);
        assertThat(roots(32, 16, 8)).containsExactly(1, 9, 17, 25);
        assertThat(roots(30, 15)).containsExactly(1, 16);
        assertThat(roots(30, 15, 6)).containsExactly(1, 7, 16, 22);
        // The paper also counts the remainders at 13 and 28, which are too small for 6 and go to the next level.
        assertThat(roots(30, 15, 6, 3)).hasSize(10).contains(1, 7, 13, 16, 22, 28);
    }

    @Test
    void remaindersServeCoarserLevelsAtOnce() {
        List<Backlog> backlogs =
                List.of(Floor.backlog(0, 3, 1, 50, 1), Floor.backlog(1, 6, 1, 50, 1), Floor.backlog(2, 15, 1, 1, 1));

        List<Floor.Run> first = Floor.run(new GreedyDispatch(), 33, backlogs, Backlog::seconds).stream()
                .filter(run -> run.lease().start() == 0)
                .toList();

        assertThat(first.get(0).batch().level()).isEqualTo(2);
        assertThat(first.stream().mapToInt(run -> run.batch().width()).sum()).isEqualTo(33);
    }

    @Test
    void takesAtMostTwiceTheLowerBound() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 400; i++) {
            List<Backlog> backlogs = new ArrayList<>();
            int width = random.nextInt(1, 3);
            for (int level = 0, levels = random.nextInt(1, 5); level < levels; level++) {
                width *= random.nextInt(1, 4);
                backlogs.add(Floor.backlog(level, width, Math.exp(random.nextDouble(3)), random.nextInt(1, 40), 1));
            }
            int slots = width * random.nextInt(1, 6);
            double tail = random.nextDouble(2);

            List<Floor.Run> runs = Floor.run(
                    new GreedyDispatch(),
                    slots,
                    backlogs,
                    backlog -> backlog.seconds() * Math.exp(tail * random.nextGaussian()));

            double work = 0;
            double longest = 0;
            for (Floor.Run run : runs) {
                work += (run.end() - run.lease().start()) * run.batch().width();
                longest = Math.max(longest, run.end() - run.lease().start());
            }
            assertThat(Floor.wallSeconds(runs)).isLessThanOrEqualTo(2 * Math.max(work / slots, longest));
        }
    }

    @Test
    void batchesShrinkWithinThePapersLimits() {
        List<Long> sizes =
                Floor.run(new GreedyDispatch(), 4, List.of(Floor.backlog(0, 1, 1, 4000, 4000)), Backlog::seconds)
                        .stream()
                        .map(run -> run.batch().count())
                        .toList();

        assertThat(sizes).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(sizes.subList(0, sizes.size() - 1)).allMatch(size -> size >= 10 && size <= 620);
    }
}
