package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.report.imported.Analysis;
import obbo.internal.report.imported.ImportOptions;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** What the report draws. */
class PageTest extends InBrowser {
    @Test
    void everyChartHasMarksAlsoOnAPhoneAndInPrint() {
        openReal(PHONE);
        List<String> all = List.of(
                "effects",
                "wins",
                "along",
                "ranks",
                "convergence",
                "boxes",
                "solution",
                "targets",
                "kept",
                "runtimes",
                "opposition-1-cw",
                "opposition-2-greedy");
        assertThat(drawn()).isEqualTo(all).isEqualTo(visible());
        assertThat(browser.text("footer")).contains("The Apache Software Foundation", "Mike Bostock", "Baidu");
        browser.click("#next");
        assertThat(browser.text("#solution")).contains("Its colour count is 7, and the optimum is 7.");
        assertThat(browser.devTools("Page.printToPDF", Map.of()).get("data").asString())
                .startsWith("JVBER");
        assertThat(drawn()).isEqualTo(all);
        browser.click("#next");
        assertThat(visible())
                .as("a tour with no places")
                .doesNotContain("solution")
                .isEqualTo(drawn());
    }

    @Test
    void everyControlChangesItsChart() {
        openReal(LAPTOP);
        for (String control : List.of(
                "#effects [name=view] :last-child",
                "#effects [name=view] :first-child",
                "#effects [name=column] :nth-child(2)",
                "#effects [name=column] :last-child",
                "#boxes [name=log]",
                "#convergence [name=axis] :last-child",
                "#convergence [name=logSteps]",
                "#convergence [name=scale] :nth-child(2)",
                "#convergence [name=scale] :last-child",
                "#targets [name=targets] :nth-child(2)",
                "#targets [name=targets] :last-child",
                "#targets [name=logSteps]",
                "#kept [name=scope] :last-child",
                "#kept [name=later]")) {
            String figure = control.split(" ")[0];
            assertChanges(figure, control);
        }
        assertChanges("#runtimes", "#variants :first-child");
        assertChanges("#boxes", "#variants :first-child");
        assertChanges("#solution", "#instance :nth-child(2)");
        browser.click("#runtimes [name=scope] :last-child");
        assertThat(browser.text("#runtimes .chart")).contains("per run on all instances");
    }

    private void assertChanges(String figure, String control) {
        String before = browser.run(PICTURE, figure).asString();
        browser.click(control);
        assertThat(browser.run(PICTURE, figure).asString())
                .as(control)
                .isNotEqualTo(before)
                .doesNotContain("NaN");
        assertThat(drawn()).as(control).contains(figure.substring(1));
    }

    @Test
    void aRunShowsItsSeedAndACommandForTheShell() throws IOException {
        openReal(LAPTOP);
        browser.click("#runs [name=variant] :nth-child(2)");
        Map<String, String> run = new Folder(root).csv("runs.csv").get(8);
        String command = "./obbo rerun '" + temporary + "/it'\\''s here' --instance berlin52 --variant cw --run "
                + run.get("run");
        assertThat(browser.text("#runs tbody tr")).contains(run.get("seed"), command);
        browser.click("#runs tbody button");
        assertThat(browser.run("return getSelection().toString()").asString()).isEqualTo(command);
    }

    @Test
    void namesStayTextOnThePageAndInASavedChart() throws Exception {
        Grid grid = HostileNamesTest.grid();
        grid.store(root, grid::run);
        open(PHONE);
        String hostile = HostileNamesTest.NAMES.get(2);
        assertThat(browser.text("h1")).isEqualTo(hostile);
        browser.run("""
                const chart = echarts.getInstanceByDom(document.querySelector('#convergence .chart'));
                const seriesIndex = chart.getOption().series.findIndex(series => series.name === '2');
                chart.dispatchAction({type: 'showTip', seriesIndex, dataIndex: 1});
                """);
        assertThat(browser.text("#convergence .chart")).contains(hostile + ": ");
        assertThat(browser.run("return document.images.length").asInt()).isZero();
        browser.click("#convergence .save");
        Path saved = downloaded("le450_5a-convergence.svg");
        Document svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(saved.toFile());
        assertThat(svg.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(svg.getDocumentElement().getTextContent())
                .contains("30% & up", "{{data}} {a|b} <!--", "generations");
    }

    @Test
    void oneButtonSavesEveryChartOfEveryInstance() throws Exception {
        openReal(LAPTOP);
        browser.click("#save-all");
        List<String> names = new ArrayList<>();
        Path archive = downloaded("test-charts.zip");
        // A stream checks each file's CRC, and a ZipFile reads the directory.
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive));
                ZipFile directory = new ZipFile(archive.toFile())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
                assertThat(new String(zip.readAllBytes(), StandardCharsets.UTF_8))
                        .startsWith("<svg")
                        .doesNotContain("NaN");
            }
            assertThat(directory.stream().map(ZipEntry::getName)).containsExactlyElementsOf(names);
        }
        assertThat(names)
                .contains(
                        "effects.svg",
                        "ranks.svg",
                        "berlin52-solution.svg",
                        "gr17-convergence.svg",
                        "opposition-1-cw.svg")
                .doesNotContain("gr17-solution.svg");
    }

    @Test
    void twentyVariantsGetPanelsAndTheirSettingACurve() {
        Grid grid = new Grid(3).instances("uniform-30").oppositions("none");
        IntStream.range(1, 20)
                .forEach(i -> grid.variant("cw:degree=" + i / 20.0, "opposition", "cw", "degree", "" + i / 20.0));
        grid.store(root, grid::run);
        open(LAPTOP);
        assertThat(drawn()).contains("effect-of-degree").isEqualTo(visible());
        assertThat(browser.run(
                                "return echarts.getInstanceByDom(document.querySelector('#convergence .chart')).getOption().grid.length")
                        .asInt())
                .isEqualTo(20);
        assertThat(browser.run(OVERLAPS).valueStream().map(pair -> pair.asString()))
                .isEmpty();
    }

    @Test
    void importedResultsHaveNoEmptyPanel() throws IOException {
        Path table = Files.writeString(temporary.resolve("theirs.csv"), "problem,GA,SA\nA,1,2\nA,2,5\nB,-3,1\nB,0,2\n");
        Analysis.write(
                List.of(table),
                root,
                new ImportOptions(true, null, null, null, null, Tolerances.DEFAULT, Map.of(), false),
                line -> {},
                Map::toString);
        browser.open(root.resolve("report.html"), LAPTOP);
        assertThat(drawn()).containsExactly("effects", "boxes").isEqualTo(visible());
        assertThat(browser.text("#effects figcaption")).contains("above 1 is better");
    }

    @Test
    void vectorsAndAlgorithmsWithoutAPopulation() {
        Grid grid = new Grid(3)
                .evaluations(3000)
                .instances("sphere-3")
                .variant("de", "algorithm", "de", "population", "10")
                .oppositions("none", "opposite", "quasi-reflected")
                .variant("blind", "algorithm", "random-search");
        grid.store(root, grid::run);
        open(LAPTOP);
        assertThat(Stream.of("#convergence [name=axis]", "#convergence [name=scale]", "#boxes [name=log]")
                        .map(this::value))
                .containsExactly("evaluation", "log", "true");
        assertThat(browser.run(OVERLAPS).valueStream().map(pair -> pair.asString()))
                .isEmpty();
        assertChanges("#convergence", "#convergence [name=scale] :first-child");
        assertThat(drawn())
                .isEqualTo(visible())
                .contains("opposition-1-opposite", "opposition-2-quasi-reflected")
                .doesNotContain("solution", "ranks");
    }

    @Test
    void infeasibleRunsAreShownAsSuch() {
        Grid grid = new Grid(8)
                .evaluations(60)
                .instances("speed-reducer", "spring")
                .variant("de", "algorithm", "de")
                .variant("blind", "algorithm", "random-search");
        grid.store(root, grid::run);
        open(LAPTOP);
        assertThat(browser.text("#results")).contains("Feasible runs", "Best designs on spring");
        assertThat(browser.text("#runs tbody")).contains("infeasible");
        browser.click("#next");
        assertThat(drawn()).contains("boxes");
    }

    @Test
    void zeroCostsAndFailedAndMissingRuns() {
        Grid grid = new Grid(2).instances("uniform-5", "uniform-6").oppositions("none", "cw", "random");
        grid.store(root, spec -> {
            if (spec.variant().equals("none") && spec.run() == 2) {
                throw new ArithmeticException("<b>boom</b>");
            }
            return spec.instance().equals("uniform-6") || spec.variant().equals("random") ? null : grid.madeUp(spec, 0);
        });
        open(LAPTOP);
        assertThat(browser.text("#verdicts")).contains("9 of 12 runs are missing (2 failed)");
        assertThat(browser.text("#runs tbody tr")).contains("failed", "<b>boom</b>");
        browser.click("#targets [name=targets] :last-child");
        browser.click("#next");
        assertThat(browser.text("#boxes figcaption")).contains("No variant");
    }
}
