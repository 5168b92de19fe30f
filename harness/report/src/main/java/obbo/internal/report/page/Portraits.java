package obbo.internal.report.page;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.catalog.Solutions;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Permutations;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.RawValue;

/** Turns solutions into what the page of a run draws of them, each in a bounded size. */
final class Portraits {
    /** A drawing with more points is thinned to about so many. */
    private static final int POINTS = 700;

    /** One that still has more than this, as from a plug-in, is left out. */
    private static final int MOST_POINTS = 3 * POINTS;

    private static final int MOST_ITEMS = 64;
    static final int MOST_COORDINATES = 10;

    /**
     * What is drawn of one solution.
     *
     * @param numbers the first items of an order, or the first coordinates of a vector
     * @param from for an opposite order, where each of those items stood in its individual
     */
    record Portrait(
            RawValue numbers,
            @Nullable RawValue from,
            @Nullable Picture picture) {}

    private final Instance instance;
    /** 0 until the first drawing has shown how large they are. */
    private long oneIn;

    private boolean failed;

    Portraits(Instance instance) {
        this.instance = instance;
    }

    /** Takes the individual whose opposite the solution is, if it is one. */
    Portrait of(Object solution, @Nullable Object individual) {
        if (solution instanceof double[] vector) {
            return new Portrait(Compact.precise(Arrays.stream(vector).limit(MOST_COORDINATES)), null, null);
        }
        int[] order = (int[]) solution;
        RawValue from = null;
        if (individual instanceof int[] original) {
            int[] positions = new int[original.length];
            Permutations.invert(original, positions);
            from = Compact.whole(Arrays.stream(order).limit(MOST_ITEMS).mapToLong(item -> positions[item]));
        }
        return new Portrait(Compact.whole(Arrays.stream(order).limit(MOST_ITEMS).asLongStream()), from, picture(order));
    }

    private @Nullable Picture picture(Object solution) {
        try {
            if (oneIn == 0) {
                RecordingCanvas counter = new RecordingCanvas(0);
                Solutions.draw(instance, solution, counter);
                oneIn = Math.max(1, Math.ceilDiv(counter.points(), POINTS));
            }
            RecordingCanvas canvas = new RecordingCanvas(MOST_POINTS);
            Solutions.draw(instance, solution, new ThinnedCanvas(canvas, oneIn));
            return canvas.finish().orElse(null);
        } catch (RuntimeException e) {
            failed = true; // A plug-in's faulty drawing must not end the run that is watched.
            return null;
        }
    }

    /** Returns sentences on what the portraits leave out. */
    Stream<String> omissions() {
        int size = instance.problem().size();
        boolean vectors = instance.problem() instanceof VectorProblem;
        int shown = vectors ? MOST_COORDINATES : MOST_ITEMS;
        return Stream.of(
                        size > shown
                                ? String.format(
                                        Locale.ROOT,
                                        vectors
                                                ? "Only the first %d of the %,d coordinates are shown."
                                                : "A row of items has at most the first %d of the %,d.",
                                        shown,
                                        size)
                                : "",
                        oneIn > 1 ? "The drawings show about one in " + oneIn + " of the cities, edges or jobs." : "",
                        failed ? "The plug-in failed to draw some solutions." : "")
                .filter(sentence -> !sentence.isEmpty());
    }
}
