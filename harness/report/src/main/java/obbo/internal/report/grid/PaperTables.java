package obbo.internal.report.grid;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import obbo.internal.report.results.DisplayFormats;
import obbo.internal.report.stats.Sample;
import obbo.internal.report.table.ColumnFormat;
import obbo.internal.report.table.Entry;
import obbo.internal.report.table.Table;
import obbo.internal.search.run.Budget;

/** Our means beside the published ones, for each of the paper's tables that the grid repeats in whole or in part. */
final class PaperTables {
    private PaperTables() {}

    static List<Table> of(List<PaperRow> all, Budget budget) {
        return all.stream()
                .map(PaperRow::table)
                .distinct()
                .map(number -> table(
                        all.stream().filter(row -> row.table().equals(number)).toList(), budget))
                .toList();
    }

    private static Table table(List<PaperRow> rows, Budget budget) {
        PaperRow first = rows.getFirst();
        String theirs = first.opposition().equals("cw") ? "BBO/CO" : "BBO/OPO";
        PaperRow means = new PaperRow(
                first.table(),
                first.opposition(),
                "geometric mean",
                mean(rows, PaperRow::paperPlain),
                mean(rows, PaperRow::paperOpposed),
                mean(rows, PaperRow::plain),
                mean(rows, PaperRow::opposed));
        ColumnFormat format = ColumnFormat.of(rows.stream().mapToDouble(PaperRow::plain));
        return new Table(
                "Beside the paper's Table " + first.table(),
                "Mean costs published by Ergezer and Simon (IEEE CEC 2011) and ours with the default settings, on "
                        + rows.size() + " of that table's 16 instances. Each difference is ours relative to the"
                        + " published figure. "
                        + (budget.equals(Budget.DEFAULT)
                                ? "Both had 500 generations."
                                : "They do not compare like with like: the paper's runs had 500 generations, and ours "
                                        + budget.describe() + "."),
                1,
                Stream.of(
                                "instance",
                                "paper BBO",
                                "our none",
                                "difference",
                                "paper " + theirs,
                                "our " + first.opposition(),
                                "difference")
                        .map(Entry::text)
                        .toList(),
                rows.stream().map(row -> row(row, format)).toList(),
                List.of(row(means, format)));
    }

    private static double mean(List<PaperRow> rows, ToDoubleFunction<PaperRow> column) {
        return new Sample(rows.stream().mapToDouble(column).toArray()).geometricMean();
    }

    private static List<Entry> row(PaperRow row, ColumnFormat format) {
        Stream<String> figures = Stream.of(
                published(row.paperPlain(), format),
                format.text(row.plain()),
                difference(row.plain(), row.paperPlain()),
                published(row.paperOpposed(), format),
                format.text(row.opposed()),
                difference(row.opposed(), row.paperOpposed()));
        return Stream.concat(Stream.of(Entry.text(row.instance())), figures.map(Entry::number))
                .toList();
    }

    private static String difference(double ours, double published) {
        double percent = 100 * (ours / published - 1);
        return (percent >= 0.05 ? "+" : "") + DisplayFormats.fixed(percent, 1) + "%";
    }

    /** The paper prints whole numbers, and decimals would claim more than it does. */
    private static String published(double value, ColumnFormat format) {
        return value == Math.rint(value) ? DisplayFormats.fixed(value, 0) : format.text(value);
    }
}
