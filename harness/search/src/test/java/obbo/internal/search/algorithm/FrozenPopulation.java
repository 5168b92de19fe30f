package obbo.internal.search.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import obbo.api.problem.Move;
import obbo.api.search.Population;

/** A population that never changes, and collects the children that it is offered. */
public record FrozenPopulation<S>(List<S> individuals, List<Child<S>> children) implements Population<S> {
    public record Child<S>(int rank, S solution) {}

    public FrozenPopulation(List<S> individuals) {
        this(individuals, new ArrayList<>());
    }

    @Override
    public int size() {
        return individuals.size();
    }

    @Override
    public S get(int rank) {
        return individuals.get(rank);
    }

    @Override
    public double cost(int rank) {
        return rank;
    }

    @Override
    @SuppressWarnings("unchecked") // A clone has its original's type.
    public void offer(int rank, S child) {
        children.add(new Child<>(
                rank, (S) (child instanceof int[] order ? order.clone() : ((double[]) child).clone())));
    }

    @Override
    public void offerReversal(int rank, int from, int to) {
        offerMove(rank, Move.REVERSAL, from, to);
    }

    @Override
    public void offerMove(int rank, Move move, int from, int to) {
        offer(rank, get(rank));
        move.apply((int[]) children.getLast().solution, from, to);
    }

    @Override
    public int positionOf(int rank, int item) {
        return Arrays.stream((int[]) get(rank)).boxed().toList().indexOf(item);
    }

    @Override
    public int itemAt(int rank, int position) {
        return ((int[]) get(rank))[position];
    }
}
