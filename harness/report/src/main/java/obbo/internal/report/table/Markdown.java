package obbo.internal.report.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.internal.report.results.DisplayFormats;
import obbo.internal.report.results.NotePart;

/** {@code summary.md}, in GitHub's Markdown. */
public final class Markdown {
    /** An underscore inside a word, as in le450_5a, means nothing and stays. The last case would open a list. */
    private static final Pattern SPECIAL = Pattern.compile(
            "[\\\\`*\\[\\]|~$#]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|^[-+](?= |--)|(?<=^\\d{1,9})[.)](?= )");

    private final StringBuilder text = new StringBuilder();

    private Markdown() {}

    public static String of(Contents contents) {
        Markdown markdown = new Markdown();
        markdown.heading(1, contents.name());
        markdown.paragraph(contents.conclusion());
        contents.sideBySide().map(SideBySide::sentence).ifPresent(markdown::paragraph);
        markdown.list(
                "Notes",
                Stream.concat(contents.notes().stream(), contents.acrossRemark().stream())
                        .toList());
        contents.tables().forEach(markdown::table);
        return markdown.text.toString().stripTrailing() + "\n";
    }

    private void heading(int level, String heading) {
        text.append("#".repeat(level)).append(' ').append(escape(heading)).append("\n\n");
    }

    private void paragraph(String paragraph) {
        text.append(escape(paragraph)).append("\n\n");
    }

    /** Adds a list under a heading, unless it is empty. */
    private void list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            heading(2, heading);
            for (String item : items) {
                text.append(NotePart.of(item).stream()
                        .map(part -> part.command() ? "    " + DisplayFormats.line(part.text()) : escape(part.text()))
                        .collect(Collectors.joining("\n\n  ", "- ", "\n")));
            }
            text.append('\n');
        }
    }

    private void table(Table table) {
        heading(2, table.title());
        paragraph(table.captionWith("Bold"));
        row(table.header());
        for (int column = 0; column < table.header().size(); column++) {
            text.append(table.numeric(column) ? "|--:" : "|---");
        }
        text.append("|\n");
        Stream.concat(table.rows().stream(), table.footer().stream()).forEach(this::row);
        text.append('\n');
    }

    private void row(List<Entry> row) {
        for (Entry entry : row) {
            String bold = entry.best() ? "**" : "";
            text.append("| " + bold + escape(entry.line()) + bold + entry.mark().pick(" +", " -") + " ");
        }
        text.append("|\n");
    }

    private static String escape(String text) {
        return SPECIAL.matcher(DisplayFormats.line(text).strip())
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replaceAll("<(?! )", "&lt;")
                .replace(">", "&gt;");
    }
}
