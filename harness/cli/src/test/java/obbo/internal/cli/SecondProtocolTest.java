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

/** Version 2 of the protocol, spoken by the shell with decimal numbers, as a program in any language could. */
@DisabledOnOs(OS.WINDOWS)
class SecondProtocolTest {
    private static final String ALLOW = "--allow-commands";

    /** Reverses orders of four items. */
    private static final String REVERSE = """
            echo started >> starts.log
            while read -r verb rest; do
              case $verb in
                start) echo 'ready {}' ;;
                end) printf '%s\\n' 'print "bye\\n"' 'done {"versions": {"sh": "1"}}' ;;
                oppose)
                  set -- $rest; shift; answer=opposites
                  while [ $# -gt 0 ]; do answer="$answer $5 $4 $3 $2"; shift 5; done
                  echo "$answer" ;;
              esac
            done
            """;

    /** Tries one order in each generation, and shows it as its population. */
    private static final String STUBBORN = """
            while read -r verb progress spent cost; do
              case $verb in
                start) echo 'ready {}'; echo 'evaluate 0 2 1 3' ;;
                costs) echo "jump $cost 0 2 1 3" ;;
                kept) echo 'evaluate 0 2 1 3' ;;
                end) echo 'done {}' ;;
              esac
            done
            """;

    @TempDir
    Path home;

    private Cli.Result run(String variants) {
        Cli.write(home.resolve("stubborn.sh"), STUBBORN);
        String grid = "{runs: 3, budget: {generations: 6}, instances: [uniform-4], variants: " + variants + "}";
        return Grids.run(Cli.write(home.resolve("grid.yaml"), grid), home.resolve("out"), ALLOW, "--threads", 1);
    }

    private List<String> column(String opposition, String name) {
        return Cli.rows(home.resolve("out/runs.csv")).stream()
                .filter(run -> run.get("opposition").equals(opposition))
                .map(run -> run.get(name))
                .toList();
    }

    @Test
    void anOppositionGivesTheRunsOfTheBuiltInOneFromOneProcess() {
        Cli.write(home.resolve("reverse.sh"), REVERSE);
        run("[{algorithm: ea, population: 3, opposition: reverse}, {algorithm: ea, population: 3, opposition: external, command: sh reverse.sh}]")
                .ok();

        for (String name : List.of("best", "evaluations", "opposites_kept")) {
            assertThat(column("external", name)).hasSize(3).isEqualTo(column("reverse", name));
        }
        assertThat(home.resolve("starts.log")).hasContent("started");
        assertThat(home.resolve("out/prints.log")).content().contains("== Run 3 of external on uniform-4\nbye\n");
        assertThat(Cli.obbo("rerun", home.resolve("out"), "--variant=external", "--run=2", ALLOW)
                        .ok()
                        .err())
                .contains("bye");
        assertThat(Grids.run(home.resolve("out/experiment.yaml"), home.resolve("out"), ALLOW)
                        .ok()
                        .err())
                .contains("Nothing to run");
    }

    @Test
    void anAlgorithmThatJumpsHasGenerationsAndTakesAnOpposition() {
        run("{algorithm: external, protocol: 2, command: sh stubborn.sh, opposition: reverse, jumping-rate: 1}")
                .ok();

        assertThat(column("reverse", "generations")).containsOnly("6");
        assertThat(column("reverse", "opposites_tried")).containsOnly("7");
        assertThat(column("reverse", "evaluations")).containsOnly("14");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$5 $4 $3 $2 | $5 $4 $3 | with 'opposites' and 12 numbers, but wrote 9",
                "$5 $4 $3 $2 | $5 $4 $3 $3 | does not hold each of the numbers 0 to 3 once",
                "$5 $4 $3 $2 | $5 $4 $3 nan | other than finite numbers",
                "answer=opposites | answer=hello | in place of a line that begins with opposites",
                "ready {} | ready { | no JSON follows",
                "ready {} | error \"out of ideas\" | out of ideas"
            })
    void aLineThatBreaksTheProtocolFailsItsRunWithTheCause(String sound, String faulty, String cause) {
        Cli.write(home.resolve("reverse.sh"), REVERSE.replace(sound, faulty));
        assertThat(run("{algorithm: ea, population: 3, opposition: external, command: sh reverse.sh}")
                        .ended(1)
                        .err())
                .contains(cause);
    }
}
