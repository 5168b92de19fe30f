package obbo.internal.problems.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemSource;
import obbo.internal.problems.catalog.CatalogEntry.Availability;
import obbo.internal.problems.family.Published;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.instance.InstanceRef;
import obbo.internal.problems.tsp.TourFamily;
import obbo.internal.problems.tsp.Tsp;
import obbo.internal.problems.util.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest extends Samples {
    /** A plug-in whose cost is the first item times a weight. */
    record Weighted(int size, double weight) implements PermutationProblem, ProblemSource {
        @Override
        public double cost(int[] order) {
            return weight * order[0];
        }

        @Override
        public Optional<Problem<?>> named(String name) {
            return List.of("mine", "berlin52", "anna").contains(name) ? Optional.of(this) : Optional.empty();
        }

        @Override
        public Optional<Problem<?>> read(Path file) {
            return file.toString().endsWith(".jobs") ? Optional.of(this) : Optional.empty();
        }
    }

    @Test
    void everyBuiltInRowMatchesItsData() {
        List<Published> rows =
                Families.PUBLISHED.stream().filter(Published::builtIn).toList();
        assertThat(rows.stream().filter(row -> !row.kind().equals("coloring"))).hasSize(111 + 19 + 120);
        for (Published row : rows) {
            Instance instance = named(row.name());
            assertThat(instance.sha256()).as(row.name()).isEqualTo(row.sha256());
            assertThat(instance.problem().size()).isEqualTo(row.size());
            assertThat(instance.bestKnown()).isEqualTo(row.bestKnown());
            assertThat(Solutions.costOfIdentity(instance))
                    .isGreaterThanOrEqualTo(row.bestKnown().value());
            assertThat(instance.warnings()).as(row.name()).hasSize(row.name().equals("linhp318") ? 1 : 0);
            if (instance.problem() instanceof Tsp tsp) {
                assertThat(tsp.symmetric()).isEqualTo(row.kind().equals("tsp"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "KROA100,kroA100",
        "queen5.5,queen5_5",
        "Queen12.12,queen12_12",
        "Uniform-50,uniform-50",
        "ACKLEY-3,ackley-3"
    })
    void findsBuiltInNamesInAnySpelling(String typed, String name) {
        assertThat(catalog().find(typed).orElseThrow())
                .extracting(InstanceRef::name, InstanceRef::file)
                .containsExactly(name, null);
    }

    @ParameterizedTest
    @CsvSource({
        "a.TSP.gz,a",
        "DSJC125.1.col.b,DSJC125.1",
        "mulsol.i.1,mulsol.i.1",
        "r250.1c,r250.1c",
        "my.towns.csv,my.towns",
        "ta01.fsp,ta01"
    })
    void namesAFileWithoutItsExtensions(String file, String name) {
        assertThat(Catalog.file(Path.of("x", file)).name()).isEqualTo(name);
    }

    @Test
    void looksInBuiltInsThenFoldersThenTheCache() throws IOException {
        for (String name :
                "a/berlin52.tsp a/g.tour a/g.txt a/z/g.col a/z/g.col.b a/b/c/g.col b/g.col b/LE450_5A.COL b/t.tour b/h.col .cache/h.col .cache/anna.col"
                        .split(" ")) {
            write(name, "");
        }
        Files.createSymbolicLink(folder.resolve("a/z/loop"), folder.resolve("a"));
        Catalog catalog = catalog(folder.resolve("a"), folder.resolve("b"));
        assertThat(catalog.find("berlin52").orElseThrow().file()).isNull();
        assertThat(catalog.find("G").orElseThrow().file()).isEqualTo(folder.resolve("a/z/g.col"));
        assertThat(catalog.find("le450.5a").orElseThrow().name()).isEqualTo("le450_5a");
        assertThat(catalog.find("h").orElseThrow().file()).isEqualTo(folder.resolve("b/h.col"));
        assertThat(catalog.find("anna").orElseThrow().file()).isEqualTo(folder.resolve(".cache/anna.col"));
        assertThat(catalog.find("t")).isEmpty();
        assertThat(catalog.find("queen8_12")).isEmpty();
        refused(() -> catalog(folder.resolve("c")), "does not exist", "--instances");
    }

    @Test
    void aBestKnownValueFollowsContentAndNotName() {
        String berlin = Resources.text(TourFamily.class, "tsplib/berlin52.tsp");
        assertThat(load("mine.tsp", berlin.replace("565.0", "5.65e2"))
                        .bestKnown()
                        .value())
                .isEqualTo(7542);
        Instance moved = load("berlin52.tsp", berlin.replace("565.0", "566.0"));
        assertThat(moved.bestKnown()).isNull();
        assertThat(moved.warnings()).singleElement().asString().contains("no best known value");
        assertThat(named("att532", "distance", "euclidean").bestKnown()).isNull();
        assertThat(named("berlin52", "distance", "euclidean").bestKnown()).isNotNull();
    }

    @Test
    void refusesAnOptionThatDoesNotApply() {
        refused(() -> named("berlin52", "shift", "false"), "'shift: false' does not apply");
        refused(() -> named("gr17", "distance", "euclidean"), "does not apply");
        refused(() -> named("myciel3", "format", "edges"), "does not apply");
        refused(() -> load("t.tsp", TRIANGLE, "header", "true"), "does not apply");
        refused(() -> named("att48", "distance", "euclidian"), "did you mean 'euclidean'");
        refused(() -> named("att48", "distanse", "real"), "did you mean 'distance'");
    }

    @ParameterizedTest
    @CsvSource({
        "uniform-99999999999,limit",
        "uniform-1,too few",
        "queen999_999,limit",
        "myciel40,limit",
        "sphere-0,too few",
        "sphere-9999999,limit"
    })
    void refusesAGeneratedSizePastItsLimit(String name, String words) {
        refused(() -> named(name), name, words);
    }

    @Test
    void saysHowToGetWhatIsMissing() {
        assertThat(catalog().whyMissing("le450.5a")).contains("obbo instances fetch le450_5a", "--instances");
        assertThat(catalog().whyMissing("berlim52")).contains("did you mean 'berlin52'", "--instances");
        assertThat(catalog().whyMissing("berlin52.tsp")).contains("did you mean 'berlin52'");
        assertThat(catalog().whyMissing("rastrigen-37")).contains("did you mean 'rastrigin-37'");
    }

    @Test
    void listsWhereEachInstanceIs() {
        write("anna.col", "");
        write("mine.tsp", "");
        List<CatalogEntry> entries = catalog(folder).entries();
        assertThat(entries).extracting(CatalogEntry::name).doesNotHaveDuplicates();
        assertThat(entries)
                .filteredOn(entry -> List.of("berlin52", "anna", "david", "uniform-N", "mine")
                        .contains(entry.name()))
                .extracting(CatalogEntry::availability)
                .containsExactly(
                        Availability.BUILT_IN,
                        Availability.ON_DISK,
                        Availability.TO_FETCH,
                        Availability.BUILT_IN,
                        Availability.ON_DISK);
    }

    @Test
    void aPluginsDigestFollowsItsCostFunctionAndFile() {
        Path file = write("a/shop.jobs", "1 2 3");
        Catalog catalog = withPlugin(1);
        InstanceRef mine = catalog.find("mine").orElseThrow();
        assertThat(catalog.load(mine).sha256())
                .isEqualTo(withPlugin(1).load(mine).sha256())
                .isNotEqualTo(withPlugin(2).load(mine).sha256());
        assertThat(catalog.load(catalog.find("berlin52").orElseThrow()).problem())
                .isInstanceOf(Tsp.class);
        assertThat(catalog.find("shop").orElseThrow().file()).isEqualTo(file);
        assertThat(catalog.load(Catalog.file(file)).sha256())
                .isEqualTo(catalog.load(Catalog.file(write("b/shop.jobs", "1 2 3")))
                        .sha256())
                .isNotEqualTo(catalog.load(Catalog.file(write("c/shop.jobs", "1 2 4")))
                        .sha256());
        assertThat(Solutions.write(catalog.load(mine), new int[] {2, 0, 1, 3})).isEqualTo("3\n1\n2\n4\n");
        refused(() -> withPlugin(Double.NaN).load(mine), "finite");
        refused(() -> catalog().load(mine), "--plugin");
    }

    @Test
    void aPluginsNameWinsOverAPublishedInstanceWithANote() {
        Catalog catalog = withPlugin(1);
        Instance anna = catalog.load(catalog.find("anna").orElseThrow());
        assertThat(anna.problem()).isInstanceOf(Weighted.class);
        assertThat(anna.bestKnown()).isNull();
        assertThat(anna.warnings()).singleElement().asString().contains("in place of the published instance");
    }

    private Catalog withPlugin(double weight) {
        return new Catalog(List.of(folder), List.of(new Weighted(4, weight)), folder.resolve(".cache"));
    }

    @Test
    void theCacheIsWhereThePlatformKeepsCaches() {
        assertThat(CacheFolder.of(Map.of("OBBO_CACHE", "/c", "XDG_CACHE_HOME", "/x"), "Linux", "/h"))
                .isEqualTo(Path.of("/c"));
        assertThat(CacheFolder.of(Map.of("XDG_CACHE_HOME", "/x"), "Linux", "/h"))
                .isEqualTo(Path.of("/x/obbo"));
        assertThat(CacheFolder.of(Map.of("OBBO_CACHE", ""), "Linux", "/h")).isEqualTo(Path.of("/h/.cache/obbo"));
        assertThat(CacheFolder.of(Map.of(), "Mac OS X", "/h")).isEqualTo(Path.of("/h/Library/Caches/obbo"));
        assertThat(CacheFolder.of(Map.of("LOCALAPPDATA", "/l"), "Windows 11", "/h"))
                .isEqualTo(Path.of("/l/obbo"));
    }
}
