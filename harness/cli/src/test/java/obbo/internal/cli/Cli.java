package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs commands inside the test's JVM, and reads what they wrote. */
final class Cli {
    private static final List<String> DETERMINISTIC = List.of(
            "runs.csv",
            "summary.csv",
            "comparisons.csv",
            "verdicts.csv",
            "pairs.csv",
            "bases.csv",
            "instances.csv",
            "curves.csv",
            "summary.md",
            "tables.tex",
            "experiment.yaml");

    private Cli() {}

    record Result(int status, String out, String err) {
        Result ok() {
            return ended(0);
        }

        Result ended(int expected) {
            assertThat(status).as("exit status after:%n%s%n%s", out, err).isEqualTo(expected);
            return this;
        }

        /** Checks that the input was refused with a message alone, and returns it. */
        String refusal() {
            ended(2);
            assertThat(err).doesNotContain("\tat ");
            return err;
        }
    }

    static Result obbo(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.commandLine(words)
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(words);
        return new Result(status, out.toString(), err.toString());
    }

    static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a CSV file that has no quoted cells. */
    static List<Map<String, String>> rows(Path file) {
        List<String> lines = read(file).lines().toList();
        String[] header = lines.getFirst().split(",");
        return lines.stream()
                .skip(1)
                .<Map<String, String>>map(line -> {
                    String[] cells = line.split(",", -1);
                    Map<String, String> row = new TreeMap<>();
                    for (int i = 0; i < header.length; i++) {
                        row.put(header[i], cells[i]);
                    }
                    return row;
                })
                .toList();
    }

    /** Returns the files that must be the same however the runs were made, by name. */
    static Map<String, String> deterministicFiles(Path folder) {
        Map<String, String> files = new TreeMap<>();
        DETERMINISTIC.forEach(name -> files.put(name, read(folder.resolve(name))));
        try (Stream<Path> best = Files.walk(folder.resolve("best"))) {
            best.filter(Files::isRegularFile)
                    .forEach(file -> files.put(folder.relativize(file).toString(), read(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }
}
