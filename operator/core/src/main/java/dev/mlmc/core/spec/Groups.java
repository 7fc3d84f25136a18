package dev.mlmc.core.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The groups of levels that a sample may evaluate: every run of consecutive levels, and the pairs that skip one level. They
 * are numbered by their finest level and then by their size: [0], [1], [1, 0], [2], [2, 1], [2, 0], [2, 1, 0] and so on. The
 * numbers are stored and choose the random streams, so they must never change. Added levels leave them as they are.
 */
public final class Groups {
    private static final int MOST_LEVELS = 7;

    /** With one more skipping pair, the groups would outnumber the 32 random streams. */
    private static final int FINEST_SKIPPING = 5;

    /** The levels of each, coarsest first. */
    private static final List<List<Integer>> ALL = all();

    private Groups() {}

    private static List<List<Integer>> all() {
        List<List<Integer>> all = new ArrayList<>();
        for (int finest = 0; finest < MOST_LEVELS; finest++) {
            for (int coarsest = finest; coarsest >= 0; coarsest--) {
                if (coarsest == finest - 2 && finest <= FINEST_SKIPPING) {
                    all.add(List.of(coarsest, finest));
                }
                all.add(IntStream.rangeClosed(coarsest, finest).boxed().toList());
            }
        }
        return List.copyOf(all);
    }

    /** The groups of so many levels. The last of them holds all. */
    public static int count(int levels) {
        return levels * (levels + 1) / 2 + Math.max(0, Math.min(levels - 1, FINEST_SKIPPING) - 1);
    }

    /** That of all levels from one to another. */
    public static int id(int coarsest, int finest) {
        return count(finest + 1)
                - 1
                - coarsest
                - (coarsest > finest - 2 && finest >= 2 && finest <= FINEST_SKIPPING ? 1 : 0);
    }

    public static int finest(int group) {
        return ALL.get(group).get(ALL.get(group).size() - 1);
    }

    public static int coarsest(int group) {
        return ALL.get(group).get(0);
    }

    /** Whether it leaves out a level between its coarsest and its finest. */
    public static boolean skips(int group) {
        return finest(group) - coarsest(group) >= ALL.get(group).size();
    }

    /** Finest first. */
    public static List<Integer> levels(int group) {
        List<Integer> levels = new ArrayList<>(ALL.get(group));
        Collections.reverse(levels);
        return Collections.unmodifiableList(levels);
    }

    /** Coarsest first. */
    public static List<Integer> ascending(int group) {
        return ALL.get(group);
    }

    /** The group of a level and the one below it, if there is one. */
    public static int ofCorrection(int level) {
        return id(Math.max(0, level - 1), level);
    }

    public static boolean contains(int group, int part) {
        return ALL.get(group).containsAll(ALL.get(part));
    }

    /** A study with one level for each group of this one. */
    static StudySpec asLevels(StudySpec spec) {
        return spec.withLevelsOf(ALL.subList(0, count(spec.levels().size())), priors(spec.levels(), spec.pools()));
    }

    /** The covariance of a group's steps, which are its first level and then each level less the one before it. */
    public static double[][] steps(List<Prior> levels, int group) {
        return steps(levels, ascending(group));
    }

    /** The same for any levels, coarsest first. */
    public static double[][] steps(List<Prior> levels, List<Integer> members) {
        int size = members.size();
        double[][] steps = new double[size][size];
        for (int p = 0; p < size; p++) {
            for (int q = 0; q < size; q++) {
                for (int i = Math.max(0, p - 1); i <= p; i++) {
                    for (int j = Math.max(0, q - 1); j <= q; j++) {
                        double covariance = levels.get(members.get(Math.max(i, j)))
                                .covariances()
                                .get(members.get(Math.min(i, j)));
                        steps[p][q] += (i == p) == (j == q) ? covariance : -covariance;
                    }
                }
            }
        }
        return steps;
    }

    /** A group runs on the pools that can run all its levels, and costs what they do together. */
    public static List<Prior> priors(List<Prior> levels, List<Pool> pools) {
        return IntStream.range(0, count(levels.size()))
                .mapToObj(group -> together(levels, ascending(group), pools))
                .toList();
    }

    /** The same for any levels. */
    public static Prior together(List<Prior> levels, List<Integer> group, List<Pool> pools) {
        List<Prior> members = group.stream().map(levels::get).toList();
        Map<String, Double> slotSeconds = new HashMap<>();
        for (Pool pool : pools) {
            if (members.stream().allMatch(member -> member.allows(pool.name()))
                    && members.stream().anyMatch(member -> !member.slotSeconds().isEmpty())) {
                slotSeconds.put(
                        pool.name(),
                        members.stream()
                                .mapToDouble(member -> member.slotSeconds().getOrDefault(pool.name(), 0.0))
                                .sum());
            }
        }
        double survival = 1;
        for (Prior member : members) {
            survival *= 1 - member.failureRate();
        }
        return new Prior(null, null, null, slotSeconds, 0, 1 - survival);
    }
}
