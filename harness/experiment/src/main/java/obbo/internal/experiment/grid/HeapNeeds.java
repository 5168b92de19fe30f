package obbo.internal.experiment.grid;

import java.util.List;
import java.util.Locale;
import obbo.internal.experiment.plan.Heap;
import obbo.internal.search.population.PopulationSettings;
import obbo.internal.search.runner.Configuration;

/** Weighs populations against the heap, so that one too large is refused before any run starts. */
final class HeapNeeds {
    private static final String POPULATION = PopulationSettings.POPULATION;
    private static final double USABLE_SHARE = 0.75;

    /** Per item: four bytes for an order and four for its inverse, or eight for a coordinate. */
    private static final int ITEM_BYTES = 8;

    private static final int INDIVIDUAL_BYTES = 200;

    private HeapNeeds() {}

    static int runsThatFit(List<Draft> drafts, Heap heap, ValidationErrors errors) {
        double usable = USABLE_SHARE * heap.bytes();
        double largest = 1;
        for (Draft draft : drafts) {
            for (Configuration<?> configuration : draft.configurations()) {
                int population = Math.max(1, configuration.population());
                // Parents and children are alive together.
                double bytes =
                        2.0 * population * ((double) configuration.problem().size() * ITEM_BYTES + INDIVIDUAL_BYTES);
                largest = Math.max(largest, bytes);
                if (bytes > usable) {
                    errors.add(
                            POPULATION,
                            draft.stated().getOrDefault(POPULATION, Value.ofFlag("", Integer.toString(population))),
                            tooLarge(population, configuration, bytes, heap));
                }
            }
        }
        return (int) Math.max(1, usable / largest);
    }

    private static String tooLarge(int population, Configuration<?> configuration, double bytes, Heap heap) {
        return String.format(
                Locale.ROOT,
                "a population of %s on %s needs a heap of %,.0f MB, but there are %,d MB; lower it, or raise the heap"
                        + " with %s",
                population,
                configuration.instance().ref().name(),
                bytes / USABLE_SHARE / (1 << 20),
                heap.bytes() >> 20,
                heap.option().apply((long) Math.ceil(1.1 * bytes / USABLE_SHARE / (1 << 30))));
    }
}
