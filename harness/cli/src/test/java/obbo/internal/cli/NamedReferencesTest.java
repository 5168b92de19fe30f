package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Twins and controls that the user names, where obbo cannot know them. */
class NamedReferencesTest {
    private static final String GRID = """
   runs: 8
   budget: {evaluations: 1000}
   instances: [uniform-20, uniform-25]
   variants:
     - {label: usual, algorithm: bbo}
     - {label: mine, algorithm: ea, population: 2, against: {twin: plain, control: blind}}
     - {label: plain, algorithm: ea}
     - {label: blind, algorithm: random-search}
   """;

    @TempDir
    Path home;

    private List<String> verdicts(Path out) {
        return Cli.rows(out.resolve("verdicts.csv")).stream()
                .map(row ->
                        String.join(" ", row.get("variant"), row.get("role"), row.get("reference"), row.get("verdict")))
                .toList();
    }

    @Test
    void theyAreJudgedAndKeptButEarnNoCredit() {
        Path out = home.resolve("out");
        String text = Grids.run(Grids.write(home, GRID), out).ok().out();
        assertThat(verdicts(out)).contains("mine twin plain better", "mine control blind better");
        assertThat(text)
                .containsIgnoringWhitespaces(
                        "Against their twins, mine gives shorter tours. Against their controls, mine gives shorter tours.");
        Grids.run(out.resolve("experiment.yaml"), home.resolve("again")).ok();
        Cli.obbo("merge", out, "--out", home.resolve("merged")).ok();
        for (String other : List.of("again", "merged")) {
            assertThat(Cli.deterministicFiles(home.resolve(other))).isEqualTo(Cli.deterministicFiles(out));
        }
    }

    @Test
    void anotherVariantsMatchedControlEarnsNoCreditEither() {
        String grid = GRID.replace("algorithm: random-search", "opposition: cw, control: matched")
                .replace("population: 2,", "population: 2, opposition: cw,");
        assertThat(Grids.run(Grids.write(home, grid), home.resolve("out")).ok().out())
                .doesNotContain("due to opposition");
        assertThat(verdicts(home.resolve("out"))).contains("mine twin plain better", "mine control blind better");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
   {twin: plian}                 | the twin 'plian' is not a variant; did you mean 'plain'?
   {twin: mine}                  | cannot differ from 'mine' itself
   {twin: plain, control: plain} | cannot be both the twin and the control
   {rival: plain}                | 'against' has no key 'rival'
   plain                         | as in 'against: {twin: LABEL, control: LABEL}'
   """)
    void aMistakeIsNamedWithItsLine(String against, String message) {
        assertThat(Grids.run(
                                Grids.write(home, GRID.replace("{twin: plain, control: blind}", against)),
                                home.resolve("out"))
                        .refusal())
                .contains("grid.yaml:6", message);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anAuditSwitchesOffAProgramsOwnOpposition() {
        Path script = Cli.write(
                home.resolve("mine.sh"),
                "read -r task; echo -90 -90; read -r cost; case $task in *true*) echo 0 0; read -r cost;; esac");
        Path out = home.resolve("out");
        String text = Cli.obbo(
                        "audit",
                        "sphere-2",
                        "--runs=6",
                        "--evaluations=50",
                        "--allow-commands",
                        "--out",
                        out,
                        "--algorithm=external",
                        "--set",
                        "command=sh " + script,
                        "--set",
                        "parameters.jump=true",
                        "--twin",
                        "parameters.jump=false")
                .ok()
                .out();
        assertThat(text)
                .containsIgnoringWhitespaces("mine.sh beats parameters.jump=false")
                .containsIgnoringWhitespaces("The question on the control is not asked");
        assertThat(Cli.rows(out.resolve("audit.csv")).stream().map(row -> row.get("check")))
                .containsExactly("twin", "centre-bias", "random-search", "strongest");
        Cli.obbo("run", out.resolve("experiment.yaml"), "--out", home.resolve("again"), "--allow-commands")
                .ok();
        assertThat(home.resolve("again/audit.csv")).hasSameTextualContentAs(out.resolve("audit.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   --algorithm=de --opposition=lens --twin=population=9 | obbo makes the twin of lens itself
   --algorithm=de --twin=population=50                  | cannot differ from
   --algorithm=de --twin=jump=false                     | has no setting 'jump'
   """)
    void aTwinThatIsNoneIsRefused(String flags, String message) {
        assertThat(Cli.obbo((Object[]) ("audit sphere-2 --dry-run " + flags).split(" "))
                        .refusal())
                .contains(message);
    }
}
