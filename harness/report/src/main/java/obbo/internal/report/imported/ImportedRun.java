package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.text.Input;
import obbo.internal.report.results.Observation;
import obbo.internal.search.run.Curve;
import org.jspecify.annotations.Nullable;

/** One run of another tool, as its values come in: a single one, or the points of a curve in any order. */
final class ImportedRun {
    static final long UNKNOWN = -1;

    /** Where something was read. The line is 0 if it has none. */
    record Place(Input input, int line) {
        BadInputException error(String message) {
            return line == 0 ? input.error(message) : input.error(line, message);
        }

        @Override
        public String toString() {
            return line == 0 ? input.name() : "line " + line + " of " + input.name();
        }
    }

    private record LoggedValue(long moment, double value, Place place) {}

    final @Nullable String seed;
    final String number;

    /** Whether its moments are evaluations. Otherwise they are checkpoints, of which the last holds the result. */
    boolean countsEvaluations = true;

    private final List<LoggedValue> points = new ArrayList<>(1);

    ImportedRun(@Nullable String seed, String number) {
        this.seed = seed;
        this.number = number;
    }

    void add(long moment, double value, Place place) {
        points.add(new LoggedValue(moment, value, place));
    }

    boolean hasValue() {
        return !points.isEmpty();
    }

    boolean endsBefore(long moment) {
        return points.isEmpty() || points.getLast().moment() < moment;
    }

    /** Puts the points in order, and refuses two for the same moment. */
    void close() {
        points.sort(Comparator.comparingLong(LoggedValue::moment));
        for (int i = 1; i < points.size(); i++) {
            LoggedValue earlier = points.get(i - 1);
            if (earlier.moment() == UNKNOWN || earlier.moment() == points.get(i).moment()) {
                throw points.get(i)
                        .place()
                        .error("this is the same instance, algorithm and run as " + earlier.place()
                                + "; keep one row for each run, or say what tells them apart");
            }
        }
    }

    /** Returns 1 if the values rise and never fall, -1 if they fall and never rise, and otherwise 0. */
    int trend() {
        boolean rises = false;
        boolean falls = false;
        for (int i = 1; i < points.size(); i++) {
            rises |= points.get(i).value() > points.get(i - 1).value();
            falls |= points.get(i).value() < points.get(i - 1).value();
        }
        return rises == falls ? 0 : rises ? 1 : -1;
    }

    boolean wavers() {
        points.sort(Comparator.comparingLong(LoggedValue::moment));
        return trend() == 0
                && points.stream().mapToDouble(LoggedValue::value).distinct().count() > 1;
    }

    /** Tells whether a checkpoint is better than the last, as where a tool leaves a 0 in the first. */
    boolean beatsItsResult(boolean maximized) {
        return points.stream().anyMatch(point -> beatsResult(point, maximized));
    }

    private boolean beatsResult(LoggedValue point, boolean maximized) {
        return !countsEvaluations
                && (maximized
                        ? point.value() > points.getLast().value()
                        : point.value() < points.getLast().value());
    }

    /** Returns the run with its best value so far as its curve, if it has several points. */
    Observation observation(@Nullable String pairing, boolean maximized) {
        int sign = maximized ? -1 : 1;
        List<LoggedValue> improvements = new ArrayList<>();
        for (LoggedValue point : points) {
            if (!beatsResult(point, maximized)
                    && (improvements.isEmpty()
                            || sign * point.value()
                                    < sign * improvements.getLast().value())) {
                improvements.add(point);
            }
        }
        long[] steps = improvements.stream().mapToLong(LoggedValue::moment).toArray();
        double[] values = improvements.stream().mapToDouble(LoggedValue::value).toArray();
        Long end =
                points.getLast().moment() == UNKNOWN ? null : points.getLast().moment();
        return new Observation(
                improvements.getLast().value(),
                pairing,
                countsEvaluations ? end : null,
                countsEvaluations ? null : end,
                points.size() > 1
                        ? new Curve(steps, countsEvaluations ? new long[steps.length] : steps, values)
                        : null);
    }
}
