package obbo.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import obbo.api.random.Draws;
import obbo.internal.problems.util.Permutations;

/**
 * Oppositional BBO written down directly: every child is copied and measured in full, and copies are found by
 * comparing arrays. The product must give the same result for the same seed, and the benchmarks time it against this.
 */
public final class PlainBbo {
    private static final Comparator<Individual> BY_COST = Comparator.comparingDouble(Individual::cost);

    /** The opposition is null for none; otherwise it is made from the opposition's generator. */
    public record Rules(
            int population,
            String survivors,
            int elites,
            Function<SplittableRandom, UnaryOperator<int[]>> opposition,
            double jumpingRate) {}

    public record Individual(int[] order, double cost) {}

    private final int size;
    private final ToDoubleFunction<int[]> cost;
    private final Rules rules;
    private final SplittableRandom search;
    private final SplittableRandom coin;
    private final UnaryOperator<int[]> opposite;
    private final List<Double> means = new ArrayList<>();
    private List<Individual> held = List.of();
    private Individual best;
    private long evaluations;
    private long allowed;
    private long oppositesTried;
    private long oppositesKept;

    public PlainBbo(int size, ToDoubleFunction<int[]> cost, Rules rules, long seed) {
        this.size = size;
        this.cost = cost;
        this.rules = rules;
        SplittableRandom root = new SplittableRandom(seed);
        search = root.split();
        coin = root.split();
        opposite = rules.opposition() == null ? null : rules.opposition().apply(root.split());
    }

    public PlainBbo run(long generations, long mostEvaluations) {
        allowed = mostEvaluations;
        List<Individual> first = new ArrayList<>();
        while (first.size() < rules.population() && evaluations < allowed) {
            first.add(randomIndividual());
        }
        held = fittest(first);
        endGeneration(true);
        for (long generation = 0; generation < generations && evaluations < allowed; generation++) {
            breed();
            endGeneration(Draws.chance(coin, rules.jumpingRate()));
        }
        return this;
    }

    private void breed() {
        List<Individual> children = new ArrayList<>();
        List<Individual> places = new ArrayList<>(held);
        while (children.size() < held.size() && evaluations < allowed) {
            int receiver = spin();
            int donor = held.size() - 1 - spin();
            int[] order = held.get(receiver).order();
            Individual child = evaluate(migrate(order, held.get(donor).order(), order[Draws.below(search, size)]));
            children.add(child);
            if (rules.survivors().equals("child")
                    || child.cost() <= places.get(receiver).cost()) {
                places.set(receiver, child);
            }
        }
        held = rules.survivors().equals("fittest") ? fittest(children) : repaired(places);
    }

    /** Draws rank k with weight k + 1. */
    private int spin() {
        long left = Draws.below(search, (long) held.size() * (held.size() + 1) / 2);
        int rank = 0;
        while (left > rank) {
            left -= ++rank;
        }
        return rank;
    }

    public static int[] migrate(int[] receiver, int[] donor, int city) {
        int next = donor[(indexOf(donor, city) + 1) % donor.length];
        int[] child = receiver.clone();
        int at = indexOf(child, city);
        int flip = indexOf(child, next);
        if (flip > at) {
            Permutations.reverse(child, at + 1, flip);
        } else {
            Permutations.reverse(child, flip, at - 1);
        }
        return child;
    }

    private static int indexOf(int[] order, int item) {
        int index = 0;
        while (order[index] != item) {
            index++;
        }
        return index;
    }

    private List<Individual> fittest(List<Individual> newcomers) {
        List<Individual> all = new ArrayList<>(newcomers);
        all.addAll(held);
        all.sort(BY_COST);
        List<Individual> firsts = new ArrayList<>();
        for (int i = 0; i < all.size() && firsts.size() < rules.population(); i++) {
            if (!contains(firsts, all.get(i))) {
                firsts.add(all.get(i));
            }
        }
        int copies = rules.population() - firsts.size();
        if (copies == 0) {
            return firsts;
        }
        List<Individual> kept = new ArrayList<>();
        for (Individual individual : all) {
            if (!contains(kept, individual) || copies-- > 0) {
                kept.add(individual);
            }
        }
        return kept;
    }

    private List<Individual> repaired(List<Individual> places) {
        List<Individual> before = List.copyOf(places);
        for (int i = 0; i < places.size(); i++) {
            if (contains(before.subList(0, i), before.get(i)) && evaluations < allowed) {
                places.set(i, randomIndividual());
            }
        }
        places.sort(BY_COST);
        List<Individual> present = new ArrayList<>(places);
        int worst = places.size() - 1;
        for (Individual elite : held.subList(0, rules.elites())) {
            if (!contains(present, elite)) {
                present.add(elite);
                places.set(worst--, elite);
            }
        }
        places.sort(BY_COST);
        return places;
    }

    private void endGeneration(boolean jump) {
        if (opposite != null && jump && evaluations < allowed) {
            List<Individual> opposites = new ArrayList<>();
            while (opposites.size() < held.size() && evaluations < allowed) {
                opposites.add(evaluate(opposite.apply(held.get(opposites.size()).order())));
            }
            List<Individual> known = new ArrayList<>(held);
            held = fittest(opposites);
            oppositesTried += opposites.size();
            for (Individual individual : held) {
                if (!contains(known, individual)) {
                    known.add(individual);
                    oppositesKept++;
                }
            }
        }
        double sum = 0;
        for (Individual individual : held) {
            sum += individual.cost();
        }
        means.add(sum / held.size());
    }

    private static boolean contains(List<Individual> list, Individual wanted) {
        for (Individual each : list) {
            if (each.cost() == wanted.cost() && Arrays.equals(each.order(), wanted.order())) {
                return true;
            }
        }
        return false;
    }

    private Individual randomIndividual() {
        int[] order = new int[size];
        Permutations.randomize(order, search);
        return evaluate(order);
    }

    private Individual evaluate(int[] order) {
        evaluations++;
        Individual individual = new Individual(order, cost.applyAsDouble(order));
        if (best == null || individual.cost() < best.cost()) {
            best = individual;
        }
        return individual;
    }

    /** Returns the opposition that reorders by a map of positions. */
    public static UnaryOperator<int[]> mapped(int[] map) {
        return order -> {
            int[] mapped = new int[map.length];
            for (int i = 0; i < map.length; i++) {
                mapped[i] = order[map[i]];
            }
            return mapped;
        };
    }

    public Individual best() {
        return best;
    }

    /** Returns the population's mean cost at the end of each generation. */
    public List<Double> means() {
        return means;
    }

    /** Returns the evaluations, the opposites tried and the opposites kept. */
    public List<Long> counts() {
        return List.of(evaluations, oppositesTried, oppositesKept);
    }
}
