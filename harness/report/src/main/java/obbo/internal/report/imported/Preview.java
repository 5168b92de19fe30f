package obbo.internal.report.imported;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;
import org.apache.commons.lang3.StringUtils;

/** Shows the first rows of a table as they were cut into cells. */
final class Preview {
    private static final int ROWS = 5;
    private static final int COLUMNS = 8;
    private static final int CELL = 16;

    private Preview() {}

    static String of(Stream<Row> table) {
        List<Row> rows = table.limit(ROWS).toList();
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        List<String> lines = new ArrayList<>();
        for (Row row : rows) {
            lines.add(IntStream.range(0, Math.min(width, COLUMNS))
                    .mapToObj(column -> StringUtils.rightPad(
                            cell(row, column),
                            rows.stream()
                                    .mapToInt(each -> cell(each, column).length())
                                    .max()
                                    .orElse(0)))
                    .collect(
                            Collectors.joining(" | ", "  ", width > COLUMNS ? " | " + (width - COLUMNS) + " more" : ""))
                    .stripTrailing());
        }
        return String.join("\n", lines);
    }

    private static String cell(Row row, int column) {
        return StringUtils.abbreviate(row.cell(column), CELL);
    }
}
