package obbo.internal.search.algorithm.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import obbo.api.random.Draws;
import obbo.api.search.Run;
import obbo.api.search.SearchState;
import obbo.api.search.StatefulAlgorithm;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.search.method.DeclaredMethod;
import obbo.internal.search.population.ScalesPopulation;

/** Tanabe and Fukunaga's L-SHADE: DE/current-to-pbest/1/bin that learns F and CR, while its population shrinks. */
public final class LShade extends DeclaredMethod<double[]> implements StatefulAlgorithm<double[]>, ScalesPopulation {
    public static final String NAME = "l-shade";
    private static final int INDIVIDUALS_PER_DIMENSION = 18;
    private static final int LAST_POPULATION = 4;
    private static final double BEST_SHARE = 0.11;
    private static final double ARCHIVE_RATE = 2.6;

    public LShade() {
        super(NAME, double[].class);
    }

    @Override
    public int smallestPopulation() {
        return LAST_POPULATION;
    }

    @Override
    public int populationFor(int dimensions) {
        return INDIVIDUALS_PER_DIMENSION * dimensions;
    }

    @Override
    public String populationRule() {
        return INDIVIDUALS_PER_DIMENSION + " times the dimension";
    }

    @Override
    public SearchState<double[]> start(Run<double[]> run, int population) {
        return new ShrinkingPopulation(run, population);
    }

    private static final class ShrinkingPopulation extends VectorState {
        private final int firstSize;
        private final SuccessHistory history = new SuccessHistory();

        /** Parents that were beaten. They still serve as the far end of a difference. */
        private final List<double[]> archive = new ArrayList<>();

        ShrinkingPopulation(Run<double[]> run, int population) {
            super(run, population);
            firstSize = population;
        }

        @Override
        public void nextGeneration() {
            keepBest((int) Math.round(firstSize + run.progress() * (LAST_POPULATION - firstSize)));
            SuccessHistory.Parameters[] parameters = new SuccessHistory.Parameters[size()];
            Arrays.setAll(parameters, place -> history.draw(random));
            double[][] children = new double[size()][];
            Arrays.setAll(children, place -> child(place, parameters[place]));
            double[] childCosts = run.evaluateAll(children);
            for (int place = 0; place < size(); place++) {
                double cost = childCosts[place];
                if (cost < costs[place]) {
                    history.succeeded(parameters[place], costs[place] - cost);
                    addToArchive(points[place]);
                }
                if (cost <= costs[place]) {
                    replace(place, children[place], cost);
                }
            }
            history.endGeneration();
        }

        /** Sorts the population, best first, and cuts it and the archive down to size. */
        private void keepBest(int count) {
            int[] kept = Arrays.copyOf(ranking(costs), Math.min(count, size()));
            points = Arrays.stream(kept).mapToObj(this::solution).toArray(double[][]::new);
            costs = Arrays.stream(kept).mapToDouble(this::cost).toArray();
            while (archive.size() > archiveLimit()) {
                Collections.swap(archive, Draws.below(random, archive.size()), archive.size() - 1);
                archive.removeLast();
            }
        }

        private long archiveLimit() {
            return Math.round(ARCHIVE_RATE * size());
        }

        private void addToArchive(double[] parent) {
            if (archive.size() < archiveLimit()) {
                archive.add(parent);
            } else {
                archive.set(Draws.below(random, archive.size()), parent);
            }
        }

        private double[] child(int place, SuccessHistory.Parameters parameters) {
            double[] parent = points[place];
            double[] good = points[Draws.below(random, Math.max(2, Math.round((float) (BEST_SHARE * size()))))];
            int first = Draws.other(random, size(), place);
            int second = place;
            while (second == place || second == first) {
                second = Draws.below(random, size() + archive.size());
            }
            double[] plus = points[first];
            double[] minus = second < size() ? points[second] : archive.get(second - size());
            double[] child = parent.clone();
            int forced = Draws.below(random, dimensions);
            for (int i = 0; i < dimensions; i++) {
                if (i == forced || Draws.chance(random, parameters.rate())) {
                    double mutant = parent[i] + parameters.weight() * (good[i] - parent[i] + plus[i] - minus[i]);
                    child[i] = Vectors.halfwayIfOutside(mutant, parent[i], lower[i], upper[i]);
                }
            }
            return child;
        }
    }
}
