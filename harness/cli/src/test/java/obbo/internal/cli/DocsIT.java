package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each page's {@code sh} blocks in order, in one folder. A block after {@code <!-- file: NAME -->} is written to that file, and one after {@code <!-- output -->} must be part of what the last command printed. Commands that take minutes or need a cluster or the network stand in {@code shell} blocks.
 */
class DocsIT {
    private static final List<String> LINKED = List.of("obbo", "configs", "examples", "harness");
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)(?:^<!-- (?:file: (\\S+)|output) -->\\n+)?^```(\\w*)\\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

    @TempDir
    Path folder;

    @BeforeEach
    void link() throws IOException {
        for (String name : LINKED) {
            Files.createSymbolicLink(folder.resolve(name), Product.ROOT.resolve(name));
        }
    }

    @AfterEach
    void unlink() throws IOException {
        for (String name : LINKED) {
            Files.delete(folder.resolve(name));
        }
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Product.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Product.ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        String text = Files.readString(page);
        LINK.matcher(text)
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
        if (!page.endsWith("README.md")) {
            assertThat(Product.ROOT.resolve("README.md")).content().contains("(docs/" + page.getFileName() + ")");
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsRun(Path page) throws Exception {
        assumeTrue(page.endsWith("README.md") || Boolean.getBoolean("thorough"), "needs -Dthorough");
        assumeFalse(page.endsWith("python.md"), "the Python package's tests run it");
        String printed = "";
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            if (block.group(1) != null) {
                Cli.write(folder.resolve(block.group(1)), block.group(3));
            } else if (block.group().startsWith("<!-- output")) {
                assertThat(printed).containsIgnoringWhitespaces(block.group(3));
            } else if (block.group(2).equals("sh")) {
                Cli.Result result = Product.run(shell(block.group(3)));
                assertThat(result.status()).as(block.group(3) + result.err()).isZero();
                printed = result.out();
            }
        }
    }

    private ProcessBuilder shell(String script) {
        ProcessBuilder builder = new ProcessBuilder("bash", "-ec", script).directory(folder.toFile());
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        builder.environment().merge("PATH", tools.toString(), (path, first) -> first + File.pathSeparator + path);
        builder.environment().remove("OBBO_INSTANCES");
        builder.environment().put("OBBO_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return builder;
    }
}
