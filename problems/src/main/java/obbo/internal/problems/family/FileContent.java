package obbo.internal.problems.family;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import obbo.internal.problems.sheet.DataTable;
import obbo.internal.problems.sheet.JsonRows;
import obbo.internal.problems.sheet.Rows;
import obbo.internal.problems.sheet.Workbook;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Lines;
import obbo.internal.problems.text.MatrixMarket;
import obbo.internal.problems.text.Signatures;
import obbo.internal.problems.text.Text;
import org.jspecify.annotations.Nullable;

/** A file that is being read as an instance. It is decoded, and split into a table, once and only when asked for. */
public final class FileContent {
    private static final int LINES_LOOKED_AT = 1000;

    private static final Pattern ATTRIBUTED_EDGE = Pattern.compile("(?m)^(\\S++ \\S++) \\{'.*}$");

    private final byte[] bytes;
    private final Input input;
    private @Nullable Text text;
    private @Nullable Rows rows;
    private @Nullable DataTable table;

    public FileContent(byte[] bytes, Input input) {
        this.bytes = bytes;
        this.input = input;
    }

    public byte[] bytes() {
        return bytes;
    }

    public Input input() {
        return input;
    }

    public String text() {
        if (text == null) {
            text = Text.decode(bytes, input);
            if (text.content().isBlank()) {
                throw input.error("the file is empty");
            }
            Signatures.refuseForeign(text.content(), input);
        }
        return text.content();
    }

    /** Tells whether the file is text that passes a test. */
    public boolean isText(Predicate<String> test) {
        return !Signatures.isZip(bytes) && test.test(text());
    }

    /** Returns the rows of a workbook, of JSON, or of delimited text. */
    public Rows rows() {
        if (rows == null) {
            if (isText(Signatures::isXml) || isText(MatrixMarket::recognises)) {
                throw input.error(
                        "this file says itself what it holds, and it is no such table; remove the option 'format'");
            }
            rows = Signatures.isZip(bytes)
                    ? Workbook.rows(bytes, input)
                    : isText(Signatures::isJson)
                            ? JsonRows.of(text(), input)
                            : Rows.ofText(withoutAttributes(text()), input);
        }
        return rows;
    }

    /** Empties the dictionary that NetworkX puts after each edge, since its commas and spaces would split it into cells. */
    private String withoutAttributes(String content) {
        if (!ATTRIBUTED_EDGE.matcher(content).lookingAt()) {
            return content;
        }
        input.warn("the edges' attributes are ignored");
        return ATTRIBUTED_EDGE.matcher(content).replaceAll("$1 {}");
    }

    public DataTable table() {
        if (table == null) {
            table = DataTable.of(rows(), input);
        }
        return table;
    }

    /**
     * Tells whether a line near the top passes a test, which gets the cursor at the start of each.
     */
    public boolean hasEarlyLine(Predicate<Lines> test) {
        if (Signatures.isZip(bytes)) {
            return false;
        }
        Lines lines = new Lines(text(), input);
        for (int count = 0; count < LINES_LOOKED_AT && lines.next(); count++) {
            if (test.test(lines)) {
                return true;
            }
        }
        return false;
    }

    /** Warns if the encoding was a guess and one of the user's names depends on it. */
    public void warnOfGuessedEncoding(List<String> names) {
        if (text != null && text.guessed()) {
            names.stream()
                    .filter(name -> name.chars().anyMatch(c -> c > 0x7f))
                    .findFirst()
                    .ifPresent(name -> input.warn("it is not UTF-8 and was read as windows-1252; if names such as "
                            + Input.quote(name) + " look wrong, set 'encoding' or save it as UTF-8"));
        }
    }
}
