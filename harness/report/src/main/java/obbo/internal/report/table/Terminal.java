package obbo.internal.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.internal.report.analysis.AuditAnswer;
import obbo.internal.report.analysis.CentreBias;
import obbo.internal.report.results.DisplayFormats;
import obbo.internal.report.results.NotePart;
import obbo.internal.report.verdict.Answer;

/** Lays out tables and paragraphs for a terminal. Columns that do not fit go to further blocks below. */
public final class Terminal {
    private static final int LONGEST_HEADING = 14;
    private static final int SHORT_HEADING = 8;
    private static final int GUTTER = 2;
    private static final int WORD_WIDTH = "unclear".length();

    private static final String BOLD = "1";
    private static final String GREEN = "1;32";
    private static final String RED = "1;31";

    /** A space, but none of those in "p = 0.01". */
    private static final Pattern BREAK = Pattern.compile("(?<!p [=<]) (?![=<] \\d)");

    private final boolean color;
    private final int width;
    private final StringBuilder text = new StringBuilder();

    public Terminal(boolean color, int width) {
        this.color = color;
        this.width = Math.max(40, width);
    }

    public String text() {
        return text.toString();
    }

    public void note(String note) {
        for (NotePart part : NotePart.of(note)) {
            if (part.command()) {
                text.append("  ").append(DisplayFormats.line(part.text())).append('\n');
            } else {
                paragraph(part.text());
            }
        }
    }

    public void blankLine() {
        text.append('\n');
    }

    /** Adds text broken between words. */
    public void paragraph(String paragraph) {
        text.append(wrapped(paragraph, "")).append('\n');
    }

    public void boldParagraph(String paragraph) {
        text.append(styled(wrapped(paragraph, ""), BOLD)).append('\n');
    }

    private String styled(String part, String style) {
        return color && !style.isEmpty() ? "\u001b[" + style + "m" + part + "\u001b[0m" : part;
    }

    private String wrapped(String paragraph, String indent) {
        return wrapped(paragraph, indent, 0);
    }

    /** Breaks a text that begins in some column, and indents its further lines. */
    private String wrapped(String paragraph, String indent, int firstColumn) {
        StringBuilder lines = new StringBuilder();
        int used = firstColumn;
        for (String word : BREAK.split(DisplayFormats.line(paragraph), 0)) {
            if (!lines.isEmpty()) {
                boolean fits = used + 1 + columns(word) <= width;
                lines.append(fits ? " " : "\n" + indent);
                used = fits ? used + 1 : indent.length();
            }
            lines.append(word);
            used += columns(word);
        }
        return lines.toString();
    }

    /** Adds an audit's question, and below it the answer with its evidence. */
    public void question(int number, AuditAnswer answer) {
        String margin = " ".repeat("1. ".length());
        String indent = margin + " ".repeat("unbiased  ".length());
        text.append(wrapped(number + ". " + answer.question(), margin)).append('\n');
        text.append(margin)
                .append(verdictWord(answer.word()))
                .append(indent.substring(margin.length() + answer.word().length()))
                .append(wrapped(answer.evidence(), indent, indent.length()))
                .append('\n');
        answer.remark()
                .ifPresent(remark -> text.append(indent)
                        .append(wrapped(remark, indent, indent.length()))
                        .append('\n'));
    }

    private String verdictWord(String word) {
        boolean bad = word.equals(Answer.WORSE.key()) || word.equals(CentreBias.BIASED);
        return styled(word, word.equals(Answer.BETTER.key()) ? GREEN : bad ? RED : "");
    }

    public boolean fits(Table table) {
        return IntStream.of(widths(table)).sum() <= width;
    }

    /** Tells whether a table fits once its long headings have given way to keys. */
    public boolean fitsWithKeys(Table table) {
        return fits(keyed(table));
    }

    private Table keyed(Table whole) {
        Table some = keyed(whole, LONGEST_HEADING);
        Table all = keyed(whole, SHORT_HEADING);
        return fits(whole) ? whole : !fits(some) && fits(all) ? all : some;
    }

    private static Table keyed(Table whole, int longest) {
        List<Entry> header = new ArrayList<>(whole.header());
        for (int i = whole.labels(); i < header.size(); i++) {
            if (whole.numeric(i) && columns(header.get(i).text()) > longest) {
                header.set(i, Entry.text("[" + (i - whole.labels() + 1) + "]"));
            }
        }
        return new Table("", "", whole.labels(), header, whole.rows(), whole.footer());
    }

    public void table(Table whole) {
        Table table = keyed(whole);
        int[] widths = widths(table);
        String gap = "";
        for (int[] columns : table.blocks(widths, width)) {
            text.append(gap);
            block(table, columns, widths);
            gap = "\n";
        }
        for (int i = 0; i < widths.length; i++) {
            if (!table.header().get(i).equals(whole.header().get(i))) {
                text.append(wrapped(
                                table.header().get(i).text() + " "
                                        + whole.header().get(i).text(),
                                "    "))
                        .append('\n');
            }
        }
    }

    private void block(Table table, int[] shown, int[] widths) {
        boolean[] numeric = new boolean[widths.length];
        IntStream.of(shown).forEach(column -> numeric[column] = table.numeric(column));
        Consumer<List<Entry>> print = row -> text.append(IntStream.of(shown)
                        .mapToObj(column -> cell(row.get(column), column, numeric[column], widths[column]))
                        .collect(Collectors.joining())
                        .stripTrailing())
                .append('\n');
        String rule =
                "-".repeat(IntStream.of(shown).map(column -> widths[column]).sum()) + "\n";
        print.accept(table.header());
        text.append(rule);
        table.rows().stream()
                .filter(row -> IntStream.of(shown)
                        .skip(table.labels())
                        .anyMatch(column -> !row.get(column).equals(Entry.BLANK)))
                .forEach(print);
        text.append(table.footer().isEmpty() ? "" : rule);
        table.footer().forEach(print);
    }

    /** Every column but the first has a gutter before it, and one of figures has room for a star after it. */
    private static int[] widths(Table table) {
        int[] widths = table.widths(entry -> columns(plain(entry)) + GUTTER + 1);
        widths[0] -= GUTTER + 1;
        return widths;
    }

    private static String plain(Entry entry) {
        if (entry.type() != Entry.Type.VERDICT) {
            return DisplayFormats.line(entry.line());
        }
        // A change of 0 has no sign, and would stand out of line.
        int sign = entry.detail().startsWith("0") && entry.detail().contains("%") ? 1 : 0;
        return entry.text() + " ".repeat(WORD_WIDTH + 1 - entry.text().length() + sign) + entry.detail();
    }

    private String cell(Entry entry, int column, boolean numeric, int room) {
        String value = plain(entry);
        String padding = " ".repeat(room - columns(value) - (column == 0 ? 0 : GUTTER + 1));
        String gutter = " ".repeat(column == 0 ? 0 : GUTTER);
        if (numeric) {
            return gutter + padding + (entry.best() ? styled(value, BOLD) + "*" : value + " ");
        }
        if (entry.type() == Entry.Type.VERDICT) {
            value = verdictWord(entry.text()) + value.substring(entry.text().length());
        }
        return (column == 0 ? "" : gutter + " ") + value + padding;
    }

    /** Returns the columns that text takes: none for an accent, two for East Asian scripts and emoji. */
    private static int columns(String text) {
        return text.codePoints()
                .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide(c) ? 2 : 1)
                .sum();
    }

    private static boolean wide(int c) {
        return c >= 0x2300
                && ((c >= 0x2E80 && c <= 0xD7A3)
                        || (c >= 0xFF01 && c <= 0xFF60)
                        || Character.isIdeographic(c)
                        || Character.isEmojiPresentation(c));
    }
}
