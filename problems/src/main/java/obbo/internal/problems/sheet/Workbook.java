package obbo.internal.problems.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an .xlsx file. A formula counts by the value that was saved with it. */
public final class Workbook {
    /** Joins a row's cells while it is held. {@link Row#tidy} leaves none in a cell. */
    private static final String SEPARATOR = "\n";

    private record HeldRow(int number, String cells) {}

    private static final int DEEPEST = 100;

    /** Follows the depth of XML by its brackets alone, since the library's parser sets no limit. */
    private static final class Nesting {
        private int depth;
        private int deepest;
        private byte previous;

        int deepestAfter(byte[] block, int count) {
            for (int i = 0; i < count; i++) {
                if (previous == '<' && Character.isLetter(block[i])) {
                    depth++;
                    deepest = Math.max(deepest, depth);
                } else if ((previous == '<' && block[i] == '/') || (previous == '/' && block[i] == '>')) {
                    depth = Math.max(0, depth - 1);
                }
                previous = block[i];
            }
            return deepest;
        }
    }

    private final Input input;

    /** How many more characters the cells may take. One string can fill many cells, and one cell can lie far to the right. */
    private long room;

    private Workbook(Input input) {
        this.input = input;
    }

    public static Rows rows(byte[] bytes, Input input) {
        Workbook reader = new Workbook(input);
        List<HeldRow> rows;
        try {
            reader.room = Math.min(Limits.FILE_BYTES, (1 << 20) + 10 * reader.unpackedSize(bytes));
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
                rows = reader.read(reader.sheet(workbook));
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) { // The library throws whatever a damaged part leads it to.
            throw input.error("this workbook is damaged or cut short; save it again, or save the sheet as CSV");
        }
        input.numberBy("row");
        return Rows.ofSheet(
                () -> rows.stream()
                        .map(row -> new Row(row.number(), List.of(row.cells().split(SEPARATOR, -1)))),
                input);
    }

    /** Unpacks every part without keeping it, since the sizes that an archive states may be false. */
    private long unpackedSize(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            if (zip.getEntry("[Content_Types].xml") == null
                    || Collections.list(zip.getEntries()).stream()
                            .noneMatch(part -> part.getName().matches("xl/workbook\\d*\\.xml"))) {
                throw input.error(
                        "this zip archive is no .xlsx workbook; unpack it, or save the sheet as .xlsx or CSV");
            }
            byte[] block = new byte[1 << 16];
            long size = 0;
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
                    Nesting nesting = new Nesting();
                    for (int count = in.read(block); count >= 0; count = in.read(block)) {
                        size += count;
                        if (part.getName().matches(".*\\.(xml|rels)") && nesting.deepestAfter(block, count) > DEEPEST) {
                            throw input.error(
                                    "its XML is nested more than " + DEEPEST + " levels deep, as no spreadsheet's is");
                        }
                        if (size > Limits.FILE_BYTES) {
                            throw input.error(
                                    "it unpacks to more than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
                        }
                    }
                    if (in.getChecksum().getValue() != part.getCrc()) {
                        throw new IOException("wrong checksum");
                    }
                }
            }
            return size;
        }
    }

    private Sheet sheet(ReadableWorkbook workbook) throws IOException {
        List<Sheet> all = workbook.getSheets().toList();
        Optional<String> wanted = input.option("sheet");
        if (wanted.isPresent()) {
            return all.stream()
                    .filter(sheet -> sheet.getName()
                            .toLowerCase(Locale.ROOT)
                            .equals(wanted.get().toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .orElseThrow(
                            () -> input.error("it has no sheet " + Input.quote(wanted.get()) + ", only " + names(all)));
        }
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : all) {
            try (var rows = sheet.openStream()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && rows.anyMatch(
                                row -> row.stream().anyMatch(cell -> !text(cell).isBlank()))) {
                    filled.add(sheet);
                }
            }
        }
        if (filled.size() != 1) {
            throw input.error(
                    filled.isEmpty()
                            ? "every sheet that it shows is empty"
                            : "it has the sheets " + names(filled) + "; pick one, as with "
                                    + Input.setting("sheet", filled.getFirst().getName()));
        }
        return filled.getFirst();
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream()
                .limit(20)
                .map(sheet -> Input.quote(sheet.getName()))
                .collect(Collectors.joining(", "));
    }

    private List<HeldRow> read(Sheet sheet) throws IOException {
        List<HeldRow> held = new ArrayList<>();
        try (var rows = sheet.openStream()) {
            rows.forEach(cells -> {
                // Rows without a number of their own follow each other.
                int number = Math.max(
                        cells.getRowNum(), held.isEmpty() ? 1 : held.getLast().number() + 1);
                List<String> texts = cells.stream().map(Workbook::text).toList();
                room -= texts.stream().mapToLong(text -> text.length() + 1L).sum();
                if (room < 0) {
                    throw input.error(
                            "its cells spread over far more room than the file takes; copy the table alone into a new workbook");
                }
                Row row = Row.tidied(number, texts);
                if (row.width() > 0) {
                    held.add(new HeldRow(number, String.join(SEPARATOR, row.cells())));
                }
            });
        }
        return held;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        // Excel stores 0.1 as 0.10000000000000001, and the shortest spelling is what the user typed.
        double number = cell.getValue() instanceof BigDecimal value ? value.doubleValue() : Double.NaN;
        return Double.isFinite(number) ? Numbers.exact(number) : cell.getText();
    }
}
