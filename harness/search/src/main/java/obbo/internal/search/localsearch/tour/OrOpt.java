package obbo.internal.search.localsearch.tour;

import obbo.api.search.Run;

/** Moves a path of one to three cities next to a neighbour of its first city, either way round. */
final class OrOpt implements Moves {
    private static final int LONGEST = 3;

    private final Run<?> run;
    private final CandidateGraph graph;
    private final Tour tour;
    private final Exchange exchange;

    OrOpt(Run<?> run, CandidateGraph graph, Tour tour) {
        this.run = run;
        this.graph = graph;
        this.tour = tour;
        exchange = new Exchange(tour);
    }

    @Override
    public long improveAt(int first) {
        for (int side = 0; side < 2; side++) {
            boolean forward = side == 0;
            int last = first;
            for (int length = 1; length <= Math.min(LONGEST, graph.size() - 3); length++) {
                long gain = length == 1 && !forward ? 0 : move(first, last, forward);
                if (gain > 0) {
                    return gain;
                }
                last = tour.beside(last, forward);
            }
        }
        return 0;
    }

    private long move(int first, int last, boolean forward) {
        int before = tour.beside(first, !forward);
        int after = tour.beside(last, forward);
        int middle = first == last ? first : tour.beside(first, forward);
        long saved = graph.distance(before, first) + graph.distance(last, after) - graph.distance(before, after);
        long reach = Math.max(saved, graph.distance(before, first));
        int[] neighbors = graph.neighbors(first);
        long[] lengths = graph.lengths(first);
        for (int i = 0; i < neighbors.length && lengths[i] < reach; i++) {
            int joined = neighbors[i];
            for (int side = 0; side < 2 && joined != middle && joined != last; side++) {
                int freed = tour.beside(joined, side == 0);
                if (freed == first || freed == last || !run.spend(1)) {
                    continue;
                }
                long gain = saved - lengths[i] + graph.distance(joined, freed) - graph.distance(freed, last);
                if (gain > 0 && made(before, first, joined, freed, last, after)) {
                    return gain;
                }
            }
        }
        return 0;
    }

    private boolean made(int before, int first, int joined, int freed, int last, int after) {
        int[] ends = exchange.ends;
        ends[0] = before;
        ends[1] = first;
        ends[2] = joined;
        ends[3] = freed;
        ends[4] = last;
        ends[5] = after;
        boolean possible = exchange.planSequential(3);
        if (possible) {
            exchange.make(3);
        }
        return possible;
    }
}
