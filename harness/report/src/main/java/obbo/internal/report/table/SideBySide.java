package obbo.internal.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import obbo.internal.report.analysis.EffectText;
import obbo.internal.report.analysis.Standings;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.analysis.VerdictColumn;
import obbo.internal.report.verdict.Answer;
import obbo.internal.report.verdict.Verdict;

/**
 * The sentence and the matrix that compare every two variants.
 *
 * @param compact the matrix with signs, for where there is no room for figures
 * @param isNews whether they say enough to be worth a terminal's room
 */
public record SideBySide(String sentence, Table matrix, Table compact, boolean isNews) {
    /** With more variants, a cell has a sign in place of the verdict with its figures. */
    private static final int MOST_IN_FULL = 5;

    /** Returns nothing below three variants, where the verdict against the baseline says it all. */
    static Optional<SideBySide> of(Study study) {
        Standings standings = new Standings(study);
        List<String> order = standings.order();
        if (order.size() < 3) {
            return Optional.empty();
        }
        Table compact = matrix(study, standings, standings.pairsAll());
        Table matrix = order.size() > MOST_IN_FULL ? compact : matrix(study, standings, false);
        return Optional.of(new SideBySide(standings.sentence(), matrix, compact, standings.isNews()));
    }

    private static Table matrix(Study study, Standings standings, boolean signs) {
        List<String> order = standings.order();
        int columns = standings.pairsAll() ? order.size() - 1 : 1;
        List<Entry> header = new ArrayList<>(List.of(Entry.text("variant")));
        IntStream.range(0, columns)
                .forEach(i -> header.add(Entry.text(signs ? Integer.toString(i + 1) : "against " + order.get(i))));
        List<List<Entry>> rows = new ArrayList<>();
        for (int row = signs ? 0 : 1; row < order.size(); row++) {
            String variant = order.get(row);
            List<Entry> entries =
                    new ArrayList<>(List.of(signs ? Entry.text((row + 1) + ". " + variant) : Entry.variant(variant)));
            for (int column = 0; column < columns; column++) {
                Optional<Verdict> verdict =
                        column < row || signs ? standings.of(variant, order.get(column)) : Optional.empty();
                entries.add(verdict.map(found -> signs
                                ? sign(found.answer())
                                : Entry.verdict(found.answer().key(), EffectText.of(found, study)))
                        .orElse(Entry.BLANK));
            }
            rows.add(entries);
        }
        return new Table("Side by side", caption(study, standings, signs), 1, header, rows, List.of());
    }

    private static Entry sign(Answer answer) {
        return Entry.text(
                switch (answer) {
                    case BETTER -> "+";
                    case WORSE -> "-";
                    case SAME -> "=";
                    case UNCLEAR -> "?";
                });
    }

    private static String caption(Study study, Standings standings, boolean signs) {
        String when = VerdictColumn.when(study.design().lead());
        return (standings.pairsAll() ? "Each row against each column, " : "Each variant against the leader, ")
                + when + ", corrected for all pairs."
                + (signs ? " + is better, - worse, = the same and ? unclear." : "");
    }
}
