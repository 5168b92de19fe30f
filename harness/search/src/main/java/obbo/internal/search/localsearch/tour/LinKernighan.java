package obbo.internal.search.localsearch.tour;

import obbo.api.search.Run;

/**
 * Sequential exchanges under Lin and Kernighan's rule that the gain must stay positive at every edge. A step tries all
 * exchanges of up to so many edges. If none shortens the tour, the most promising is made on trial and the next step
 * goes on from its loose end. One step of two edges is 2-opt, and a step of three includes Or-opt.
 */
final class LinKernighan implements Moves {
    private final Run<?> run;
    private final CandidateGraph graph;
    private final Tour tour;
    private final Exchange exchange;
    private final int[] ends;
    private final int edgesPerStep;
    private final int mostSteps;
    private final int[] promising;
    private long promisingGain;

    /** The edges that the steps on trial have added, as pairs of nodes. */
    private final int[] added;

    private int addedEnds;

    LinKernighan(Run<?> run, CandidateGraph graph, Tour tour, int edgesPerStep, int mostSteps) {
        this.run = run;
        this.graph = graph;
        this.tour = tour;
        this.edgesPerStep = edgesPerStep;
        this.mostSteps = mostSteps;
        exchange = new Exchange(tour);
        ends = exchange.ends;
        promising = new int[2 * edgesPerStep];
        added = new int[2 * edgesPerStep * mostSteps];
    }

    @Override
    public long improveAt(int node) {
        // An undone trial may leave the tour turned round, so both neighbours are read first.
        int previous = tour.previous(node);
        long gain = chain(node, tour.next(node));
        return gain > 0 ? gain : chain(node, previous);
    }

    private long chain(int first, int second) {
        if (graph.fixed(first, second)) {
            return 0;
        }
        int mark = tour.mark();
        ends[0] = first;
        ends[1] = second;
        addedEnds = 0;
        long open = graph.distance(first, second);
        for (int step = 1; ; step++) {
            promisingGain = step < mostSteps ? 0 : Long.MAX_VALUE;
            long gain = extend(1, open);
            if (gain > 0) {
                return gain;
            }
            if (step == mostSteps || promisingGain == 0 || !run.running()) {
                tour.undoTo(mark);
                return 0;
            }
            open = promisingGain;
            tryPromising();
        }
    }

    private void tryPromising() {
        System.arraycopy(promising, 0, ends, 0, promising.length);
        exchange.planSequential(edgesPerStep);
        exchange.make(edgesPerStep);
        System.arraycopy(promising, 1, added, addedEnds, promising.length - 2);
        addedEnds += promising.length - 2;
        ends[1] = promising[promising.length - 1];
    }

    /**
     * Adds an edge at the loose end and removes one more.
     *
     * @param open the length removed less the length added, before the tour is closed
     */
    private long extend(int edges, long open) {
        int loose = ends[2 * edges - 1];
        int[] neighbors = graph.neighbors(loose);
        long[] lengths = graph.lengths(loose);
        int next = tour.next(loose);
        int previous = tour.previous(loose);
        for (int i = 0; i < neighbors.length && lengths[i] < open; i++) {
            int joined = neighbors[i];
            if (joined == next || joined == previous) {
                continue;
            }
            for (int side = 0; side < 2; side++) {
                int freed = tour.beside(joined, side == 0);
                if (graph.fixed(joined, freed) || Exchange.lists(ends, 2 * edges, joined, freed)) {
                    continue;
                }
                if (!run.spend(1)) {
                    return 0;
                }
                ends[2 * edges] = joined;
                ends[2 * edges + 1] = freed;
                long gain = weigh(edges + 1, open - lengths[i] + graph.distance(joined, freed));
                if (gain > 0) {
                    return gain;
                }
            }
        }
        return 0;
    }

    private long weigh(int edges, long open) {
        int loose = ends[2 * edges - 1];
        long gain = open - graph.distance(loose, ends[0]);
        if (gain > 0 && exchange.planSequential(edges)) {
            exchange.make(edges);
            return gain;
        }
        if (edges < edgesPerStep) {
            return extend(edges, open);
        }
        if (gain <= 0
                && open > promisingGain
                && open > graph.lengths(loose)[0]
                && !Exchange.lists(added, addedEnds, ends[2 * edges - 2], loose)
                && exchange.planSequential(edges)) {
            promisingGain = open;
            System.arraycopy(ends, 0, promising, 0, promising.length);
        }
        return 0;
    }
}
