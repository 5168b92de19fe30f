package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds examples/flowshop against the packaged jar alone, as docs/plugins.md says. */
final class FlowShopJar {
    static final Path EXAMPLE = Product.ROOT.resolve("examples/flowshop");

    private FlowShopJar() {}

    static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLE.resolve("src/flowshop"))) {
            return files.toList();
        }
    }

    /** Builds flowshop.jar in a folder, from the sources as an edit leaves them. Files in its classes/ are packed too. */
    static Path build(Path folder, UnaryOperator<String> edit) throws IOException {
        Path classes = folder.resolve("classes");
        List<Object> javac =
                new ArrayList<>(List.of("--release", 21, "-Xlint:all", "-Werror", "-cp", Product.JAR, "-d", classes));
        for (Path source : sources()) {
            javac.add(Cli.write(folder.resolve("src").resolve(source.getFileName()), edit.apply(Cli.read(source))));
        }
        tool("javac", javac);
        Path jar = folder.resolve("flowshop.jar");
        tool("jar", List.of("cf", jar, "-C", classes, ".", "-C", EXAMPLE.resolve("resources"), "."));
        return jar;
    }

    static void tool(String name, List<Object> arguments) {
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log, true);
        int status = ToolProvider.findFirst(name)
                .orElseThrow()
                .run(writer, writer, arguments.stream().map(String::valueOf).toArray(String[]::new));
        assertThat(status).as("%s", log).isZero();
    }
}
