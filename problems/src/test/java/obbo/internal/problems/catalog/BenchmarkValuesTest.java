package obbo.internal.problems.catalog;

import static obbo.internal.problems.catalog.PublicFilesTest.data;
import static obbo.internal.problems.catalog.PublicFilesTest.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.bbob.BbobProblem;
import obbo.internal.problems.cec.CecFamily;
import obbo.internal.problems.cec.CecProblem;
import obbo.internal.problems.instance.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares with the output of COCO and of the official CEC code, in the folders bbob, cec2017 and cec2022. */
@EnabledIfEnvironmentVariable(named = "OBBO_INSTANCES", matches = ".+")
class BenchmarkValuesTest extends Samples {
    private static final double TOLERANCE = 1e-9;

    /** Returns the k-th check point, whose coordinates are whole numbers within 500 of 0, divided by a number. */
    private static double[] checkPoint(int k, int size, double divisor) {
        return IntStream.rangeClosed(1, size)
                .mapToDouble(j -> ((j * j * (37 + 14 * k) + j * (311 * k + 7) + 101 * k) % 1000 - 500) / divisor)
                .toArray();
    }

    private static double[] near(double[] optimum) {
        return Arrays.stream(optimum).map(x -> 0.99 * x).toArray();
    }

    /** The values end the row. One evaluator measures all the points, so nothing may be left over in its buffers. */
    private static void check(Instance instance, String[] row, double[]... points) {
        ToDoubleFunction<double[]> evaluator = ((VectorProblem) instance.problem()).evaluator();
        for (int i = 0; i < points.length; i++) {
            double expected = Double.parseDouble(row[row.length - points.length + i]);
            assertThat(evaluator.applyAsDouble(points[i]))
                    .as("%s at point %d", instance.ref().name(), i)
                    .isCloseTo(expected, within(TOLERANCE * Math.abs(expected)));
        }
    }

    private Instance bbob(String[] row) {
        Instance instance = named("bbob-f" + row[0] + "-i" + row[1] + "-d" + row[2]);
        assertThat(instance.bestKnown().value()).isEqualTo(Double.parseDouble(row[3]));
        return instance;
    }

    @Test
    void bbobHasCocosValues() throws IOException {
        for (String[] row : rows("bbob/coco-values.tsv")) {
            Instance instance = bbob(row);
            int size = instance.problem().size();
            check(
                    instance,
                    row,
                    new double[size],
                    checkPoint(1, size, 100),
                    checkPoint(2, size, 100),
                    checkPoint(3, size, 100),
                    checkPoint(4, size, 64),
                    near(((BbobProblem) instance.problem()).optimum()));
        }
    }

    @Test
    void bbobHasCocosOptima() throws IOException {
        for (String[] row : rows("bbob/coco-optima.tsv")) {
            double[] listed = Arrays.stream(row[4].split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(((BbobProblem) bbob(row).problem()).optimum())
                    .as(String.join(" ", row))
                    .containsExactly(listed, within(TOLERANCE));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cec2017", "cec2022"})
    void cecHasTheOfficialValues(String suite) throws IOException {
        // Both years are in sight, under the same file names.
        Catalog catalog = catalog(data("cec2017"), data("cec2022"));
        for (String[] row : rows(suite + "/values.tsv")) {
            Instance instance = catalog.load(
                    catalog.find(suite + "-f" + row[0] + "-d" + row[1]).orElseThrow());
            int size = instance.problem().size();
            double[] shift = CecFamily.INSTANCE
                    .dataFiles((CecProblem) instance.problem())
                    .get("shift_data_" + row[0] + ".txt")
                    .lines()
                    .limit(size)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            check(instance, row, new double[size], checkPoint(1, size, 5), checkPoint(2, size, 5), shift, near(shift));
            if (!instance.ref().name().startsWith("cec2017-f9-")) {
                assertThat(instance.bestKnown().value()).isCloseTo(Double.parseDouble(row[5]), within(TOLERANCE));
            }
        }
    }
}
