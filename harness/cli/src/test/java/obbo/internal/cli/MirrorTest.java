package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import obbo.api.Experiment;
import obbo.api.problem.Problem;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The control on vectors must let a mirror be credited where one helps, and only there. */
class MirrorTest {
    @TempDir
    Path home;

    private record Negation(String name, Class<double[]> solutionType) implements Opposition<double[]> {
        @Override
        public Opposer<double[]> opposer(Problem<double[]> problem, Settings settings, SplittableRandom random) {
            return (x, opposite) -> Arrays.setAll(opposite, i -> -x[i]);
        }
    }

    private String summary(String variant, double factor) {
        Experiment.of(Cli.write(
                        home.resolve("grid.yaml"),
                        "{runs: 12, controls: true, budget: {evaluations: 6000}, instances: wells, variants: {"
                                + variant + "}}"))
                .problems(new Wells(6, factor))
                .method(new Negation("negation", double[].class))
                .out(home.resolve("out"))
                .warnings(warning -> {})
                .run();
        return Cli.read(home.resolve("out/summary.md"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "algorithm: de, opposition: opposite",
                "algorithm: pso, opposition: opposite",
                "algorithm: de, opposition: negation",
                "algorithm: de, opposition: opposite, opposed: best-0.1"
            })
    void aMirrorThatFindsTheOppositeWellIsCredited(String variant) {
        assertThat(summary(variant, -1)).contains("its gain is due to opposition", "The control gets none of the gain");
    }

    @Test
    void itIsNotIfTheDeepWellLiesElsewhere() {
        assertThat(summary("algorithm: de, opposition: opposite", -1.8)).doesNotContain("due to opposition");
    }

    @Test
    void aPullTowardAPointIsCalledThatAndAMirrorThatScattersIsNot() {
        assertThat(summary("algorithm: de, opposition: quasi-opposite", -1)).doesNotContain("No mirror was found");
        assertThat(summary("algorithm: de, opposition: quasi-reflected", -1))
                .contains("No mirror was found", "pulls toward a point");
    }

    @Test
    void tooSmallAPopulationGetsNoControlAndIsToldSoBeforeTheRuns() {
        List<Object> words = new ArrayList<>(List.of(
                "compare sphere-3 --algorithm pso --opposition opposite --set population=3 --dry-run".split(" ")));
        assertThat(Cli.obbo(Stream.concat(words.stream(), Stream.of("--controls"))
                                .toArray())
                        .ok()
                        .err())
                .contains("opposite gets no control");
        assertThat(Cli.obbo(Stream.concat(words.stream(), Stream.of("--set", "control=matched"))
                                .toArray())
                        .refusal())
                .contains("population");
    }
}
