package dev.mlmc.api.campaign;

import dev.mlmc.api.change.SpecChange;
import dev.mlmc.api.manifest.Manifests;
import dev.mlmc.api.manifest.Trees;
import dev.mlmc.api.spec.CampaignSpec;
import dev.mlmc.api.spec.RunSpec;
import dev.mlmc.api.value.Parameters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Matches a campaign's combinations with the runs that exist, so that an edit does the least work. */
public final class Members {
    private Members() {}

    /**
     * One member per combination, in the matrix's order. A member takes the name of an existing run whose samples it
     * can keep, and otherwise a new one.
     *
     * @throws BadInputException if the campaign or one of its runs is not valid
     */
    public static List<Member> of(String campaignName, CampaignSpec campaign, Collection<Member> existing) {
        Map<Parameters, RunSpec> specs = Manifests.expand(campaign);
        List<Member> free = new ArrayList<>(existing);
        free.sort(Comparator.comparing((Member run) -> -run.spec().levels().size())
                .thenComparing(Member::name));
        Map<Parameters, String> names = new HashMap<>();
        specs.forEach((values, spec) -> {
            String combination = Names.hash(values);
            claim(
                            free,
                            run -> run.combination().equals(combination)
                                    && SpecChange.refused(run.spec(), spec).isEmpty())
                    .ifPresent(name -> names.put(values, name));
        });

        // A new axis gives every run a new combination, yet one of its values may be what the template said before.
        Map<String, String> freeByWork = new HashMap<>();
        for (Member run : free) {
            freeByWork.putIfAbsent(work(run.spec()), run.name());
        }
        Set<String> taken = existing.stream().map(Member::name).collect(Collectors.toCollection(HashSet::new));
        List<Member> members = new ArrayList<>();
        specs.forEach((values, spec) -> {
            String name = names.containsKey(values) ? names.get(values) : freeByWork.remove(work(spec));
            members.add(new Member(
                    name != null ? name : unused(Names.of(campaignName, values, spec), taken),
                    Names.hash(values),
                    values,
                    spec));
        });
        return members;
    }

    private static Optional<String> claim(List<Member> free, Predicate<Member> fits) {
        Optional<Member> found = free.stream().filter(fits).findFirst();
        found.ifPresent(run -> free.removeIf(other -> other.name().equals(run.name())));
        return found.map(Member::name);
    }

    /** A run that was dropped from the campaign may have been suspended since. */
    private static String work(RunSpec spec) {
        Map<?, ?> fields = (Map<?, ?>) Objects.requireNonNull(Trees.of(spec));
        fields.remove("suspend");
        return Names.hash(fields);
    }

    private static String unused(String wanted, Set<String> taken) {
        String name = wanted;
        for (int attempt = 2; !taken.add(name); attempt++) {
            name = wanted + "-" + attempt;
        }
        return name;
    }
}
