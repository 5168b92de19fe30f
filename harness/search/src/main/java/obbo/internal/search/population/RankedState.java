package obbo.internal.search.population;

import java.util.Comparator;
import java.util.stream.IntStream;
import obbo.api.search.SearchState;

/** A view of an algorithm's own individuals by rank, for oppositions and traces. Equal costs go by place. */
record RankedState<S>(SearchState<S> state, int[] places) implements ArrayPopulation<S> {
    /** Leaves out an individual that has no cost, because the run ended before it was measured. */
    static <S> RankedState<S> of(SearchState<S> state) {
        return new RankedState<>(
                state,
                IntStream.range(0, state.size())
                        .filter(place -> Double.isFinite(state.cost(place)))
                        .boxed()
                        .sorted(Comparator.comparingDouble(state::cost))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    @Override
    public int size() {
        return places.length;
    }

    @Override
    public S get(int rank) {
        return state.solution(places[rank]);
    }

    @Override
    public double cost(int rank) {
        return state.cost(places[rank]);
    }

    @Override
    public void offer(int rank, S child) {
        throw new UnsupportedOperationException("an algorithm that keeps its own individuals takes no offers");
    }
}
