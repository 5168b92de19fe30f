package obbo.internal.search.localsearch.tour;

import obbo.api.problem.Problem;
import obbo.api.search.Run;
import obbo.internal.problems.tsp.Tsp;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.localsearch.SharesData;
import obbo.internal.search.method.Solver;

/** Chained Lin-Kernighan: kick the tour, descend, and undo both if the tour got longer. */
public final class ChainedLk extends Solver implements SharesData {
    public static final String NAME = "chained-lk";

    /** Up to so many cities, every tour is tried. */
    private static final int MOST_ENUMERATED = 8;

    public ChainedLk() {
        super(NAME, Tsp.class::isInstance, "tours");
    }

    @Override
    public void prepare(Problem<?> problem) {
        if (problem.size() > MOST_ENUMERATED) {
            CandidateGraph.prepare(problem);
        }
    }

    @Override
    public void search(Run<int[]> run) {
        if (run.problem().size() <= MOST_ENUMERATED) {
            enumerate(run, Permutations.identity(run.problem().size()), 1);
        } else {
            new Chain(run).search();
        }
    }

    private static void enumerate(Run<int[]> run, int[] order, int settled) {
        if (settled == order.length) {
            run.evaluate(order);
        }
        for (int i = settled; i < order.length; i++) {
            Permutations.reverse(order, settled, i);
            enumerate(run, order, settled + 1);
            Permutations.reverse(order, settled, i);
        }
    }

    private static final class Chain {
        /** Recording a tour takes a pass over it, so it is done at most once in so many evaluations per city. */
        private static final int RECORDING_INTERVAL = 10;

        /** After this many kicks per city with no gain, several kicks are made at once, and the result is kept even if longer. */
        private static final double PATIENCE = 0.3;

        private static final int SHAKE = 10;

        private final Run<int[]> run;
        private final Descent descent;
        private final Tour tour;
        private final Kicks kicks;
        private final int[] order;
        private long length;
        private long recordedAt;

        Chain(Run<int[]> run) {
            this.run = run;
            descent = Descent.linKernighan(run);
            tour = descent.tour;
            kicks = new Kicks(descent.graph, tour, run.random());
            order = new int[run.problem().size()];
        }

        void search() {
            tour.load(GreedyTour.of(descent.graph));
            descent.graph.toOrder(tour, order);
            length = (long) run.evaluate(order);
            descent.start(order);
            length -= descent.descend();
            record();
            long failures = 0;
            while (run.running() && run.best() > 0) {
                boolean stuck = failures > PATIENCE * order.length;
                if (stuck || run.evaluations() - recordedAt >= (long) RECORDING_INTERVAL * order.length) {
                    record();
                }
                long change = kickAndDescend(stuck ? SHAKE : 1);
                if (change <= 0 || stuck) {
                    length += change;
                } else {
                    tour.undoTo(0);
                }
                failures = change < 0 || stuck ? 0 : failures + 1;
            }
            record();
        }

        private long kickAndDescend(int times) {
            tour.commit();
            long change = 0;
            for (int i = 0; i < times && run.spend(1); i++) {
                change += kicks.kick();
            }
            descent.wakeSince(0);
            return change - descent.descend();
        }

        private void record() {
            if ((double) length < run.best()) {
                descent.graph.toOrder(tour, order);
                run.found(order, (double) length);
                recordedAt = run.evaluations();
            }
        }
    }
}
