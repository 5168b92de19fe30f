package obbo.internal.cli;

import static obbo.internal.cli.Cli.obbo;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, misuse, and the files that describe the commands and the settings. */
class UsageTest {
    private static final Path ROOT = Path.of("../..");

    static Stream<String> commands() {
        return Main.commandLine().getSubcommands().keySet().stream().filter(name -> !name.equals("help"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpTheCommonOptionsAndAPlaceInTheManual(String name) {
        assertThat(obbo(name, "--help").ok().out())
                .startsWith("Usage: obbo " + name)
                .contains("--plugin", "--quiet")
                .containsPattern("Examples?: .*obbo " + name);
        assertThat(Cli.read(ROOT.resolve("docs/commands.md"))).contains("`obbo " + name);
        assertThat(Main.commandLine()
                        .getSubcommands()
                        .get(name)
                        .getCommandSpec()
                        .options())
                .as("--help is the one place that explains each option")
                .allSatisfy(option -> assertThat(option.hidden() || option.description().length > 0)
                        .isTrue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"findings-start.yaml", "findings/start.yaml"})
    void aGridOfTheFindingsIsFoundUnderItsReleasedPathToo(String path) {
        assertThat(obbo("run", ROOT.resolve("configs").resolve(path), "--dry-run")
                        .ok()
                        .out())
                .contains("findings-start");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rn | did you mean 'run'?
            --quiet eval gr17 | options come after the command
            run | Missing required parameter
            run nowhere.yaml | nowhere.yaml: no such file
            compare gr17 --thread 2 | --threads
            compare gr17 --threads 0 | --threads is '0'
            compare gr17 --set population | KEY=VALUE
            eval gr17 --instances nowhere | nowhere does not exist
            instances --kind colouring | did you mean 'coloring'?
            """)
    void misuseEndsWithStatusTwoAndNoResult(String command, String message) {
        Cli.Result result = obbo((Object[]) command.split(" "));
        assertThat(result.refusal()).contains(message);
        assertThat(result.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"schema, configs/grid.schema.json", "settings, docs/settings.md"})
    void generatedFilesAreUpToDate(String command, String file) {
        assertThat(Cli.read(ROOT.resolve(file)))
                .as("%s is out of date; make it again with: ./obbo %s > %s", file, command, file)
                .isEqualTo(obbo(command).ok().out());
    }

    @Test
    void withNoCommandItListsThem() {
        assertThat(obbo().refusal())
                .contains(commands().toList())
                .containsPattern("Run an experiment:\\s+run .*\\s+compare .*\\s+rerun ");
    }
}
