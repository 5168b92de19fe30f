package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import obbo.internal.problems.sheet.Row;

/** Sorts a wide table's columns into labels, values, and the sizes, times and summaries that papers put beside them. */
final class WideColumns {
    private static final Pattern SUMMARY =
            Pattern.compile("(average|avg|mean|geometricmean|geomean|median|total|sum|std|sd|wins|wtl|)(rank)?s?");
    private static final Pattern NO_RESULT =
            Pattern.compile("(?i)(.*[^\\p{L}\\d])?(sd|std|stdev|stddev|time|runtime|cpu|seconds)([^\\p{L}\\d].*)?");
    private static final Pattern MEAN = Pattern.compile("mean|avg|ave|average");

    /** The column that says which rows hold the means, where others hold deviations or extremes. */
    final Optional<Integer> statistic;

    /** The sizes that stand before the first values. Further right, n or D may be an algorithm. */
    final List<Integer> sizes = new ArrayList<>();

    final List<Integer> values = new ArrayList<>();
    private final ResultSheet sheet;

    /** Takes the columns that name a row. */
    WideColumns(ResultSheet sheet, List<Integer> labels) {
        this.sheet = sheet;
        Row header = sheet.header;
        statistic = IntStream.range(0, header.width())
                .filter(column -> !labels.contains(column) && holdsText(sheet, column))
                .filter(column -> sheet.sampled(column).anyMatch(WideColumns::isMean))
                .boxed()
                .findFirst();
        Set<String> seen = new HashSet<>();
        for (int column = 0; column < header.width(); column++) {
            if (!labels.contains(column) && !statistic.equals(Optional.of(column)) && holdsValues(column, labels)) {
                if (!seen.add(header.cell(column))) {
                    throw sheet.input.error(
                            header.line(), "two columns are named " + sheet.quoted(column) + "; rename one");
                }
                values.add(column);
            }
        }
        if (values.isEmpty()) {
            throw sheet.input.error(header.line(), "no column holds values");
        }
    }

    private boolean holdsValues(int column, List<Integer> labels) {
        String heading = sheet.header.cell(column);
        Optional<Heading> kind = Heading.of(heading);
        if (heading.isEmpty()) {
            // Before the values it is a margin or an index. Among them, it is a lost algorithm.
            if (!values.isEmpty() && !sheet.sampled(column).allMatch(String::isEmpty)) {
                throw sheet.input.error(
                        sheet.header.line(), "column " + (column + 1) + " has no heading; name it or remove it");
            }
        } else if (values.isEmpty() && Heading.isSize(heading)) {
            sizes.add(column);
            skip(column, "a size");
        } else if (kind.equals(Optional.of(Heading.EVALUATIONS))) {
            skip(column, "a count of evaluations");
        } else if (NO_RESULT.matcher(heading).matches() || isSummary(heading)) {
            skip(column, "a time or a summary");
        } else if (kind.isEmpty() && holdsText(sheet, column)) {
            checkIsRemark(column, labels);
            skip(column, "a remark");
        } else {
            return kind.isEmpty();
        }
        return false;
    }

    private void skip(int column, String what) {
        sheet.input.warn(
                "the column " + sheet.quoted(column) + " is taken for " + what + "; rename it if it holds results");
    }

    /** Where rows share a label, a column of text may be what tells them apart, and then they must not be pooled. */
    private void checkIsRemark(int column, List<Integer> labels) {
        long distinct = sheet.sample.stream()
                .map(row -> labels.stream().map(row::cell).toList())
                .distinct()
                .count();
        if (distinct < sheet.sample.size() || values.isEmpty()) {
            throw sheet.input.error(
                    sheet.header.line(),
                    "the column " + sheet.quoted(column) + " holds text. If it names"
                            + " algorithms or instances, call it 'algorithm' or 'instance'; otherwise remove it");
        }
    }

    static boolean isMean(String cell) {
        return MEAN.matcher(Heading.plain(cell)).matches();
    }

    /** Tells whether a label is one such as "Average", "Mean rank" or "+/=/-". */
    static boolean isSummary(String label) {
        String plain = Heading.plain(label);
        return plain.isEmpty() ? label.contains("/") : SUMMARY.matcher(plain).matches() && plain.length() > 1;
    }

    /** Tells whether a column has words and not one number. With a number, the words are faults to point out. */
    static boolean holdsText(ResultSheet sheet, int column) {
        return sheet.sampled(column).noneMatch(ResultSheet::holdsNumber)
                && !sheet.sampled(column).allMatch(ResultSheet::isMissing);
    }
}
