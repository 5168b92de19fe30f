package obbo.internal.problems.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.instance.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void decodesEveryUsualEncoding(String charset, boolean marked) throws IOException {
        String saved = (marked ? Character.toString(0xfeff) : "") + "name: Köln €\r\nruns: 2\rseed: 1\n";
        Path file = Files.write(folder.resolve("f"), saved.getBytes(Charset.forName(charset)));
        List<String> warnings = new ArrayList<>();
        assertThat(TextFiles.read(file, 1000, warnings::add)).isEqualTo("name: Köln €\nruns: 2\nseed: 1\n");
        assertThat(warnings).hasSize(charset.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void aStrayByteLeavesTheOtherLettersAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "Köln 𝛑\n");
        Files.writeString(file, "Köln", Charset.forName("windows-1252"), StandardOpenOption.APPEND);
        assertThat(TextFiles.read(file)).isEqualTo("Köln 𝛑\nKöln");
    }

    @Test
    void refusesWhatIsNotText() throws IOException {
        refused(folder, "folder");
        refused(folder.resolve("gone"), "no such file");
        refused(Files.write(folder.resolve("a.xlsx"), new byte[] {'P', 'K', 3, 4}), "CSV");
        refused(Files.writeString(folder.resolve("b"), "some text\nand then\0 more"), "line 2");
        refused(Files.write(folder.resolve("c.gz"), new byte[] {0x1f, (byte) 0x8b, 8}), "gzip");
    }

    @Test
    void refusesAHugeFileUnread() throws IOException {
        Path file = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1L);
        }
        refused(file, "limit of 256 MiB");
        Path small = Files.writeString(folder.resolve("small"), "12345");
        assertThat(TextFiles.read(small, 5, warning -> {})).isEqualTo("12345");
        assertThatThrownBy(() -> TextFiles.read(small, 4, warning -> {})).hasMessageContaining("limit of 4 bytes");
    }

    @Test
    void refusesGzipThatExpandsToGigabytes() throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(member)) {
            out.write(new byte[16 << 20]);
        }
        Path file = Files.createFile(folder.resolve("bomb.gz"));
        for (int i = 0; i < 512; i++) {
            Files.write(file, member.toByteArray(), StandardOpenOption.APPEND);
        }
        refused(file, "unpacks to more than the limit");
    }

    @Test
    void readsNumbersExactlyAsTheJdkDoes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            String text = (random.nextLong() >> random.nextInt(64)) + "." + (random.nextInt() >>> random.nextInt(1, 32))
                    + (i % 2 == 0 ? "" : "E" + random.nextInt(-30, 30));
            assertThat(Decimals.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1e", "1e+", "e5", "1.2.3", "1f", "0x10", "NaN", "Infinity", "1e999", "1,5"})
    void takesNothingElseForANumber(String text) {
        assertThat(Decimals.parse(text)).isNaN();
    }

    private static void refused(Path file, String words) {
        assertThatThrownBy(() -> TextFiles.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), words);
    }
}
