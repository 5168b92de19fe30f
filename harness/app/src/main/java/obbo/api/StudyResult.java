package obbo.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a grid, an audit or an analysis found. The harness implements this interface and may add to it.
 *
 * <pre>{@code
 * StudyResult study = Experiment.of(Path.of("grid.yaml")).study();
 * study.verdicts().forEach(verdict -> System.out.println(verdict.variant() + " is " + verdict.answer()));
 * }</pre>
 */
public interface StudyResult {
    /** Returns the conclusion, in the words of the report. */
    String conclusion();

    /** Returns the rows of {@code verdicts.csv}. */
    List<Verdict> verdicts();

    /** Returns an audit's answers by their checks, as in {@code audit.csv}. It is empty for any other study. */
    Map<String, String> answers();

    /** Returns what a reader must know before trusting the verdicts, such as that runs have failed. */
    List<String> warnings();

    /** Returns the folder that holds the tables and the report. */
    Path folder();

    /** One variant, judged against another. The harness implements this interface and may add to it. */
    interface Verdict {
        /** Returns the name of the variant that is judged. */
        String variant();

        /** Returns the name of the variant that it is compared with. */
        String reference();

        /** Returns what the reference is to the variant, such as {@code baseline}, {@code twin} or {@code control}. */
        String role();

        /** Returns what is compared, such as {@code final} or {@code equal-evaluations}. */
        String basis();

        /** Returns the variant's values as a multiple of the reference's, or NaN if a run is infeasible. */
        double ratio();

        /** Returns the lower end of the ratio's interval, or NaN if it has none. */
        double low();

        /** Returns the upper end of the ratio's interval, or NaN if it has none. */
        double high();

        /** Returns {@code better}, {@code worse}, {@code same} or {@code unclear}. */
        String answer();
    }
}
