package obbo.internal.problems.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import obbo.internal.problems.text.Input;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits CSV-like text into rows. Each pass splits it again, since the cells of a large table would not fit in memory. */
record DelimitedText(String text, char delimiter, Input input) {

    DelimitedText {
        String table = Delimiter.DECLARED.matcher(text).lookingAt() ? text.substring(text.indexOf('\n')) : text;
        text = delimiter == ' ' ? table.replaceAll("\\h", " ") : table;
    }

    Stream<Row> rows() {
        CSVParser parser = parser();
        var records = parser.iterator();
        var rows = new Spliterators.AbstractSpliterator<Row>(Long.MAX_VALUE, Spliterator.ORDERED) {
            @Override
            public boolean tryAdvance(Consumer<? super Row> action) {
                int line = (int) parser.getCurrentLineNumber() + 1;
                try {
                    if (!records.hasNext()) {
                        return false;
                    }
                } catch (UncheckedIOException e) {
                    throw input.error(line, "a quotation mark opens a cell and none closes it; remove or close it");
                }
                action.accept(row(line, records.next()));
                return true;
            }
        };
        return StreamSupport.stream(rows, false);
    }

    private CSVParser parser() {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try {
            return CSVParser.parse(text, format);
        } catch (IOException e) {
            throw new AssertionError("a string is always readable", e);
        }
    }

    private Row row(int line, CSVRecord values) {
        Row row = Row.tidied(line, Arrays.asList(values.values()));
        if (delimiter != ' ') {
            return row;
        }
        List<String> words = new ArrayList<>(row.width());
        for (String cell : row.cells()) {
            if (cell.equals("#") && !words.isEmpty()) {
                break;
            }
            if (!cell.isEmpty()) {
                words.add(cell);
            }
        }
        return new Row(line, words);
    }
}
