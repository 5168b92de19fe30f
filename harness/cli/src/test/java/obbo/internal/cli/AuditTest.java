package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Opposer;
import obbo.api.search.Opposition;
import obbo.api.search.Settings;
import obbo.internal.app.AuditGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
    private static final String FUNCTIONS = "sphere-10 rastrigin-10 ackley-10 alpine-10 ";

    @TempDir
    Path scratch;

    /** An opposition in name only: it halves the way to the centre. */
    public static final class Shrinking implements Opposition<double[]> {
        @Override
        public String name() {
            return "shrinking";
        }

        @Override
        public Class<double[]> solutionType() {
            return double[].class;
        }

        @Override
        public Opposer<double[]> opposer(Problem<double[]> problem, Settings settings, SplittableRandom random) {
            VectorProblem box = VectorProblem.of(problem);
            return (x, opposite) -> Arrays.setAll(opposite, i -> (x[i] + (box.lower(i) + box.upper(i)) / 2) / 2);
        }
    }

    private Path out() {
        return scratch.resolve("out");
    }

    private Cli.Result audit(String words, Object... more) {
        return Cli.obbo(Stream.of(Stream.of("audit", "--out", out()), Stream.of(words.split(" ")), Stream.of(more))
                .flatMap(part -> part)
                .toArray());
    }

    private Map<String, String> answers() {
        Map<String, String> answers = new LinkedHashMap<>();
        Cli.rows(out().resolve("audit.csv")).forEach(row -> answers.put(row.get("check"), row.get("answer")));
        return answers;
    }

    @ParameterizedTest
    @CsvSource({"gwo, biased", "woa, biased", "de --opposition lens, biased", "de, unbiased", "pso, unbiased"})
    void findsCentreBiasWhereThereIsSome(String method, String answer) {
        audit(FUNCTIONS + "--runs 8 --evaluations 5000 --algorithm " + method).ok();
        assertThat(answers()).containsEntry("centre-bias", answer).containsEntry("random-search", "better");
    }

    /** This takes all the usual functions: CMA-ES solves Alpine only unshifted, which among four would leave the answer unclear. */
    @Test
    @EnabledIfSystemProperty(named = "thorough", matches = "true")
    void callsCmaEsUnbiased() {
        audit("--algorithm cma-es --runs 8").ok();
        assertThat(answers()).containsEntry("centre-bias", "unbiased");
    }

    @Test
    void catchesAPluginThatOnlyShrinksTowardTheCentre() {
        Path plugin = scratch.resolve("plugin");
        Cli.write(plugin.resolve("META-INF/services/" + Opposition.class.getName()), Shrinking.class.getName());
        String text = audit(
                        FUNCTIONS + "--runs 8 --evaluations 5000 --algorithm de --opposition shrinking --plugin",
                        plugin)
                .ok()
                .out();
        assertThat(answers()).containsEntry("centre-bias", "biased").containsEntry("twin", "worse");
        assertThat(text).containsIgnoringWhitespaces("Without the opposition, de is unbiased");
        assertThat(Cli.read(out().resolve("report.html"))).contains("\"name\":\"shrinking\"", "\"opposites\":[[");
    }

    @Test
    void oppositionBasedDeLosesToItsControlAndIsJudgedOnShiftedFunctionsAlone() {
        String text = audit(FUNCTIONS
                        + "--evaluations 5000 --algorithm de --opposition opposite --set bounds=domain-then-population")
                .ok()
                .out();
        assertThat(answers().keySet()).containsExactly("twin", "control", "centre-bias", "random-search", "strongest");
        assertThat(answers()).containsEntry("control", "worse");
        assertThat(Cli.read(out().resolve("summary.md"))).containsPattern("No such test was made of .*random-search");
        assertThat(text).contains("1. Does the opposition help", "5. Does it keep up");
        List<Map<String, String>> verdicts = Cli.rows(out().resolve("verdicts.csv"));
        assertThat(verdicts).allMatch(row -> row.get("instances").equals("4"));
        assertThat(verdicts.stream().map(row -> row.get("ratio")))
                .containsExactlyElementsOf(Cli.rows(out().resolve("audit.csv")).stream()
                        .filter(row -> !row.get("check").equals("centre-bias"))
                        .map(row -> row.get("ratio"))
                        .toList());
        assertThat(Cli.rows(out().resolve("runs.csv")))
                .filteredOn(row -> row.get("instance").endsWith("-unshifted"))
                .hasSize(4 * 2 * AuditGrid.RUNS);
    }

    @Test
    void leavesOutTheChecksThatDoNotApply() {
        String text = audit("--opposition cw --runs 3 --evaluations 2000").ok().out();
        assertThat(answers().keySet()).containsExactly("twin", "control", "random-search", "strongest");
        assertThat(text).containsIgnoringWhitespaces("Each move that chained-lk weighs counts as an evaluation");
        audit("sphere-3 --algorithm cma-es --runs 3 --evaluations 500").ok();
        assertThat(answers().keySet()).containsExactly("centre-bias", "random-search");
    }

    @Test
    void probesCentreBiasOnTheTestFunctionsWhateverTheInstances() {
        audit("bbob-f8-i1-d2 --algorithm gwo --runs 2 --evaluations 3000").ok();
        assertThat(answers()).containsEntry("centre-bias", "biased");
        assertThat(Cli.rows(out().resolve("summary.csv")))
                .allMatch(row -> row.get("instance").equals("bbob-f8-i1-d2"));
    }

    @Test
    void shardsResumesAndReplaysLikeAnyGrid() {
        String words = "sphere-3 step-3 --algorithm woa --opposition dynamic --runs 3 --evaluations 300";
        audit(words + " --shard 0/2").ok();
        audit(words + " --shard 1/2").ok();
        assertThat(audit(words).ok().err()).contains("Nothing to run");
        Cli.obbo("rerun", out(), Cli.rows(out().resolve("runs.csv")).getLast().get("id"))
                .ok();
        Path again = scratch.resolve("again");
        Cli.obbo("run", out().resolve("experiment.yaml"), "--out", again).ok();
        assertThat(Cli.deterministicFiles(again)).isEqualTo(Cli.deterministicFiles(out()));
        assertThat(again.resolve("audit.csv")).hasSameTextualContentAs(out().resolve("audit.csv"));

        Cli.obbo("compare", "sphere-3", "--runs", 2, "--generations", 2, "--out", again)
                .ok();
        assertThat(again.resolve("audit.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sphere-3 | name the method to audit",
                "--algorithm gwo,woa | algorithm takes one value",
                "--algorithm gwo --generations 50 | use --evaluations",
                "--algorithm gwo --read shift=false | leave out 'shift'",
                "--algorithm gwo --opposition cw | does not fit",
                "--algorithm gow | did you mean 'gwo'"
            })
    void refusesWhatItCannotAudit(String words, String message) {
        assertThat(audit(words).refusal()).contains(message);
        assertThat(out()).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramGoesByItsScriptsNameAndIsToldWhyTwoQuestionsAreMissing() {
        Cli.write(scratch.resolve("still.sh"), "read -r task; while echo 1 1 && read -r cost; do :; done");
        String text = audit(
                        "sphere-2 --runs 2 --evaluations 50 --allow-commands --algorithm external --set",
                        "command=sh " + scratch.resolve("still.sh"))
                .ok()
                .out();
        assertThat(text)
                .containsIgnoringWhitespaces("not asked, since still.sh is a program")
                .doesNotContain("external");
    }
}
