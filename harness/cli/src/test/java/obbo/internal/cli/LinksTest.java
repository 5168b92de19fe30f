package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result folder may come from someone else, with links that lead to the user's own files. */
@DisabledOnOs(OS.WINDOWS)
class LinksTest {
    @TempDir
    Path home;

    private static Map<Path, String> contents(Path place) throws IOException {
        try (Stream<Path> files = Files.walk(place)) {
            return files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(
                            file -> file, file -> Cli.read(file) + file.toFile().lastModified()));
        }
    }

    /** Each place is moved out of the folder and linked to, so that all in it looks like obbo's own. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "best",
                "journal",
                "journal/runs.jsonl",
                "journal/report.lock",
                "journal/plan.json",
                "instances",
                "programs",
                "runs.csv",
                "report.html",
                "manifest.json",
                "iohprofiler"
            })
    void nothingIsWrittenCutOrDeletedThroughALink(String name) throws IOException {
        Programs.write(home);
        Path grid = Grids.write(home, Programs.GRID.replace("instances:", "instances:\n  - towns.csv"));
        Path out = home.resolve("out");
        Grids.run(grid, out, "--allow-commands").ok();
        Object[] export = {"export", out, "--format", "iohprofiler"};
        Cli.obbo(export).ok();
        Path mine = Files.move(
                out.resolve(name), Files.createDirectory(home.resolve("mine")).resolve("linked"));
        Files.createSymbolicLink(out.resolve(name), mine);
        // A last line with no end is what obbo cuts from a journal.
        Cli.write(
                Files.isDirectory(mine) ? mine.resolve("thesis.txt") : mine,
                (name.endsWith("jsonl") ? Cli.read(mine) + "{" : name.endsWith("json") ? Cli.read(mine) : "mine"));
        Map<Path, String> before = contents(mine);
        Cli.write(home.resolve("shelf.sh"), Programs.MISPLACED + "# edited");

        List<Cli.Result> results = List.of(
                Cli.obbo("report", out),
                Cli.obbo(export),
                Grids.run(grid, out, "--allow-commands", "--runs", 4),
                Grids.run(grid, out, "--allow-commands", "--fresh"));

        assertThat(contents(mine)).isEqualTo(before);
        assertThat(results)
                .filteredOn(result -> result.status() != 0)
                .allSatisfy(result -> assertThat(result.refusal()).contains(name + " is a link"));
    }

    @Test
    void theResultFolderItselfMayBeALink() throws IOException {
        Path out = Files.createSymbolicLink(home.resolve("out"), Files.createDirectory(home.resolve("scratch")));
        Grids.run(Grids.write(home, Grids.MIXED), out).ok();
        assertThat(home.resolve("scratch/best")).isNotEmptyDirectory();
    }

    @Test
    void eventsAreNotWrittenThroughALinkEither() throws IOException {
        Path out = home.resolve("out");
        Grids.run(Grids.write(home, Grids.MIXED), out).ok();
        Path mine = Cli.write(home.resolve("thesis.txt"), "mine");
        assertThat(Cli.obbo("report", out, "--events", Files.createSymbolicLink(out.resolve("events.jsonl"), mine))
                        .refusal())
                .contains("is a link");
        assertThat(mine).hasContent("mine");
    }
}
