package obbo.internal.search.run;

import obbo.api.problem.Evaluator;
import obbo.internal.problems.util.Numbers;

/** How far a cost that was carried along by deltas may lie from a fresh measurement, through rounding alone. */
final class Drift {

    private double largest;

    void note(double cost) {
        if (Math.abs(cost) > largest) {
            largest = Math.abs(cost);
        }
    }

    /** Returns an evaluator that notes each cost from which it takes a delta. */
    Evaluator watching(Evaluator evaluator) {
        return new Evaluator() {
            @Override
            public double cost(int[] order, double limit) {
                return evaluator.cost(order, limit);
            }

            @Override
            public double costAfterReversal(int[] order, double cost, int from, int to, double limit) {
                note(cost);
                return evaluator.costAfterReversal(order, cost, from, to, limit);
            }

            @Override
            public double costAfterSwap(int[] order, double cost, int from, int to, double limit) {
                note(cost);
                return evaluator.costAfterSwap(order, cost, from, to, limit);
            }

            @Override
            public double costAfterInsertion(int[] order, double cost, int from, int to, double limit) {
                note(cost);
                return evaluator.costAfterInsertion(order, cost, from, to, limit);
            }
        };
    }

    /** Each step may have lost the last digit of the largest cost on the way, however small the cost is at the end. */
    double allowed(double carried, double afresh, long steps) {
        boolean exact = carried == Math.rint(carried) && afresh == Math.rint(afresh) && largest < 0x1p53;
        return exact
                ? 0
                : Math.max(
                        Numbers.roundOff(carried, afresh),
                        Math.min(Numbers.ROUND_OFF * largest, (double) steps * Math.ulp(largest)));
    }
}
