package obbo.internal.report.page;

import java.util.List;
import java.util.SequencedMap;
import obbo.internal.report.analysis.Axis;
import obbo.internal.search.population.SampleJump;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * What the page says of where the results come from.
 *
 * @param outline the line below the title
 * @param notes those that only the page shows
 * @param setup a text that is shown as it is, under its own heading
 * @param facts on the software and the machine
 * @param axis the one that the budget was counted in, on which curves open
 * @param runtimes for each variant, in nanoseconds; empty if they are not known
 */
public record Origin(
        String outline,
        List<String> notes,
        String setupHeading,
        String setup,
        SequencedMap<String, String> facts,
        Axis axis,
        List<Histogram> runtimes,
        List<OppositionFigure> oppositions) {

    /**
     * An opposition in use. One on orders has a map of positions, and one on vectors has a jump, if either can be shown.
     *
     * @param settings the opposition's own, as a caption for the jump
     */
    public record OppositionFigure(
            String name,
            int variant,
            @Nullable String reflectionPoint,
            boolean circular,
            int @Nullable [] map,
            @Nullable SampleJump jump,
            @Nullable String settings) {}
}
