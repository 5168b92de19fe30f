package obbo.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import obbo.api.problem.BadInputException;
import obbo.internal.app.Setup;
import obbo.internal.experiment.schedule.Plugins;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.tsp.Tsp;
import obbo.internal.program.Consent;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.ConfigurationResolver;

/** What several benchmarks take from the product. */
final class Products {
    static final Setup SETUP = Setup.of(
            List.of(),
            Plugins.load(List.of()),
            new Consent(false, "time it through the command line"),
            System.err::println);
    static final Path TABLE_VI = Path.of("configs", "paper-tsp.yaml");
    static final Path TABLE_VIII = Path.of("configs", "paper-coloring.yaml");

    private Products() {}

    static Instance instance(String name) {
        return SETUP.catalog()
                .load(SETUP.catalog()
                        .find(name)
                        .orElseThrow(() -> new BadInputException(SETUP.catalog().whyMissing(name))));
    }

    static Configuration<?> configuration(Instance instance, Map<String, String> settings) {
        return ConfigurationResolver.resolve(SETUP.methods(), instance, settings);
    }

    /** Measures a tour as a user would, with the product's table or formula for each distance. */
    static double length(Tsp tsp, int[] tour) {
        long length = 0;
        int previous = tour[tour.length - 1];
        for (int city : tour) {
            length += tsp.distance(previous, city);
            previous = city;
        }
        return (double) length;
    }
}
