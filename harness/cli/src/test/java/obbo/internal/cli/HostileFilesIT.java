package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Small files that stand for huge ones are refused with their cause in a heap of 256 MB, and never by running out of it. */
@Timeout(value = 2, unit = TimeUnit.MINUTES)
class HostileFilesIT {
    private static final String SHEET = "<worksheet><sheetData>";

    @TempDir
    Path folder;

    @Test
    void resultsThatOutgrowTheHeapAreRefusedBeforeTheyAreHeld() throws Exception {
        Path file = Cli.write(folder.resolve("t.csv"), "instance,algorithm,seed,value" + "\np,GA,1,2".repeat(300_000));
        assertThat(Product.run(Product.java(List.of("-Xmx48m"), "analyze", file, "--out", folder.resolve("out")))
                        .refusal())
                .contains("300,000 rows need more than Java's heap");
    }

    private String refusal(String command, Path file) throws Exception {
        String message =
                Product.run(Product.java(List.of("-Xmx256m"), command, file)).refusal();
        assertThat(message).doesNotContain("heap");
        return message;
    }

    private String refusal(String text) throws Exception {
        return refusal("eval", Cli.write(folder.resolve("file.txt"), text));
    }

    /** Writes a workbook whose sheet is a start, a piece many times over, and an end. */
    private Path workbook(String start, String piece, int times, String end) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='s' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>");
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(start.getBytes(StandardCharsets.UTF_8));
            byte[] bytes = piece.getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i < times; i++) {
                zip.write(bytes);
            }
            zip.write(end.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    private static String entities(String root) {
        return "<!DOCTYPE " + root + " [<!ENTITY e0 'ha'>"
                + IntStream.range(1, 12)
                        .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                        .collect(Collectors.joining())
                + "]>";
    }

    @Test
    void deepNesting() throws Exception {
        assertThat(refusal("[".repeat(3_000_000))).contains("nested more than");
        assertThat(refusal("{\"a\":".repeat(1_000_000))).contains("nested more than");
        assertThat(refusal("<graphml>" + "<data>".repeat(1_000_000))).contains("levels of nested elements");
        assertThat(refusal("eval", workbook(SHEET, "<a>".repeat(1000), 30_000, "")))
                .contains("nested");
    }

    @Test
    void entitiesAreNeitherExpandedNorFetched() throws Exception {
        assertThat(refusal(entities("graphml") + "<graphml><graph><node id='&e11;'/></graph></graphml>"))
                .contains("declares entities");
        Path secret = Cli.write(folder.resolve("secret.txt"), "swordfish");
        assertThat(refusal("<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><graphml>&e;</graphml>"))
                .doesNotContain("swordfish");
        assertThat(refusal(
                        "eval",
                        workbook(
                                entities("worksheet") + SHEET,
                                "<row r='1'><c r='A1' t='str'><v>&e11;</v></c></row>",
                                1,
                                "</sheetData></worksheet>")))
                .contains("damaged");
    }

    @Test
    void archivesAndTablesThatExpand() throws Exception {
        String end = "</sheetData></worksheet>";
        Path sound = workbook(SHEET, "<row r='1'><c r='A1'><v>0.5</v></c><c r='B1'><v>0</v></c></row>", 2, end);
        assertThat(Cli.obbo("eval", sound).ok().err())
                .as("the same workbook at a usual size")
                .contains("2 points");
        assertThat(refusal("eval", workbook(SHEET, " ".repeat(1 << 20), 300, end)))
                .contains("unpacks to more than");
        assertThat(refusal("eval", workbook(SHEET, "<row r='1'><c r='XFD1'><v>1</v></c></row>", 100_000, end)))
                .contains("far more room");
        assertThat(refusal("["
                        + IntStream.range(0, 100_000)
                                .mapToObj(i -> "{\"k" + i + "\":1}")
                                .collect(Collectors.joining(","))
                        + "]"))
                .contains("different keys");
    }

    @Test
    void aGridOfAMillionValues() throws Exception {
        String list = "[" + "1,".repeat(91_000) + "]";
        String grid = "instances: [burma14]\nvariants:\n" + ("  - population: " + list + "\n").repeat(11);
        assertThat(refusal("run", Cli.write(folder.resolve("grid.yaml"), grid))).contains("1000000 values at most");
    }
}
