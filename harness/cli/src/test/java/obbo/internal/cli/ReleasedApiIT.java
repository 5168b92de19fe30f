package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Programs that were written against obbo 1.0 keep working. Its folder holds that release's {@code obbo.api} classes, a
 * plug-in, and what the plug-in printed on that release. Never edit them to make a test pass.
 */
class ReleasedApiIT {
    private static final Path RELEASE = Path.of("src/test/resources/release-1.0");
    private static final Path API = RELEASE.resolve("api.jar");
    private static final Path PLUGIN = RELEASE.resolve("plugin");

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"release-1.0", "release-1.1", "release-1.2"})
    void theApiIsSourceAndBinaryCompatible(String release) {
        assertThat(breaks(RELEASE.resolveSibling(release).resolve("api.jar"), Product.JAR))
                .isEmpty();
    }

    /** Going back to the release would remove what was added since. */
    @Test
    void theComparisonNoticesARemovedMethod() {
        assertThat(breaks(Product.JAR, API)).contains("REMOVED METHOD", "positionsMatter");
    }

    /** Returns a report of the incompatible changes, or an empty text. */
    private static String breaks(Path before, Path after) {
        JarArchiveComparatorOptions scope = new JarArchiveComparatorOptions();
        scope.setAccessModifier(AccessModifier.PROTECTED);
        scope.getFilters().getIncludes().add(new JavadocLikePackageFilter("obbo.api", false));
        List<JApiClass> classes = new JarArchiveComparator(scope)
                .compare(new JApiCmpArchive(before.toFile(), "before"), new JApiCmpArchive(after.toFile(), "after"));
        assertThat(classes).extracting(JApiClass::getFullyQualifiedName).contains("obbo.api.search.Run");
        List<JApiClass> broken = new ArrayList<>(classes);
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        Options report = Options.newDefault();
        report.setOutputOnlyModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(report, broken).generate();
    }

    /** The plug-in takes names that obbo's own methods, settings and instances may well get. */
    @ParameterizedTest
    @CsvSource({"orders, true", "vectors, true", "orders, false"})
    void thePluginGivesTheSameRuns(String grid, boolean compiledAgainstRelease) throws Exception {
        Path classes = compile(compiledAgainstRelease ? API : Product.JAR);
        Cli.Result result = Product.run(Product.program(
                List.of(classes, PLUGIN.resolve("resources")),
                "released.Study",
                PLUGIN.resolve(grid + ".yaml"),
                scratch.resolve("out")));
        assertThat(result.ok().out()).isEqualToNormalizingNewlines(Cli.read(PLUGIN.resolve(grid + ".txt")));
    }

    private Path compile(Path api) throws IOException {
        Path classes = scratch.resolve("classes");
        List<Object> javac = new ArrayList<>(List.of("--release", 21, "-cp", api, "-d", classes));
        try (Stream<Path> sources = Files.list(PLUGIN.resolve("src/released"))) {
            sources.forEach(javac::add);
        }
        FlowShopJar.tool("javac", javac);
        return classes;
    }
}
