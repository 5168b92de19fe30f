package obbo.internal.report.imported;

import java.util.Map;
import obbo.internal.experiment.plan.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of the results, beyond what the files do. Each nullable part is null unless it was stated.
 *
 * @param valueColumn the heading of the column to judge, or the statistic where each algorithm has several
 * @param indicator which of a table's indicators to judge
 * @param optimum that of every instance for which the files give none
 * @param reading what {@code --read} states
 */
public record ImportOptions(
        boolean maximize,
        @Nullable String baseline,
        @Nullable String valueColumn,
        @Nullable String indicator,
        @Nullable Double optimum,
        Tolerances tolerances,
        Map<String, String> reading,
        boolean byCurve) {
    /** In an answer to a question, these two keys stand for flags of their own, and all others for keys of {@code --read}. */
    public static final String VALUE = "--value";

    public static final String INDICATOR = "--indicator";

    public ImportOptions {
        reading = Statement.checked(reading);
    }

    ImportOptions with(Map<String, String> answer) {
        Map<String, String> more = Question.both(reading, answer);
        String value = more.remove(VALUE);
        String chosen = more.remove(INDICATOR);
        return new ImportOptions(
                maximize,
                baseline,
                value == null ? valueColumn : value,
                chosen == null ? indicator : chosen,
                optimum,
                tolerances,
                more,
                byCurve);
    }
}
