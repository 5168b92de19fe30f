package obbo.internal.report.grid;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.store.Series;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.WholeFiles;
import obbo.internal.program.Sessions;

/** {@code prints.log}: the end of what each run's functions printed. It is there only if they did. */
final class Prints {
    private static final String FILE = "prints.log";
    private static final String HEADING = "== Run ";
    private static final int MOST_CHARACTERS = 10_000_000;

    private final StringBuilder text = new StringBuilder();
    private int runs;

    void add(Series series) {
        for (RunRecord run : series.runs()) {
            Sessions.Transcript transcript = run.transcript();
            if (transcript != null && transcript.prints() != null) {
                runs++;
                if (text.length() < MOST_CHARACTERS) {
                    RunSpec spec = run.spec();
                    text.append(HEADING + spec.run() + " of " + spec.variant() + " on " + spec.instance() + "\n"
                            + transcript.prints().stripTrailing() + "\n");
                }
            }
        }
    }

    /** Writes the file, or removes an earlier one, and returns a note on it. A user's own file of that name is left alone. */
    Optional<String> write(Path root) {
        Path file = root.resolve(FILE);
        boolean ours = !Files.exists(file)
                || (Files.isRegularFile(file)
                        && new String(WholeFiles.read(file), StandardCharsets.ISO_8859_1).startsWith(HEADING));
        if (ours && runs > 0) {
            WholeFiles.write(file, text.toString());
        } else if (ours) {
            WholeFiles.attempt("remove", file, () -> Files.deleteIfExists(file));
        }
        return runs == 0
                ? Optional.empty()
                : Optional.of(Numbers.count(runs, "run") + " printed something. "
                        + (ours ? "The end of it is in " + FILE + ", and" : "Only")
                        + " 'obbo rerun' shows all of a run's.");
    }
}
