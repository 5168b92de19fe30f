package obbo.internal.experiment.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import obbo.internal.problems.util.Resources;

/** The software and the machine that last added runs to a result folder. */
public record Environment(String version, String jdk, String system, String processor, int cores) {
    public static Environment current() {
        return new Environment(
                productVersion(),
                System.getProperty("java.vm.name") + " " + Runtime.version(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                processorName(),
                Runtime.getRuntime().availableProcessors());
    }

    public static String productVersion() {
        return Resources.text(Environment.class, "version.txt").strip();
    }

    private static String processorName() {
        String fallback =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException e) {
            return fallback;
        }
    }
}
