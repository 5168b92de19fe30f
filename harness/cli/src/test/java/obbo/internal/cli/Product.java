package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A process of the packaged product, with its output in temporary files. */
record Product(Process process, Path out, Path err) implements AutoCloseable {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path JAR = ROOT.resolve("harness/cli/target/obbo.jar");

    /** Returns the command that starts the jar on the test's JDK, with options under which a short process ends soonest. */
    static List<String> java(List<String> options, Object... arguments) {
        return bareJava(
                Stream.concat(FastJvm.OPTIONS.stream(), options.stream()).toList(), arguments);
    }

    /** Returns that command with the given options alone. */
    static List<String> bareJava(List<String> options, Object... arguments) {
        return command(options, List.of("-jar", JAR.toString()), arguments);
    }

    /** Returns the command that starts a user's class or source file, with the jar and some more on the class path. */
    static List<String> program(List<Path> classPath, Object... mainAndArguments) {
        String joined = Stream.concat(Stream.of(JAR), classPath.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        return command(FastJvm.OPTIONS, List.of("-cp", joined), mainAndArguments);
    }

    private static List<String> command(List<String> options, List<String> code, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(code);
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return command;
    }

    /** A class-data archive, made when it is first needed, and no optimising compiler. They halve a short process's time. */
    private static final class FastJvm {
        static final List<String> OPTIONS = List.of(
                "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xlog:disable", "-XX:SharedArchiveFile=" + archive());

        private static Path archive() {
            try {
                Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "classes");
                Path archive = folder.resolve("classes.jsa");
                run(bareJava(
                                List.of("-XX:TieredStopAtLevel=1", "-XX:ArchiveClassesAtExit=" + archive),
                                "compare",
                                "burma14",
                                "--runs=2",
                                "--generations=2",
                                "--out",
                                folder.resolve("out")))
                        .ok();
                return archive;
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    static Product start(ProcessBuilder builder) throws IOException {
        Path out = Files.createTempFile("obbo", ".out");
        Path err = Files.createTempFile("obbo", ".err");
        return new Product(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    }

    static Cli.Result run(ProcessBuilder builder) throws IOException, InterruptedException {
        try (Product product = start(builder)) {
            return product.await();
        }
    }

    static Cli.Result run(List<String> command) throws IOException, InterruptedException {
        return run(new ProcessBuilder(command));
    }

    Cli.Result await() throws InterruptedException {
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the process ends").isTrue();
        return new Cli.Result(process.exitValue(), Cli.read(out), Cli.read(err));
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly();
        Files.deleteIfExists(out);
        Files.deleteIfExists(err);
    }
}
