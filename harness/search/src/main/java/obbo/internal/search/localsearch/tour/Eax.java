package obbo.internal.search.localsearch.tour;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalInt;
import obbo.api.problem.Problem;
import obbo.api.search.Run;
import obbo.api.search.SearchState;
import obbo.api.search.Setting;
import obbo.api.search.StatefulAlgorithm;
import obbo.internal.problems.tsp.Tsp;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.localsearch.SharesData;
import obbo.internal.search.method.Solver;

/**
 * Nagata and Kobayashi's genetic algorithm with edge assembly crossover. Each tour in turn is crossed with another, and gives way
 * to the child that gains the most length for the diversity that it costs. A child first takes one AB-cycle, and when that stops
 * helping, a block of them. When that does too, all starts again from new Or-opt tours.
 */
public final class Eax extends Solver implements StatefulAlgorithm<int[]>, SharesData {
    public static final String NAME = "eax";

    public static final Setting FALL_BACK = Setting.flag(
            "fall-back",
            false,
            "Whether chained-lk gets the last fifth of the budget, if the first population is still far from converging then.");

    private static final double USED_SHARE = 0.8;
    private static final int FEWEST_WORTHWHILE = 200;
    private static final int SMALLEST_WORTHWHILE = 70;
    private static final int LARGEST_WORTHWHILE = 300;

    /** A population whose mean is this share above its best has about a third of its way still to go. */
    private static final double UNCONVERGED = 0.003;

    private static final int FEWEST_CITIES = 5;
    private static final int CHILDREN = 30;

    /** A stage ends after this many generations with no new best, or after a tenth of its generations if that is more. */
    private static final int PATIENCE = 50;

    /** Stands for a loss of diversity that is none, or is a gain. */
    private static final double LEAST_LOSS = 1e-8;

    public Eax() {
        super(
                NAME,
                problem -> problem instanceof Tsp tsp && tsp.symmetric() && tsp.size() >= FEWEST_CITIES,
                "symmetric tours of " + FEWEST_CITIES + " cities or more",
                FALL_BACK);
    }

    /** Returns the population that converges within some seconds of a typical core, if that is large enough to beat chained-lk. */
    public static OptionalInt populationFor(int cities, double seconds) {
        double population = USED_SHARE * seconds / (2e-8 * cities * cities + 1.5e-5 * cities);
        return cities >= FEWEST_WORTHWHILE && population >= SMALLEST_WORTHWHILE
                ? OptionalInt.of((int) Math.min(LARGEST_WORTHWHILE, population))
                : OptionalInt.empty();
    }

    @Override
    public int defaultPopulation() {
        return 100;
    }

    @Override
    public int smallestPopulation() {
        return 2;
    }

    @Override
    public void prepare(Problem<?> problem) {
        CandidateGraph.prepare(problem);
    }

    @Override
    public SearchState<int[]> start(Run<int[]> run, int population) {
        return new Breeding(run, population);
    }

    private static final class Breeding implements SearchState<int[]> {
        private final Run<int[]> run;
        private final int population;
        private final Descent orOpt;
        private final List<LinkedTour> tours = new ArrayList<>();
        private final EdgeCounts counts;
        private final AbCycles abCycles;
        private final EdgeAssembly assembly;

        // The best child of a pair so far, as the cities that it changes and its links there.
        private final int[] keptCities;
        private final int[] keptLinks;

        private boolean mayFallBack;
        private boolean byBlocks;
        private int generations;
        private int stalled;
        private long shortest = Long.MAX_VALUE;

        Breeding(Run<int[]> run, int population) {
            this.run = run;
            this.population = population;
            int size = run.problem().size();
            orOpt = Descent.orOpt(run);
            counts = new EdgeCounts(size, population);
            abCycles = new AbCycles(size, run.random());
            keptCities = new int[size];
            keptLinks = new int[2 * size];
            mayFallBack = run.settings().flag(FALL_BACK);
            populate();
            assembly = new EdgeAssembly(orOpt.graph, tours.getFirst());
        }

        private void populate() {
            tours.forEach(tour -> counts.add(tour, -1));
            tours.clear();
            while (tours.size() < population && run.spend(1)) {
                int[] order = run.randomSolution();
                double length = orOpt.improve(order, run.problem().cost(order), null);
                run.found(order, length);
                tours.add(new LinkedTour(order, (long) length, orOpt.graph));
                counts.add(tours.getLast(), 1);
            }
        }

        @Override
        public void nextGeneration() {
            int[] turns = new int[tours.size()];
            Permutations.randomize(turns, run.random());
            for (int i = 0; i < turns.length && run.spend(1); i++) {
                cross(tours.get(turns[i]), tours.get(turns[(i + 1) % turns.length]));
            }
            LongSummaryStatistics lengths =
                    tours.stream().mapToLong(tour -> tour.length).summaryStatistics();
            stalled = lengths.getMin() < shortest ? 0 : stalled + 1;
            shortest = lengths.getMin();
            generations++;
            mayFallBack &= lengths.getAverage() > (1 + UNCONVERGED) * (double) lengths.getMin();
            if (mayFallBack && run.progress() >= USED_SHARE && run.running()) {
                new ChainedLk().search(run);
            }
            if (run.running()
                    && (stalled >= Math.max(PATIENCE, generations / 10) || lengths.getMin() == lengths.getMax())) {
                if (byBlocks) {
                    populate();
                }
                byBlocks = !byBlocks;
                generations = 0;
                stalled = 0;
            }
        }

        private void cross(LinkedTour tour, LinkedTour donor) {
            List<int[]> cycles = abCycles.of(tour, donor, byBlocks ? Integer.MAX_VALUE : CHILDREN);
            CycleBlocks blocks = byBlocks && cycles.size() > 2 ? new CycleBlocks(cycles, tour, run.random()) : null;
            assembly.load(tour);
            double bestMerit = 0;
            long bestGain = 0;
            int changed = 0;
            for (int child = 0; child < Math.min(CHILDREN, cycles.size()); child++) {
                long gain = assembly.make(blocks == null ? List.of(cycles.get(child)) : blocks.around(child));
                if (!run.spend(assembly.weighed)) {
                    break;
                }
                // A child as long as the donor is nearly always its copy.
                double merit = gain > 0 && tour.length - gain != donor.length
                        ? (double) gain / Math.max(LEAST_LOSS, lossOfDiversity(tour))
                        : 0;
                if (merit > bestMerit) {
                    bestMerit = merit;
                    bestGain = gain;
                    changed = keepChild();
                }
            }
            if (changed > 0) {
                becomeKeptChild(tour, changed, bestGain);
            }
        }

        private double lossOfDiversity(LinkedTour parent) {
            double loss = 0;
            for (int i = 0; i < assembly.touchedCount; i++) {
                loss += counts.loss(assembly.touched[i], parent.links, assembly.links);
            }
            return loss;
        }

        private int keepChild() {
            for (int i = 0; i < assembly.touchedCount; i++) {
                keptCities[i] = assembly.touched[i];
                System.arraycopy(assembly.links, 2 * keptCities[i], keptLinks, 2 * keptCities[i], 2);
            }
            return assembly.touchedCount;
        }

        private void becomeKeptChild(LinkedTour tour, int changed, long gain) {
            for (int i = 0; i < changed; i++) {
                counts.replace(keptCities[i], tour.links, keptLinks);
                for (int link = 2 * keptCities[i]; link <= 2 * keptCities[i] + 1; link++) {
                    tour.links[link] = keptLinks[link];
                    tour.linkLengths[link] = orOpt.graph.distance(keptCities[i], keptLinks[link]);
                }
            }
            tour.length -= gain;
            tour.followLinks();
            run.found(tour.order, (double) tour.length);
        }

        @Override
        public int size() {
            return tours.size();
        }

        @Override
        public int[] solution(int place) {
            return tours.get(place).order;
        }

        @Override
        public double cost(int place) {
            return (double) tours.get(place).length;
        }

        @Override
        public void replace(int place, int[] opposite, double cost) {
            counts.add(tours.set(place, new LinkedTour(opposite, (long) cost, orOpt.graph)), -1);
            counts.add(tours.get(place), 1);
        }
    }
}
