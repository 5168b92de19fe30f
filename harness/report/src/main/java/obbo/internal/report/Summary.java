package obbo.internal.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.internal.report.analysis.InstanceSummary;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.report.table.Contents;
import obbo.internal.report.table.SideBySide;
import obbo.internal.report.table.Table;
import obbo.internal.report.table.Terminal;
import obbo.internal.report.table.ValueTables;
import obbo.internal.report.table.VerdictTables;

/**
 * What a command prints once the files are written.
 *
 * @param notes what the reader must know, the report's own notes among them
 * @param footer rows to add to the table of results, each a label and a text for each variant
 * @param missing how many of a grid's runs are not stored, the failed ones included
 */
public record Summary(
        Study study,
        Contents contents,
        List<String> notes,
        SequencedMap<String, List<String>> footer,
        long missing,
        long failed) {
    /** More than this fit no terminal. */
    private static final int MOST_COLUMNS = 30;

    /** Returns the results, the notes, the verdicts and last the conclusion, in lines that end with a line break. */
    public String text(boolean color, int width) {
        Terminal terminal = new Terminal(color, width);
        // An audit is asked for its answers. Its page has the tables.
        if (contents.answers().isEmpty()) {
            ValueTables values = new ValueTables(study);
            List<List<InstanceSummary>> tables = values.overviewRows();
            for (List<InstanceSummary> rows : tables) {
                terminal.blankLine();
                // The footer speaks of all instances, so it stands once.
                print(
                        results(values, rows, rows.equals(tables.getLast()) ? footer : new LinkedHashMap<>(), terminal),
                        terminal);
            }
        }
        Stream.concat(contents.ofSource().measures().stream(), contents.success().stream())
                .forEach(table -> {
                    terminal.blankLine();
                    print(table, terminal);
                });
        for (String note : notes) {
            terminal.blankLine();
            terminal.note(note);
        }
        for (int i = 0; i < contents.answers().size(); i++) {
            terminal.blankLine();
            terminal.question(i + 1, contents.answers().get(i));
        }
        Optional<SideBySide> sideBySide = contents.sideBySide().filter(SideBySide::isNews);
        sideBySide.ifPresent(pairs -> {
            terminal.blankLine();
            print(terminal.fits(pairs.matrix()) ? pairs.matrix() : pairs.compact(), terminal);
        });
        contents.verdicts().ifPresent(table -> {
            terminal.blankLine();
            terminal.table(table);
            new VerdictTables(study).advice().ifPresent(advice -> {
                terminal.blankLine();
                terminal.paragraph(advice);
            });
        });
        terminal.blankLine();
        terminal.boldParagraph(contents.conclusion());
        sideBySide.map(SideBySide::sentence).ifPresent(terminal::boldParagraph);
        return terminal.text().stripLeading();
    }

    private static void print(Table table, Terminal terminal) {
        terminal.paragraph(table.caption() + (table.hasBest() ? " * marks the best." : ""));
        terminal.table(table);
    }

    /** Where room is short, the matched controls go first, then the variants become rows, then the footer goes, and last some variants do. */
    private Table results(
            ValueTables values,
            List<InstanceSummary> rows,
            SequencedMap<String, List<String>> foot,
            Terminal terminal) {
        List<VariantProfile> contenders = study.design().contenders();
        Table fewer = values.overview(rows, contenders, foot);
        Table turned = values.overview(rows, contenders, new LinkedHashMap<>()).transposed();
        return Stream.of(values.overview(rows, study.design().variants(), foot), fewer, fewer.transposed(), turned)
                .filter(terminal::fits)
                .findFirst()
                .orElseGet(() -> leading(shown -> values.overview(rows, shown, foot), rows, terminal));
    }

    /** Returns the table of as many variants as fit: the baseline, and then those that the fewest others beat. */
    private Table leading(
            Function<List<VariantProfile>, Table> tableOf, List<InstanceSummary> rows, Terminal terminal) {
        Design design = study.design();
        List<VariantProfile> all = design.contenders();
        Map<String, Long> beaten = all.stream()
                .collect(Collectors.toMap(
                        VariantProfile::name,
                        variant -> variant.name().equals(design.baseline())
                                ? -1
                                : rows.stream()
                                        .mapToLong(
                                                row -> row.ahead(design.names().indexOf(variant.name())))
                                        .sum()));
        List<VariantProfile> ranked = all.stream()
                .sorted(Comparator.comparing(variant -> beaten.get(variant.name())))
                .toList();
        for (int count = Math.min(all.size(), MOST_COLUMNS); ; count--) {
            Table table = tableOf.apply(
                    all.stream().filter(ranked.subList(0, count)::contains).toList());
            if (count <= 2 || terminal.fitsWithKeys(table)) {
                return count == all.size()
                        ? table
                        : table.withCaption(table.caption() + " There is room for the baseline and the " + (count - 1)
                                + " others that rank best; the report has all " + all.size() + ".");
            }
        }
    }
}
