package obbo.internal.problems.catalog;

import static obbo.internal.problems.catalog.PublicFilesTest.data;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import obbo.internal.problems.instance.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the official data files are found, and refused when they are not sound. */
@EnabledIfEnvironmentVariable(named = "OBBO_INSTANCES", matches = ".+")
class CecFilesTest extends Samples {
    static final String NAME = "cec2017-f11-d10";
    private static final List<String> FILES = List.of("M_11_D10.txt", "shift_data_11.txt", "shuffle_data_11_D10.txt");

    private static String official(String file) throws IOException {
        return Files.readString(data("cec2017/input/" + file));
    }

    /** Returns one function's files, laid out as in the official archive, beside a name that is not UTF-8. */
    static byte[] archive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, StandardCharsets.ISO_8859_1)) {
            zip.putNextEntry(new ZipEntry("CEC17_fast_pow/r\u00e9sum\u00e9.txt"));
            for (String file : FILES) {
                zip.putNextEntry(new ZipEntry("CEC17_fast_pow/input_data/" + file));
                zip.write(utf8(official(file)));
            }
        }
        return bytes.toByteArray();
    }

    private void copyTo(String path) throws IOException {
        for (String file : FILES) {
            write(path + "/" + file, official(file));
        }
    }

    private Instance from(Path root, String name) {
        Catalog catalog = catalog(root);
        return catalog.load(catalog.find(name).orElseThrow());
    }

    @Test
    void aFolderOfAnyNameAndAnArchiveGiveTheSameInstance() throws IOException {
        String digest = from(data("cec2017"), NAME).sha256();
        for (String file : FILES) {
            write("a/input_data/" + file, "\ufeff" + official(file).replaceAll("\r?\n", "\r\n"));
        }
        write("b/CEC17_fast_pow-C++.zip", archive());
        Catalog.dataFiles(from(folder.resolve("b"), NAME)).forEach((file, text) -> write("c/" + file, text));
        for (String root : List.of("a", "b", "c")) {
            assertThat(from(folder.resolve(root), NAME).sha256()).isEqualTo(digest);
        }
    }

    @Test
    void anotherYearsFilesAreNotTaken() throws IOException {
        copyTo("input_data");
        assertThat(catalog(folder).find("cec2022-f11-d10")).isEmpty();
        copyTo("cec2022");
        refused(() -> from(folder, "cec2022-f11-d10"), "shift_data_11.txt", "instances fetch cec2022");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M_11_D10.txt | (?s)\\n.* | '' | cut short: it has 10 of 100 numbers
            M_11_D10.txt | e-01 | e-02 | its numbers are not those of CEC 2017
            M_11_D10.txt | \\. | , | line 1: expected a number
            shift_data_11.txt | e\\+01 | e+00 | its numbers are not those of CEC 2017
            shuffle_data_11_D10.txt | 7 | 5 | its numbers are not those of CEC 2017
            """)
    void damageIsNamedAndASoundCopyIsPreferred(String file, String old, String now, String words) throws IOException {
        copyTo("cec2017");
        write("cec2017/" + file, official(file).replaceFirst(old, now));
        refused(() -> from(folder, NAME), NAME, file, words, "instances fetch cec2017", "--instances");
        write(".cache/cec2017.zip", archive());
        assertThat(from(folder, NAME).bestKnown().value()).isEqualTo(1100);
    }

    @Test
    void aMissingFileAndACutArchiveAreNamed() throws IOException {
        copyTo("a");
        Files.delete(folder.resolve("a/shuffle_data_11_D10.txt"));
        refused(() -> from(folder.resolve("a"), NAME), "shuffle_data_11_D10.txt: this file is missing");
        write("b/cec2017.zip", Arrays.copyOf(archive(), 500));
        refused(() -> from(folder.resolve("b"), NAME), "cec2017.zip: this zip archive is damaged");
    }

    @Test
    void whereNoChecksumIsKnownTheShapeIsCheckedAndTheDigestFollowsTheData() throws IOException {
        write("shift_data_1.txt", official("shift_data_1.txt"));
        write("M_1_D2.txt", "1 0 / 0 1");
        String digest = from(folder, "cec2017-f1-d2").sha256();
        write("M_1_D2.txt", "0 1 / 1 0");
        assertThat(from(folder, "cec2017-f1-d2").sha256()).isNotEqualTo(digest);
        write("M_1_D2.txt", "2 / 0 1 / 1 0");
        refused(() -> from(folder, "cec2017-f1-d2"), "no multiple of 4");

        write("shift_data_11.txt", official("shift_data_11.txt"));
        write("M_11_D50.txt", "1 ".repeat(2500));
        write("shuffle_data_11_D50.txt", "1 ".repeat(50));
        refused(() -> from(folder, "cec2017-f11-d50"), "each number from 1 to 50 once");
    }
}
