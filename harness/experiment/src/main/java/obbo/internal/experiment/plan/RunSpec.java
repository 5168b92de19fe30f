package obbo.internal.experiment.plan;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import obbo.internal.program.Program;
import obbo.internal.search.run.Budget;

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
    /** Tells whether the algorithm is a program, whose generations and opposites obbo cannot see. */
    public boolean isProgram() {
        return Program.in(settings).isPresent();
    }

    /** Returns the programs that the run starts: its objective, its algorithm, both or none. */
    public List<Program> programs() {
        return Stream.concat(Program.in(source.options()).stream(), Program.in(settings).stream())
                .toList();
    }

    /** Returns the same instance, seed and budget under another name or with other settings. The id stays. */
    public RunSpec asVariant(String name, SortedMap<String, String> otherSettings) {
        return new RunSpec(id, instance, name, run, seed, source, otherSettings, budget);
    }
}
