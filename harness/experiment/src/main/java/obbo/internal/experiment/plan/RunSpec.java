package obbo.internal.experiment.plan;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import obbo.internal.program.Program;
import obbo.internal.search.run.Budget;
import obbo.internal.search.run.Outcome;
import org.jspecify.annotations.Nullable;

/** All that is needed to make one run, on any machine that has the result folder's instances. Runs count from 1. */
public record RunSpec(
        String id,
        String instance,
        String variant,
        int run,
        long seed,
        Source source,
        SortedMap<String, String> settings,
        Budget budget) {
    /** Tells whether the algorithm is a program that has not shown its generations in some outcome of this run. */
    public boolean hidesGenerations(@Nullable Outcome outcome) {
        return Program.in(settings).isPresent() && (outcome == null || outcome.jumped() == null);
    }

    /** Returns the programs that the run starts: any of its objective, its algorithm and its opposition. */
    public List<Program> programs() {
        return Stream.concat(Program.in(source.options()).stream(), Program.allIn(settings))
                .toList();
    }

    /** Returns the same instance, seed and budget under another name or with other settings. The id stays. */
    public RunSpec asVariant(String name, SortedMap<String, String> otherSettings) {
        return new RunSpec(id, instance, name, run, seed, source, otherSettings, budget);
    }
}
