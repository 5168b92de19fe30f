package obbo.internal.search.population;

/** An algorithm whose usual population depends on the problem's size. Its setting {@code population} defaults to a word. */
public interface ScalesPopulation {
    int populationFor(int dimensions);

    /** Returns that rule in words, as in "18 times the dimension". */
    String populationRule();
}
