package obbo.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import obbo.internal.experiment.plan.Environment;

/** Runs the benchmarks that are named, or all of them. */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) {
        Map<String, Runnable> all = new LinkedHashMap<>();
        all.put("peers", PeersBenchmark::run);
        all.put("vectors", VectorsBenchmark::run);
        all.put("control", ControlBenchmark::run);
        all.put("edges", EdgesBenchmark::run);
        all.put("tables", TablesBenchmark::run);
        all.put("threads", ProcessBenchmarks::threads);
        all.put("scale", ProcessBenchmarks::scale);
        all.put("start", ProcessBenchmarks::start);
        all.put("readers", ReadersBenchmark::run);
        all.put("tours", SolveBenchmark::tours);
        all.put("large-tours", SolveBenchmark::largeTours);
        all.put("assignments", SolveBenchmark::assignments);
        all.put("flowshops", SolveBenchmark::flowShops);
        all.put("colorings", SolveBenchmark::colorings);
        all.put("published", PublishedBenchmark::run);
        all.put("programs", ProgramsBenchmark::roundTrip);
        all.put("waiting", ProgramsBenchmark::waiting);
        all.put("libraries", () -> ProgramsBenchmark.inPython("libraries.py"));
        all.put("study", () -> ProgramsBenchmark.inPython("study.py"));
        all.put("tune", TuneBenchmark::run);
        all.put("release", ReleaseBenchmark::run);
        List<String> names = arguments.length == 0 ? List.copyOf(all.keySet()) : List.of(arguments);
        if (!all.keySet().containsAll(names)) {
            System.err.println("The benchmarks are: " + String.join(", ", all.keySet()));
            System.exit(2);
        }
        System.out.println(Environment.current());
        all.keySet().retainAll(names);
        all.values().forEach(Runnable::run);
    }
}
