package obbo.internal.report.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an instance's values are judged: as they are, or as errors from the optimum.
 *
 * @param optimum what errors are measured from, or null if values are judged as they are
 * @param precision the error that any smaller one is raised to in a comparison
 * @param beaten whether errors would be judged, had no run beaten the optimum
 */
public record Scale(boolean maximized, @Nullable Double optimum, double precision, Words words, boolean beaten) {
    /** What a value is called, and the phrases that complete "gives ...". */
    public record Words(String noun, String better, String worse) {
        static final Words ERRORS = new Words("error", "lower errors", "higher errors");
        public static final Words MINIMIZED = new Words("value", "lower values", "higher values");
        public static final Words MAXIMIZED = new Words("value", "higher values", "lower values");
        public static final Words MIXED = new Words("result", "better results", "worse results");
    }

    public static Scale plain(boolean maximized, Words words) {
        return new Scale(maximized, null, 0, words, false);
    }

    /**
     * Returns the scale of errors from an optimum, unless a run beats that by more than the precision. Raising such a
     * run's error to the precision would hide its lead.
     */
    public Scale orErrors(double optimum, double precision, List<List<Observation>> cells) {
        Scale errors = new Scale(maximized, optimum, precision, Words.ERRORS, false);
        boolean below = cells.stream().flatMap(List::stream).anyMatch(run -> errors.shown(run.value()) < -precision);
        return below ? new Scale(maximized, null, 0, words, true) : errors;
    }

    public boolean errors() {
        return optimum != null;
    }

    /** Returns a value as tables and charts show it. */
    public double shown(double value) {
        return optimum == null ? value : maximized ? optimum - value : value - optimum;
    }

    /** Returns a value as tests and verdicts take it. */
    public double compared(double value) {
        return optimum == null ? value : Math.max(precision, shown(value));
    }

    /** Tells whether the better of two shown or compared values is the higher. */
    public boolean higherIsBetter() {
        return maximized && optimum == null;
    }

    /** Turns a shown or compared value, or a difference of them, into a number of which less is better, and back. */
    public double loss(double value) {
        return higherIsBetter() ? 0 - value : value;
    }
}
