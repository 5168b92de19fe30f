package obbo.internal.report.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.api.search.Population;
import obbo.internal.problems.space.Space;
import obbo.internal.search.run.Evaluation;
import obbo.internal.search.run.RunContext;

/** What a jump was made from and what it made, copied while it happens. Who survived is read from the population after it. */
final class JumpRecord {
    private record Valued(Object solution, double value) {}

    private final RunContext<Object> run;
    private final List<Valued> individuals = new ArrayList<>();
    /** By rank. After a local search, the improved opposite replaces the first. */
    private final SortedMap<Integer, Valued> opposites = new TreeMap<>();

    JumpRecord(RunContext<Object> run, Population<?> before) {
        this.run = run;
        for (int rank = 0; rank < before.size(); rank++) {
            individuals.add(copy(before.get(rank), run.toValue(before.cost(rank))));
        }
    }

    void add(Evaluation opposite) {
        opposites.put(opposite.opposed(), copy(opposite.solution(), opposite.value()));
    }

    private Valued copy(Object solution, double value) {
        Object copy = run.space().blank();
        run.space().copy(solution, copy);
        return new Valued(copy, value);
    }

    Frame.Jump finish(Population<?> after, int kept, Portraits portraits) {
        Space<Object> space = run.space();
        Set<Long> survivors = IntStream.range(0, after.size())
                .mapToObj(rank -> space.fingerprint(after.get(rank)))
                .collect(Collectors.toSet());
        Set<Long> known = individuals.stream()
                .map(each -> space.fingerprint(each.solution()))
                .collect(Collectors.toCollection(HashSet::new));
        List<Frame.Pair> all = new ArrayList<>();
        opposites.forEach((rank, opposite) -> {
            Valued individual = individuals.get(rank);
            long fingerprint = space.fingerprint(opposite.solution());
            boolean isNew = known.add(fingerprint);
            String fate = !isNew ? "known" : survivors.contains(fingerprint) ? "kept" : "dropped";
            all.add(new Frame.Pair(
                    rank,
                    individual.value(),
                    opposite.value(),
                    survivors.contains(space.fingerprint(individual.solution())),
                    fate,
                    List.of()));
        });
        List<Frame.Pair> pairs = new ArrayList<>(IntStream.of(Frame.spread(all.size(), Frame.MOST_VALUES))
                .mapToObj(all::get)
                .toList());
        for (int index : drawn(pairs)) {
            Frame.Pair pair = pairs.get(index);
            Object individual = individuals.get(pair.rank()).solution();
            Object opposite = Objects.requireNonNull(opposites.get(pair.rank())).solution();
            pairs.set(
                    index,
                    new Frame.Pair(
                            pair.rank(),
                            pair.value(),
                            pair.opposite(),
                            pair.stays(),
                            pair.fate(),
                            List.of(portraits.of(individual, null), portraits.of(opposite, individual))));
        }
        return new Frame.Jump(all.size(), kept, run.toValue(after.cost(after.size() - 1)), pairs);
    }

    /** Returns the pairs to draw. They are evenly spread, but a rare kept opposite is always among them. */
    private int[] drawn(List<Frame.Pair> pairs) {
        int[] drawn = Frame.spread(
                pairs.size(), Frame.mostDrawn(individuals.getFirst().solution()));
        IntPredicate kept = index -> pairs.get(index).fate().equals("kept");
        if (IntStream.of(drawn).noneMatch(kept)) {
            IntStream.range(0, pairs.size()).filter(kept).findFirst().ifPresent(index -> drawn[1] = index);
        }
        return drawn;
    }
}
