package obbo.internal.report.imported;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;

/** Turns a LaTeX table into text with tabs between its cells. Each row stays on the line where it ends. */
final class Tabular {
    private static final String GROUP = "\\{(?:[^{}]|\\{[^{}]*+})*+}";
    private static final Pattern BEGIN =
            Pattern.compile("\\\\begin\\{(?:tabular[x*]?|longtable)}(?:\\[\\w])?(?:" + GROUP + "){1,2}");
    private static final Pattern SPAN = Pattern.compile("\\\\multicolumn\\{(\\d{1,3})}" + GROUP + "(" + GROUP + ")");

    /** Commands whose first arguments are not shown. */
    private static final Pattern UNSEEN = Pattern.compile("\\\\(?:multirow(?:\\[\\w])?\\{[^{}]*}(?:\\{[^{}]*}|\\*)"
            + "|(?:cline|cmidrule(?:\\(\\w*\\))?|(?:cell|row|text)?color(?:\\[\\w*])?|cite|label|caption)" + GROUP
            + ")");

    private Tabular() {}

    /** Returns any other text as it is. */
    static String plain(String text, Input input) {
        if (!text.contains("\\begin{")) {
            return text;
        }
        String source = text.replaceAll("(?<!\\\\)%.*", "");
        List<MatchResult> starts = BEGIN.matcher(source).results().toList();
        if (starts.size() != 1) {
            throw input.error(
                    "this is LaTeX with " + Numbers.count(starts.size(), "tabular") + "; put one in a file of its own");
        }
        int start = starts.getFirst().end();
        StringBuilder table = new StringBuilder(breaks(source.substring(0, start)));
        for (String row : source.substring(start)
                .split("\\\\end\\{", 2)[0]
                .split("\\\\\\\\(\\[[^]]*])?|\\\\tabularnewline", -1)) {
            table.append(breaks(row).isEmpty() ? "\n" : breaks(row)).append(cells(row));
        }
        return table.toString();
    }

    private static String breaks(String text) {
        return text.replaceAll("[^\n]", "");
    }

    private static String cells(String row) {
        String spread = SPAN.matcher(UNSEEN.matcher(row).replaceAll(""))
                .replaceAll(span -> "$2" + "&".repeat(Math.max(0, Integer.parseInt(span.group(1)) - 1)));
        return spread.replaceAll("\\s+|~|\\\\[,; ]", " ")
                .replaceAll("(?<!\\\\)&", "\t")
                .replaceAll(" *\\$? *\\\\(?:times|cdot) *\\$? *10\\$?\\^\\{?([-+]?\\d+)}?", "e$1")
                .replace("\\pm", "±")
                .replaceAll(
                        "\\\\(?:hline|(?:top|mid|bottom)rule|text\\w\\w|math\\w\\w|bfseries|bf|bm|boldmath|underline|emph|num|text)\\b",
                        "")
                .replaceAll("(?<=\\p{L})_(?=[{\\d])|[{}$]|\\\\(?=[&%_#])", "");
    }
}
