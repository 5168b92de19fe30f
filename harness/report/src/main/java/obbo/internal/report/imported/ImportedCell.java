package obbo.internal.report.imported;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import org.jspecify.annotations.Nullable;

/** The runs of one algorithm on one instance, in the order in which they were first met. */
final class ImportedCell {
    private final ImportedInstance instance;
    private final Map<Object, ImportedRun> runs = new LinkedHashMap<>();

    ImportedCell(ImportedInstance instance) {
        this.instance = instance;
    }

    ImportedInstance instance() {
        return instance;
    }

    /** Returns the run that a key stands for, which is new unless an earlier row had that key. */
    ImportedRun run(Object key, @Nullable String seed, String number) {
        return runs.computeIfAbsent(key, any -> new ImportedRun(seed, number));
    }

    /** Returns the runs that have a value. */
    List<ImportedRun> runs() {
        return runs.values().stream().filter(ImportedRun::hasValue).toList();
    }

    boolean hasRisingEvaluations(int fewest) {
        long[] spent = runs().stream().mapToLong(ImportedRun::firstEvaluations).toArray();
        return spent.length >= fewest && IntStream.range(1, spent.length).allMatch(i -> spent[i] > spent[i - 1]);
    }

    /** Tells whether all rows made one run, whose values both rise and fall. */
    boolean isOneWaveringCurve() {
        return runs().size() == 1 && runs().stream().allMatch(ImportedRun::wavers);
    }

    List<Observation> observations(boolean maximized) {
        Function<ImportedRun, @Nullable String> pairing = pairing();
        return runs().stream()
                .map(run -> run.observation(pairing.apply(run), maximized))
                .toList();
    }

    /** Returns the runs that the files name and give no value. */
    List<InstanceResults.FailedRun> failures() {
        Function<ImportedRun, @Nullable String> pairing = pairing();
        return runs.values().stream()
                .filter(run -> !run.hasValue())
                .map(run -> new InstanceResults.FailedRun(pairing.apply(run), 0))
                .toList();
    }

    /** Where one seed serves several runs, it is a master seed, and the run's number completes the pairing. */
    private Function<ImportedRun, @Nullable String> pairing() {
        List<String> seeds = runs.values().stream()
                .flatMap(run -> Stream.ofNullable(run.seed))
                .toList();
        boolean shared = new HashSet<>(seeds).size() < seeds.size();
        return run -> run.seed != null && shared ? run.seed + "/" + run.number : run.seed;
    }
}
