package obbo.internal.report.imported;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.problems.text.TextFiles;
import obbo.internal.report.export.IohProfiler;
import obbo.internal.report.results.Observation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What IOHexperimenter, COCO and jMetalPy really wrote. */
@EnabledIfEnvironmentVariable(named = "OBBO_INSTANCES", matches = ".+")
class LoggedResultsTest {
    private static Path results(String name) {
        return Path.of(System.getenv("OBBO_INSTANCES"), "results", name);
    }

    private static List<Observation> read(String name, String indicator) {
        Sources read = new Sources(
                List.of(results(name)),
                new ImportOptions(
                        name.equals("iohanalyzer"), null, null, indicator, null, Tolerances.DEFAULT, Map.of(), false));
        return read.results.stream()
                .flatMap(instance -> instance.cells().stream())
                .flatMap(List::stream)
                .toList();
    }

    private static double[] values(String name, String indicator) {
        return read(name, indicator).stream()
                .mapToDouble(Observation::value)
                .sorted()
                .toArray();
    }

    /** Returns a group of each match in the files below a folder. */
    private static double[] written(String name, String ending, String pattern) {
        return IohProfiler.filesIn(results(name), file -> file.toString().endsWith(ending)).stream()
                .flatMap(file ->
                        Pattern.compile(pattern).matcher(TextFiles.read(file)).results())
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .sorted()
                .toArray();
    }

    private static void assertClose(double[] values, double[] expected, double relative) {
        assertThat(values).isNotEmpty().hasSameSizeAs(expected);
        for (int i = 0; i < values.length; i++) {
            assertThat(values[i]).isCloseTo(expected[i], within(relative * Math.abs(expected[i])));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "iohinspector/SO_Data",
                "iohinspector/test_data",
                "logged/bbob",
                "logged/maxcov",
                "logged/nanattr",
                "logged/nanny",
                "logged/pbo",
                "logged/soft",
                "logged/tiny",
                "logged/walled"
            })
    void valuesAreThoseOfTheIndex(String name) {
        assertClose(values(name, null), written(name, ".json", "\"y\": *([^,}]+)"), 0);
    }

    @ParameterizedTest
    @CsvSource({"coco, 0.05", "iohanalyzer, 1e-5", "logged/v1, 1e-5"})
    void valuesAreThoseOfTheOlderIndexAsFarAsItRounds(String name, double rounding) {
        assertClose(values(name, null), written(name, ".info", "\\d\\|([^,;\\s]+)"), rounding);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bbob", "maxcov", "nanattr", "nanny", "pbo", "tiny", "v1", "walled"})
    void valuesAreThoseThatTheLoggingProgramSaw(String set) {
        // The logger ranks points by their shifted values, in which the last digits of a tiny error are lost.
        assertThat(values("logged/" + set, null))
                .containsExactly(
                        written("logged", "truth.csv", "(?m)^" + set + "(?:,[^,]*){4},([^,]*)"), within(1e-10));
    }

    @Test
    void underAPenaltyTheValueIsTheRawOneOfTheBestPoint() {
        assertClose(values("logged/soft", null), written("logged", "soft-truth.txt", "raw of best (\\S+)"), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"HV", "EP"})
    void jMetalsValuesAreItsRows(String indicator) {
        assertClose(
                values("jmetalpy/QualityIndicatorSummary.csv", indicator),
                written("jmetalpy", ".csv", "(?m)^.*," + indicator + ",(?:.*,)?([^,\\s]+)$"),
                0);
    }
}
