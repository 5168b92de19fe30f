package obbo.internal.search.localsearch.qap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import obbo.api.random.Draws;
import obbo.api.search.Run;
import obbo.internal.problems.qap.Qap;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.method.Solver;

/**
 * Robust tabu search inside a small memetic algorithm. A child keeps what two good assignments share, and is improved by a tabu
 * search. When children stop getting in, all starts again with longer searches, which instances without structure need.
 */
public final class MemeticTabu extends Solver {
    private static final int POPULATION = 12;
    private static final int FIRST_STEPS_PER_ITEM = 4;

    /** So many children in a row that do not get in end a round. */
    private static final int PATIENCE = 2 * POPULATION;

    private record Assignment(int[] order, double cost) {}

    public MemeticTabu() {
        super("tabu-search", Qap.class::isInstance, "quadratic assignments");
    }

    @Override
    public void search(Run<int[]> run) {
        RobustTabu tabu = new RobustTabu(run);
        for (long steps = (long) FIRST_STEPS_PER_ITEM * run.problem().size(); run.running(); steps += steps / 2) {
            evolve(run, tabu, steps);
        }
    }

    private static void evolve(Run<int[]> run, RobustTabu tabu, long steps) {
        List<Assignment> population = new ArrayList<>();
        int failures = 0;
        while (failures < PATIENCE && run.running()) {
            int[] order = population.size() < POPULATION ? run.randomSolution() : cross(population, run.random());
            double cost = run.evaluate(order);
            Assignment child = new Assignment(order, run.running() ? tabu.improve(order, cost, steps) : cost);
            failures = admit(population, child) ? 0 : failures + 1;
        }
    }

    /** A child competes with a member that is much like it, or else with the worst. Tells whether it got in. */
    private static boolean admit(List<Assignment> population, Assignment child) {
        int size = child.order().length;
        Optional<Assignment> alike = population.stream()
                .filter(member -> IntStream.range(0, size)
                                .filter(i -> member.order()[i] != child.order()[i])
                                .count()
                        <= size / 5)
                .findFirst();
        if (alike.isEmpty() && population.size() < POPULATION) {
            return population.add(child);
        }
        Assignment rival =
                alike.orElseGet(() -> Collections.max(population, Comparator.comparingDouble(Assignment::cost)));
        if (child.cost() >= rival.cost()) {
            return false;
        }
        population.set(population.indexOf(rival), child);
        return true;
    }

    /** Uniform crossover: each position takes its item from either parent if that is still free, and the rest are dealt out. */
    private static int[] cross(List<Assignment> population, SplittableRandom random) {
        int one = Draws.below(random, population.size());
        int[][] parents = {
            population.get(one).order(),
            population.get(Draws.other(random, population.size(), one)).order()
        };
        int size = parents[0].length;
        int[] child = new int[size];
        boolean[] taken = new boolean[size];
        int[] shuffled = new int[size];
        Permutations.randomize(shuffled, random);
        for (int position : shuffled) {
            int item = parents[Draws.below(random, 2)][position];
            child[position] = taken[item] ? -1 : item;
            taken[item] = true;
        }
        int next = 0;
        for (int position = 0; position < size; position++) {
            while (child[position] < 0) {
                child[position] = taken[shuffled[next]] ? -1 : shuffled[next];
                next++;
            }
        }
        return child;
    }
}
