package dev.mlmc.core.priors;

import dev.mlmc.core.allocation.Goal;
import dev.mlmc.core.allocation.GroupProblem;
import dev.mlmc.core.estimation.LevelRange;
import dev.mlmc.core.method.Evidence;
import dev.mlmc.core.method.Given;
import dev.mlmc.core.method.GroupProblems;
import dev.mlmc.core.method.PilotPolicy;
import dev.mlmc.core.method.Situation;
import dev.mlmc.core.spec.Groups;
import dev.mlmc.core.spec.Prior;
import dev.mlmc.core.spec.StudySpec;
import dev.mlmc.core.spec.Tolerance;
import dev.mlmc.core.statistics.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The planner's problems for priors that give every level's covariances, and its cost alone. */
public final class GroupPriors {
    private GroupPriors() {}

    /** That of meeting the target or, without one, of spending the budget, with the pilot that a run would make. */
    public static GroupProblem problem(Priors priors) {
        StudySpec spec = priors.spec();
        List<Situation.Progress> progress = new ArrayList<>();
        for (int group = 0; group < Groups.count(spec.levels().size()); group++) {
            long done = priors.groupsDone().isEmpty() ? 0 : priors.groupsDone().get(group);
            progress.add(new Situation.Progress(Summary.empty(spec.outputs().components()), done, 0));
        }
        Evidence evidence = new Evidence(new Situation(
                spec, new Given(spec.levels()), priors.costs(), progress, new LevelRange(0, 0), 0, 0, List.of()));
        GroupProblem bare = GroupProblems.of(evidence, new IdleMachine(spec, priors.costs()), evidence.unit());
        List<GroupProblem.Group> groups = new ArrayList<>();
        for (GroupProblem.Group group : bare.groups()) {
            boolean isPilot = group.levels().size() == spec.levels().size();
            groups.add(new GroupProblem.Group(
                    group.levels(),
                    group.covariances().subList(0, 1),
                    group.done(),
                    Math.max(group.least(), isPilot ? PilotPolicy.jointSamples() : 0),
                    group.costs()));
        }
        Goal goal = spec.target().measures(Tolerance.Measure.SPREAD)
                ? priors.budgetLeft()
                : new Goal.Tolerance(evidence.unit());
        return new GroupProblem(groups, bare.outputs().subList(0, 1), bare.pools(), goal);
    }

    /** The same levels, for the telescoping sum and from the start. */
    public static Priors telescoping(Priors priors) {
        return telescoping(
                priors,
                IntStream.range(0, priors.spec().levels().size()).boxed().toList());
    }

    /** The same for some of the levels, which are numbered anew. */
    static Priors telescoping(Priors priors, List<Integer> kept) {
        StudySpec spec = priors.spec();
        List<Prior> levels = new ArrayList<>();
        for (int at = 0; at < kept.size(); at++) {
            int level = kept.get(at);
            Prior own = spec.levels().get(level);
            List<Integer> members = kept.subList(Math.max(0, at - 1), at + 1);
            Prior pair = Groups.together(spec.levels(), members, spec.pools());
            double[][] steps = Groups.steps(spec.levels(), members);
            levels.add(new Prior(
                    Math.max(0, steps[steps.length - 1][steps.length - 1]),
                    own.covariances().get(level),
                    own.bias(),
                    pair.slotSeconds(),
                    0,
                    pair.failureRate()));
        }
        return Priors.given(spec.withLevelsOf(kept.stream().map(List::of).toList(), levels));
    }
}
