package obbo.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import obbo.api.problem.PermutationProblem;
import obbo.api.random.Draws;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.tsp.Tsp;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.run.Budget;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.Runner;

/** One run on one thread, beside other frameworks. Their algorithm is our {@code ea}. */
public final class PeersBenchmark {

    private static final List<Peer> PEERS = List.of(new JmetalPeer(), new JeneticsPeer(), new MoeaPeer());
    static final List<String> INSTANCES = List.of("kroA200", "vm1084", "d18512");

    /** Our rows. {@link ReleaseBenchmark} has the first three too. */
    static final List<String> OURS = List.of(
            "BBO", "BBO with `cw`", "BBO, plug-in with no delta", "`ea`", "`ea`, plug-in with no delta", "Floor");

    /** The tour problem as a plug-in would state it: a size and a cost, and no delta. */
    private record WithoutDelta(Tsp tsp) implements PermutationProblem {
        @Override
        public int size() {
            return tsp.size();
        }

        @Override
        public double cost(int[] tour) {
            return Products.length(tsp, tour);
        }
    }

    private PeersBenchmark() {}

    static void run() {
        Print.header("Instance", "Method", "ms per run", "Times the fastest peer", "Mean tour");
        for (String name : INSTANCES) {
            List<Contest.Entrant> entrants = new ArrayList<>();
            PEERS.forEach(peer ->
                    entrants.add(Contest.inJvm(peer.name(), true, PeersBenchmark.class, name, entrants.size())));
            OURS.forEach(ours -> entrants.add(Contest.inJvm(ours, false, PeersBenchmark.class, name, entrants.size())));
            Contest.print(name, entrants);
        }
    }

    /** Takes an instance and the number of a method, and prints the seconds and the tour length of a run. */
    public static void main(String[] arguments) {
        Instance instance = Products.instance(arguments[0]);
        int method = Integer.parseInt(arguments[1]);
        Tsp tsp = (Tsp) instance.problem();
        Instance plugIn = Instance.bare(instance.ref().name(), new WithoutDelta(tsp));
        Contest.report(
                switch (method - PEERS.size()) {
                    case 0 -> bbo(instance, "none");
                    case 1 -> bbo(instance, "cw");
                    case 2 -> bbo(plugIn, "none");
                    case 3 -> runs(instance, Map.of("algorithm", "ea"));
                    case 4 -> runs(plugIn, Map.of("algorithm", "ea"));
                    case 5 -> seed -> floor(tsp, seed);
                    default -> seed -> PEERS.get(method).run(tsp, seed);
                });
    }

    /** What {@code ea} cannot do without: three draws and four distances for each child. It keeps none, and returns the first tour's length. */
    private static double floor(Tsp tsp, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] tour = new int[tsp.size()];
        Permutations.randomize(tour, random);
        double changes = 0;
        for (int child = 0; child < Peer.EVALUATIONS; child++) {
            int parent = Draws.below(random, Peer.INDIVIDUALS);
            int from = Draws.below(random, tour.length - 1);
            int to = Draws.other(random, tour.length - 1, from);
            changes += parent + tsp.reconnection(tour[from], tour[from + 1], tour[to], tour[to + 1]);
        }
        // The sum is used, or the compiler would leave the loop out.
        return Double.isNaN(changes) ? changes : Products.length(tsp, tour);
    }

    private static LongToDoubleFunction bbo(Instance instance, String opposition) {
        return runs(instance, Map.of("opposition", opposition));
    }

    private static LongToDoubleFunction runs(Instance instance, Map<String, String> settings) {
        Configuration<?> configuration = Products.configuration(instance, settings);
        Budget budget = new Budget((long) Peer.GENERATIONS, null, null, null);
        return seed -> Runner.run(configuration, budget, seed).best();
    }
}
