package obbo.internal.report.imported;

import java.util.Map;
import obbo.internal.experiment.plan.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of the results, beyond what the files do. Each nullable part is null unless it was stated.
 *
 * @param valueColumn the heading of the column to judge
 * @param indicator which of a table's indicators to judge
 * @param optimum that of every instance for which the files give none
 * @param reading {@code decimal} and {@code encoding}, as for an instance's file
 */
public record ImportOptions(
        boolean maximize,
        @Nullable String baseline,
        @Nullable String valueColumn,
        @Nullable String indicator,
        @Nullable Double optimum,
        Tolerances tolerances,
        Map<String, String> reading,
        boolean byCurve) {}
