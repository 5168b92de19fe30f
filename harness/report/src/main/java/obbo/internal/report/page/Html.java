package obbo.internal.report.page;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.report.analysis.AuditAnswer;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.DisplayFormats;
import obbo.internal.report.results.NotePart;
import obbo.internal.report.table.AuditTables;
import obbo.internal.report.table.Entry;
import obbo.internal.report.table.Table;
import org.apache.commons.text.StringEscapeUtils;

/** The parts of the page that can be read without scripts. Every text passes through {@link #escape}. */
public final class Html {
    private static final int LONGEST_UNBROKEN = 12;

    private final Palette palette;

    public Html(Design design) {
        palette = new Palette(design);
    }

    public static String escape(String text) {
        return StringEscapeUtils.escapeHtml4(DisplayFormats.line(text));
    }

    public static String paragraphs(String style, Stream<String> texts) {
        return texts.map(text -> NotePart.of(text).stream()
                        .map(part -> part.command() ? "<code>" + escape(part.text()) + "</code>" : escape(part.text()))
                        .collect(Collectors.joining("", "<p class=\"" + style + "\">", "</p>\n")))
                .collect(Collectors.joining());
    }

    /** Returns one entry of a description list. */
    public static String described(String term, String description) {
        return "<dt>" + escape(term) + "</dt><dd>" + escape(description) + "</dd>\n";
    }

    /** Lays out an audit's questions, each with its answer below it. */
    static String questions(List<AuditAnswer> answers) {
        if (answers.isEmpty()) {
            return "";
        }
        return answers.stream()
                        .map(answer -> "<li><b>" + escape(answer.question()) + "</b>\n<p><span class=\"answer "
                                + answer.word() + "\">" + answer.word() + "</span> " + escape(answer.evidence())
                                + "</p>\n"
                                + paragraphs("caption", answer.remark().stream()) + "</li>\n")
                        .collect(Collectors.joining("", "<ol class=\"questions\">\n", "</ol>\n"))
                + paragraphs("caption", Stream.of(AuditTables.METHOD));
    }

    /** Lays out tables, each under its title and caption. */
    String titled(Stream<Table> tables) {
        return tables.map(table -> "<h3>" + escape(table.title()) + "</h3>\n" + caption(table) + table(table))
                .collect(Collectors.joining());
    }

    public static String caption(Table table) {
        boolean gaps = table.rows().stream()
                .flatMap(List::stream)
                .anyMatch(entry ->
                        entry.type() == Entry.Type.NUMBER && !entry.aside().isEmpty());
        return paragraphs(
                "caption",
                Stream.of(table.captionWith("Bold")
                        + (gaps ? " The percentage is the mean's gap to the best known value." : "")));
    }

    public String table(Table table) {
        boolean verdicts =
                table.rows().stream().flatMap(List::stream).anyMatch(entry -> entry.type() == Entry.Type.VERDICT);
        // On a phone, verdicts stand below each other, and each cell shows its own heading.
        List<String> attributes = IntStream.range(0, table.header().size())
                .mapToObj(column -> (table.numeric(column) ? " class=\"n\"" : "")
                        + (verdicts
                                ? " data-heading=\""
                                        + escape(table.header().get(column).text()) + "\""
                                : ""))
                .toList();
        StringBuilder html = new StringBuilder("<div class=\"scroll" + (verdicts ? " verdicts" : "")
                + "\" tabindex=\"0\"><table data-labels=\"" + table.labels() + "\">\n<thead>");
        html.append(row(table.header(), attributes, "th")).append("</thead>\n<tbody>\n");
        table.rows().forEach(row -> html.append(row(row, attributes, "td")));
        if (!table.footer().isEmpty()) {
            html.append("</tbody>\n<tbody class=\"footer\">\n");
            table.footer().forEach(row -> html.append(row(row, attributes, "td")));
        }
        return html + "</tbody></table></div>\n";
    }

    private String row(List<Entry> entries, List<String> attributes, String tag) {
        StringBuilder html = new StringBuilder("<tr>");
        for (int column = 0; column < entries.size(); column++) {
            String own = column == 0 ? "th" : tag;
            html.append("<" + own + attributes.get(column) + ">" + entry(entries.get(column)) + "</" + own + ">");
        }
        return html + "</tr>\n";
    }

    private String entry(Entry entry) {
        return switch (entry.type()) {
            case TEXT -> breakable(entry.text());
            case VARIANT ->
                "<span class=\"variant" + (palette.isHollow(entry.text()) ? " hollow" : "") + "\" style=\"--variant:"
                        + palette.color(entry.text()) + "\">" + breakable(entry.text()) + "</span>";
            case VERDICT -> verdict(entry);
            case NUMBER ->
                (entry.best() ? "<b>" + figures(entry.text()) + "</b>" : figures(entry.text()))
                        + entry.mark().pick("<i class=\"better\">+</i>", "<i class=\"worse\">−</i>")
                        + small(entry.detail().isEmpty() ? "" : "± " + entry.detail())
                        + small(entry.aside());
        };
    }

    /** An interval in brackets, and whatever follows the figures, go below them in small print. */
    private static String verdict(Entry entry) {
        String[] parts = entry.detail().split(" (?=\\()|; ", 2);
        return "<span class=\"answer " + entry.text() + "\">" + entry.text() + "</span> " + figures(parts[0])
                + small(parts.length > 1 ? parts[1] : "") + small(entry.aside());
    }

    private static String small(String text) {
        return text.isEmpty() ? "" : "<small>" + figures(text) + "</small>";
    }

    /** Escapes a text that breaks after a colon or a space, and elsewhere only within a very long word. */
    private static String breakable(String text) {
        if (text.length() <= LONGEST_UNBROKEN) {
            return escape(text);
        }
        return Stream.of(text.split("(?<=[: ])"))
                .map(part -> "<span class=\"" + (part.length() > 2 * LONGEST_UNBROKEN ? "long" : "part") + "\">"
                        + escape(part) + "</span>")
                .collect(Collectors.joining("<wbr>", "<span class=\"parts\">", "</span>"));
    }

    /** A true minus is as wide as a plus, which keeps a column's digits in line. */
    private static String figures(String text) {
        return escape(text).replaceAll("-(?=\\d)", "−");
    }
}
