package obbo.internal.problems.text;

import java.util.List;
import java.util.regex.Pattern;

/** Tells files by their first bytes or words, so that one which obbo cannot read is refused by name and never guessed at. */
public final class Signatures {
    private static final int LOOKED_AT = 4096;
    private static final String AS_GRAPH = "save the graph as GraphML or as a list of edges";

    /** Comment lines and blanks, in the manner of any of the formats. */
    private static final String PREAMBLE = "(?:\\s++|(?:#|%|//)[^\\n]*+|/\\*.*?\\*/){0,60}+";

    private static final Pattern XML = Pattern.compile(
            "\\s*+<(?:\\?xml|!--|!DOCTYPE|[\\w:]++\\s++[\\w:]++\\s*+=|[\\w:]++>\\s*+<[\\w:]++(?:/?>\\s*+<|\\s++[\\w:]++=)|(?:\\w++:)?graphml\\b)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern JSON = Pattern.compile(
            "(?:\\s++|(?://|```)[^\\n]*+){0,60}+(?:\\[\\s*+(?:[\\[\\]{\"']|[-\\d.eE+]++\\s*+,)|\\{\\s*+[\"'}])");

    private record Foreign(Pattern start, String refusal) {
        Foreign(String start, String refusal) {
            this(Pattern.compile(PREAMBLE + start, Pattern.CASE_INSENSITIVE | Pattern.DOTALL), refusal);
        }
    }

    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("\\*(?:vertices\\s++\\d|network\\b)", "this is a Pajek network; " + AS_GRAPH),
            new Foreign(
                    "(?:(?:creator|version)\\b[^\\n]*+\\s*+){0,2}graph\\s*+\\[", "this is a GML graph; " + AS_GRAPH),
            new Foreign(
                    "(?:strict\\s++)?(?:di)?graph\\b\\s*+(?:\"[^\"]*+\"|\\w++)?\\s*+\\{",
                    "this is a Graphviz DOT file; " + AS_GRAPH),
            new Foreign("LEDA\\.GRAPH", "this is a LEDA graph; " + AS_GRAPH),
            new Foreign("dl\\s++n\\s*+=", "this is a UCINET DL file; " + AS_GRAPH),
            new Foreign("\\{\\\\rtf", "this is a rich text (RTF) document; save its table as CSV"),
            new Foreign(
                    "version https://git-lfs", "this is a Git LFS pointer; get the file itself with 'git lfs pull'"));

    private Signatures() {}

    public static boolean isZip(byte[] bytes) {
        return Text.startsWith(bytes, 'P', 'K', 3, 4);
    }

    public static boolean isXml(String text) {
        return XML.matcher(start(text)).lookingAt();
    }

    public static boolean isJson(String text) {
        return JSON.matcher(start(text)).lookingAt();
    }

    static void refuseBinary(byte[] bytes, Input input) {
        if (isZip(bytes)) {
            throw input.error("this is a workbook or a zip archive, not text; save the sheet as CSV, or unpack it");
        }
        if (Text.startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw input.error("this is an old .xls workbook, or one with a password; save the sheet as CSV");
        }
        if (Text.startsWith(bytes, '%', 'P', 'D', 'F', '-')) {
            throw input.error("this is a PDF document; copy its table into a spreadsheet, and save that as CSV");
        }
        if (Text.startsWith(bytes, 0x93, 'N', 'U', 'M', 'P', 'Y')) {
            throw input.error("this is a NumPy array; save it as CSV, with numpy.savetxt");
        }
        if (Text.startsWith(bytes, 'M', 'A', 'T', 'L', 'A', 'B', ' ', '5', '.', '0')) {
            throw input.error("this is a MATLAB file; save the matrix as CSV, with writematrix");
        }
    }

    /** Refuses the known formats of text that have no reader. */
    public static void refuseForeign(String text, Input input) {
        String start = start(text);
        for (Foreign format : FOREIGN) {
            if (format.start().matcher(start).lookingAt()) {
                throw input.error(format.refusal());
            }
        }
    }

    private static String start(String text) {
        return text.substring(0, Math.min(text.length(), LOOKED_AT));
    }
}
