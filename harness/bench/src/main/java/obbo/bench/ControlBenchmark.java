package obbo.bench;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.run.Budget;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.Runner;

/** What the matched control on vectors costs beside its variant. The sphere is so cheap that it hides none of that. */
final class ControlBenchmark {
    private ControlBenchmark() {}

    static void run() {
        Print.header("Algorithm", "Opposition", "Dimensions", "Variant, ms", "Control, ms", "Ratio");
        for (String algorithm : List.of("de", "pso", "l-shade", "cma-es")) {
            row(algorithm, "opposite", "all", 30);
        }
        row("l-shade", "centroid", "all", 30);
        row("l-shade", "quasi-reflected", "all", 30);
        row("de", "opposite", "all", 10);
        row("de", "opposite", "all", 200);
        row("de", "opposite", "best-0.1", 30);
        row("l-shade", "opposite", "best-0.1", 30);
    }

    private static void row(String algorithm, String opposition, String opposed, int dimensions) {
        Instance sphere = Products.instance("sphere-" + dimensions);
        Map<String, String> settings =
                new TreeMap<>(Map.of("algorithm", algorithm, "opposition", opposition, "opposed", opposed));
        double variant = milliseconds(sphere, settings);
        settings.put("control", "matched");
        double control = milliseconds(sphere, settings);
        Print.row(
                "`" + algorithm + "`",
                "`" + opposition + "` of `" + opposed + "`",
                Integer.toString(dimensions),
                Print.fixed(variant, 1),
                Print.fixed(control, 1),
                Print.fixed(control / variant, 1));
    }

    private static double milliseconds(Instance instance, Map<String, String> settings) {
        Configuration<?> configuration = Products.configuration(instance, settings);
        Budget budget = new Budget(null, 50_000L, null, null);
        return 1000
                * Timing.of(seed -> Runner.run(configuration, budget, seed).best())
                        .seconds();
    }
}
