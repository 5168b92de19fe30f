package obbo.internal.problems.catalog;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import obbo.internal.problems.text.Decimals;

/** Writes .xlsx files. */
final class Workbooks {
    private Workbooks() {}

    /** Takes each sheet as CSV with " / " for line breaks. What looks like a number is stored as one. */
    static byte[] of(String... sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            for (int i = 0; i < sheets.length; i++) {
                fill(
                        workbook.newWorksheet("Sheet " + (i + 1)),
                        sheets[i].replace(" / ", "\n").lines().toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(org.dhatim.fastexcel.Worksheet sheet, List<String> rows) {
        for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                double number = Decimals.parse(cells[column]);
                if (!Double.isNaN(number)) {
                    sheet.value(row, column, number);
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }
}
