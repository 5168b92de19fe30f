package obbo.internal.report.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** {@code tables.tex}. A table too large for a page is cut into several. */
public final class Latex {
    private static final int MOST_ROWS = 36;
    private static final String SPLIT = "r@{}l";
    private static final String SCORE = "+/=/-";
    private static final String SET_SCORE = "$+$/$=$/$-$";

    /** About as many characters as fit a line, with two for the space between columns. */
    private static final int WIDEST = 105;

    /** LaTeX gives up when too many floats are waiting for a page. */
    private static final int MOST_WAITING = 12;

    /** The kernel's {@code \@nodocument} is {@code \relax} once a document has begun. */
    private static final String OPENING = """
            % Compile this file alone, or \\input it in a document that loads booktabs.
            \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
              \\let\\obboend\\relax
            \\else
              \\documentclass{article}\\usepackage{booktabs}
              \\addtolength{\\textwidth}{5cm}\\addtolength{\\oddsidemargin}{-2.5cm}
              \\def\\obboend{\\end{document}}\\begin{document}
            \\fi
            """;

    private final StringBuilder text = new StringBuilder(OPENING);
    private int floats;

    private Latex() {}

    public static String of(Contents contents) {
        Latex latex = new Latex();
        contents.tables().forEach(latex::table);
        return latex.text + "\n\\obboend\n";
    }

    private void table(Table table) {
        String caption = LatexText.of(table.title() + ". " + table.captionWith("Bold"))
                .replace(" + and - ", " $+$ and $-$ ")
                .replace(SCORE, SET_SCORE);
        int[] widths = table.widths(entry -> 2 + width(entry));
        List<String> alignments = IntStream.range(0, table.header().size())
                .mapToObj(column -> isSplit(table, column) ? SPLIT : table.numeric(column) ? "r" : "l")
                .toList();
        for (int[] columns : table.blocks(widths, WIDEST)) {
            for (int top = 0; top < table.rows().size(); top += MOST_ROWS) {
                part(table, caption, columns, alignments, top);
                caption = LatexText.of(table.title() + ", continued.");
            }
        }
    }

    /** A power of ten is a little wider than its "e-05". */
    private static int width(Entry entry) {
        boolean power = entry.type() == Entry.Type.NUMBER && entry.text().contains("e");
        return entry.line().length() + (power ? (entry.detail().isEmpty() ? 2 : 4) : 0);
    }

    /** Tells whether a column is set as two, so that its means and their deviations both line up. */
    private static boolean isSplit(Table table, int column) {
        return table.numeric(column)
                && table.column(column).anyMatch(entry -> !entry.detail().isEmpty());
    }

    private void part(Table table, String caption, int[] columns, List<String> alignments, int top) {
        int bottom = Math.min(top + MOST_ROWS, table.rows().size());
        text.append("\n\\begin{table}[htbp]\n\\centering\\small\n\\caption{" + caption
                + "}\n\\smallskip\n\\begin{tabular}{");
        IntStream.of(columns).forEach(column -> text.append(alignments.get(column)));
        text.append("}\n\\toprule\n");
        row(table.header(), columns, alignments);
        text.append("\\midrule\n");
        table.rows().subList(top, bottom).forEach(row -> row(row, columns, alignments));
        if (bottom == table.rows().size() && !table.footer().isEmpty()) {
            text.append("\\midrule\n");
            table.footer().forEach(row -> row(row, columns, alignments));
        }
        text.append("\\bottomrule\n\\end{tabular}\n\\end{table}\n")
                .append(++floats % MOST_WAITING == 0 ? "\\clearpage\n" : "");
    }

    private void row(List<Entry> row, int[] columns, List<String> alignments) {
        text.append(IntStream.of(columns)
                .mapToObj(
                        column -> entry(row.get(column), alignments.get(column).equals(SPLIT)))
                .collect(Collectors.joining(" & ", "", " \\\\\n")));
    }

    /** A mark takes no width, so that a column's digits stay in line. If it were raised, it would join an exponent. */
    private static String entry(Entry entry, boolean split) {
        String mark = entry.mark().pick("\\rlap{\\,{\\scriptsize$+$}}", "\\rlap{\\,{\\scriptsize$-$}}");
        String detail = LatexText.figures(entry.detail());
        if (entry.type() == Entry.Type.VERDICT) {
            return "\\makebox[3.6em][l]{" + entry.text() + "}" + detail;
        }
        if (entry.type() != Entry.Type.NUMBER) {
            String words = entry.text().equals(SCORE) ? SET_SCORE : LatexText.of(entry.text());
            return split ? "\\multicolumn{2}{c}{" + words + "}" : words;
        }
        String figure = entry.equals(Entry.ABSENT) ? "--" : LatexText.figures(entry.text());
        String set = entry.best() ? "{\\bfseries\\boldmath " + figure + "}" : figure;
        return set + (split ? " & " + (detail.isEmpty() ? "" : "\\,$\\pm$\\," + detail) : "") + mark;
    }
}
