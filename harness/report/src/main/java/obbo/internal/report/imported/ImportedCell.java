package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import obbo.internal.problems.text.Input;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import org.jspecify.annotations.Nullable;

/** The runs of one algorithm on one instance, in the order in which they were first met. */
final class ImportedCell {

    private final List<ImportedRun> runs = new ArrayList<>();
    private final Map<Object, ImportedRun> byKey = new HashMap<>();
    private @Nullable Input source;

    /** The first of the runs that the latest file gave. */
    private int firstOfSource;

    /** Notes the file that is being read, and tells whether an earlier one gave runs too. */
    boolean isShared(Input file) {
        if (!file.equals(source)) {
            source = file;
            firstOfSource = runs.size();
        }
        return firstOfSource > 0;
    }

    /** Returns the run that a key stands for, which is new unless an earlier row had that key. */
    ImportedRun run(Object key, @Nullable String seed, String number) {
        return byKey.computeIfAbsent(key, any -> {
            runs.add(new ImportedRun(seed, number));
            return runs.getLast();
        });
    }

    ImportedRun newRun() {
        runs.add(new ImportedRun(null, ""));
        return runs.getLast();
    }

    /** Returns the run of a checkpoint that names none. A new one begins where the count starts again. */
    ImportedRun runAt(long moment) {
        return runs.size() > firstOfSource && runs.getLast().endsBefore(moment) ? runs.getLast() : newRun();
    }

    /** Returns the runs that have a value. */
    List<ImportedRun> runs() {
        return runs.stream().filter(ImportedRun::hasValue).toList();
    }

    /** Tells whether all rows made one run, whose values both rise and fall. */
    boolean isOneWaveringCurve() {
        return runs().size() == 1 && runs().stream().allMatch(run -> run.countsEvaluations && run.wavers());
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
        return runs.stream()
                .filter(run -> !run.hasValue())
                .map(run -> new InstanceResults.FailedRun(pairing.apply(run), 0))
                .toList();
    }

    /** Where one seed serves several runs, it is a master seed, and the run's number completes the pairing. */
    private Function<ImportedRun, @Nullable String> pairing() {
        List<String> seeds =
                runs.stream().flatMap(run -> Stream.ofNullable(run.seed)).toList();
        boolean shared = new HashSet<>(seeds).size() < seeds.size();
        return run -> run.seed != null && shared ? run.seed + "/" + run.number : run.seed;
    }
}
