package obbo.internal.problems.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import obbo.api.problem.VectorProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A few of COCO's values, so that the functions are checked even without its tables. */
class BbobOriginTest extends Samples {
    @ParameterizedTest
    @CsvSource({
        "2, 6724326.5015000748",
        "7, 837.5656321366514",
        "10, 12956440.267081909",
        "15, 1307.1729850456413",
        "21, 107.72655268574587",
        "24, 241.3056330759008"
    })
    void theValueAtTheOriginIsCocos(int function, double value) {
        VectorProblem problem =
                (VectorProblem) named("bbob-f" + function + "-i1-d10").problem();
        assertThat(problem.cost(new double[10])).isCloseTo(value, within(1e-9 * Math.abs(value)));
    }
}
