package obbo.internal.search.population;

import java.util.Arrays;

/** A list of individuals. It is on every child's path, where the checks and casts of an {@code ArrayList} are felt. */
final class IndividualList {
    /** Up to this many, insertion sort is quicker than the library's. */
    private static final int FEW = 256;

    private Individual[] individuals = new Individual[FEW];
    private int size;

    int size() {
        return size;
    }

    Individual get(int index) {
        return individuals[index];
    }

    void set(int index, Individual individual) {
        individuals[index] = individual;
    }

    void add(Individual individual) {
        makeRoom(1);
        individuals[size++] = individual;
    }

    void addAll(IndividualList other) {
        makeRoom(other.size);
        System.arraycopy(other.individuals, 0, individuals, size, other.size);
        size += other.size;
    }

    private void makeRoom(int more) {
        if (size + more > individuals.length) {
            individuals = Arrays.copyOf(individuals, 2 * (size + more));
        }
    }

    Individual removeLast() {
        return individuals[--size];
    }

    void clear() {
        size = 0;
    }

    /** Sorts by cost, and equal costs by priority. */
    void sort() {
        if (size > FEW) {
            Arrays.sort(individuals, 0, size, (a, b) -> a.precedes(b) ? -1 : b.precedes(a) ? 1 : 0);
            return;
        }
        for (int i = 1; i < size; i++) {
            Individual individual = individuals[i];
            int at = i;
            for (; at > 0 && individual.precedes(individuals[at - 1]); at--) {
                individuals[at] = individuals[at - 1];
            }
            individuals[at] = individual;
        }
    }
}
