package obbo.internal.app;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.store.Journal;
import obbo.internal.experiment.store.ResultFolder;

/** Which stored runs to replay. */
@FunctionalInterface
public interface RunChoice {
    /** Returns one record or more, of which several may be of the same run under different revisions. */
    List<RunRecord> among(ResultFolder folder, Journal journal);

    /** Chooses the one run whose id has some start. */
    static RunChoice byId(String start) {
        String lower = start.toLowerCase(Locale.ROOT);
        return (folder, journal) -> {
            List<RunRecord> records =
                    found(journal.select((id, seed) -> id.startsWith(lower)), folder, "id '" + start + "'");
            if (records.stream().map(record -> record.spec().id()).distinct().count() > 1) {
                throw new BadInputException("more than one run's id starts with '" + start + "'; give more of it");
            }
            return records;
        };
    }

    static RunChoice bySeed(long wanted) {
        return (folder, journal) -> found(journal.select((id, seed) -> seed == wanted), folder, "seed " + wanted);
    }

    private static List<RunRecord> found(Stream<RunRecord> selected, ResultFolder folder, String what) {
        List<RunRecord> records = selected.toList();
        if (records.isEmpty()) {
            throw new BadInputException(
                    folder.root() + " has no run with the " + what + "; take one from its runs.csv");
        }
        return records;
    }
}
