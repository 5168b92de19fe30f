package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import obbo.api.random.Draws;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.experiment.store.Results;
import obbo.internal.report.chart.LineChart;
import obbo.internal.report.grid.GridPaper;
import obbo.internal.report.imported.Analysis;
import obbo.internal.report.imported.ImportOptions;
import obbo.internal.report.imported.StoredAnalysis;
import obbo.internal.report.paper.PaperOptions;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The export for a paper. */
class PaperTest {
    private static final PaperOptions USUAL = new PaperOptions(null, false, null, true, null);
    private static final List<String> ALGORITHMS = List.of("de", "pso", "gwo", "woa", "hho", "l-shade", "tlbo");

    @TempDir
    Path root;

    private final List<String> notes = new ArrayList<>();

    private Folder study() {
        return new Folder(root.resolve("study"));
    }

    private Folder export(PaperOptions options, String name) {
        try (Results results = Grid.open(study().root())) {
            new GridPaper(results, options)
                    .write(
                            root.resolve(name),
                            1,
                            runs -> List.of(new LineChart.Dot(0, 0.5), new LineChart.Dot(100, 0.01)),
                            notes::add);
        }
        return new Folder(root.resolve(name));
    }

    private void run(int algorithms, int functions, int runs) {
        grid(algorithms, functions, runs).reportRuns(study().root());
    }

    /** Makes up values with no ties, which SciPy's exact tests do not allow for. */
    private void makeUp(int functions) {
        SplittableRandom random = new SplittableRandom(1);
        grid(4, functions, 14)
                .reportCosts(
                        study().root(),
                        spec -> 1000
                                + Math.exp(
                                        Draws.normal(random) + (spec.variant().startsWith("pso") ? -3 : 0)));
    }

    private static Grid grid(int algorithms, int functions, int runs) {
        Grid grid = new Grid(runs).evaluations(150).instances("sphere-2", "sphere-5", "ackley-5");
        IntStream.range(3, functions)
                .forEach(i -> grid.instances("bbob-f" + (1 + i % 24) + "-i" + (1 + i / 24) + "-d2"));
        for (int i = 0; i < algorithms; i++) {
            String algorithm = ALGORITHMS.get(i / 2);
            grid.variant(
                    algorithm + (i % 2 == 0 ? "" : "+quasi-reflected"),
                    "algorithm",
                    algorithm,
                    "population",
                    "10",
                    "opposition",
                    i % 2 == 0 ? "none" : "quasi-reflected");
        }
        return grid;
    }

    private static Typesetter.Print assertPrintable(Folder paper) throws IOException, InterruptedException {
        assertThat(Typesetter.compile(paper.root().resolve("paper.tex"))).doesNotContain("Overfull", "too large");
        Typesetter.Print print = Typesetter.read(Files.readAllBytes(paper.root().resolve("paper.pdf")));
        assertThat(print.smallest()).isGreaterThanOrEqualTo(7);
        assertThat(print.margin()).isGreaterThan(35);
        assertThat(print.fontsEmbedded()).isTrue();
        return print;
    }

    /** Returns the rows of a LaTeX table, with signs and figures as a CSV file has them. */
    private static List<List<String>> cells(Folder paper, String table) {
        return paper.text("tables/" + table + ".tex")
                .lines()
                .filter(line -> line.endsWith(" \\\\"))
                .map(line -> Stream.of(line.split(" & ", -1))
                        .map(cell -> cell.replaceAll(
                                        "\\\\begin\\{tabular}\\[.]\\{@\\{}.@\\{}}|\\\\end\\{tabular}|\\\\makebox\\[.*?]\\[.]|\\\\[a-z]+ ?|[\\\\${}]",
                                        "")
                                .strip())
                        .toList())
                .toList();
    }

    /** A printed figure may differ by half its last digit. */
    private static void assertShows(String printed, double exact) {
        BigDecimal shown = new BigDecimal(printed);
        assertThat(exact)
                .as(printed)
                .isCloseTo(shown.doubleValue(), within(0.5001 * shown.ulp().doubleValue()));
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "8, 3", "14, 3", "2, 29", "8, 29", "14, 29"})
    void itFitsThePageWithAllAlgorithmsSideBySide(int algorithms, int functions) throws Exception {
        run(algorithms, functions, 4);
        for (boolean twoColumns : new boolean[] {false, true}) {
            Folder paper = export(new PaperOptions(null, twoColumns, null, true, null), "paper-" + twoColumns);
            assertThat(cells(paper, "results")).allMatch(row -> row.size() == 2 + algorithms);
            assertThat(paper.text("tables/results.tex")).containsOnlyOnce("\\label{tab:results}");
            assertThat(paper.text("paper.tex"))
                    .contains(
                            "figures/convergence",
                            "figures/boxes",
                            "figures/effects",
                            "figures/diversity",
                            "figures/dimensions",
                            "\\bibitem{storn1995}");
            assertPrintable(paper);
        }
        for (String layout : List.of("onecolumn", "twocolumn")) {
            Path own = Files.writeString(
                    study().root().resolve("own.tex"),
                    "\\documentclass[" + layout
                            + "]{article}\\usepackage{booktabs}\\begin{document}\\input{tables}\\end{document}");
            assertThat(Typesetter.compile(own)).doesNotContain("Overfull", "too large");
        }
    }

    @Test
    void signsInEveryColumnStillFit() throws Exception {
        grid(14, 3, 7)
                .reportCosts(
                        study().root(), spec -> spec.variant().equals("de") ? 1e-3 * spec.run() : 1e5 * spec.run());
        Folder paper = export(new PaperOptions("de", true, null, false, null), "paper");
        assertThat(cells(paper, "p-values").get(1).subList(1, 14)).allMatch(cell -> cell.endsWith("+"));
        assertPrintable(paper);
    }

    @Test
    void theNumbersAreThoseOfTheCsvFiles() throws IOException {
        makeUp(5);
        Folder paper = export(new PaperOptions("de", false, null, true, false), "paper");
        List<List<String>> results = cells(paper, "results");
        List<List<String>> pValues = cells(paper, "p-values");
        List<List<String>> times = cells(paper, "run-times");
        List<Map<String, String>> summary = study().csv("summary.csv");
        assertThat(summary).hasSize(20);
        for (int i = 0; i < summary.size(); i++) {
            Map<String, String> row = summary.get(i);
            List<String> keys = List.of("mean", "sd", "best");
            for (int statistic = 0; statistic < keys.size(); statistic++) {
                assertShows(
                        results.get(1 + i / 4 * 4 + statistic).get(2 + i % 4),
                        Double.parseDouble(row.get(keys.get(statistic))));
            }
            assertThat(results.get(4 + i / 4 * 4).get(2 + i % 4))
                    .isEqualTo(Long.toString(1
                            + summary.subList(i / 4 * 4, i / 4 * 4 + 4).stream()
                                    .filter(other ->
                                            Double.parseDouble(other.get("mean")) < Double.parseDouble(row.get("mean")))
                                    .count()));
            assertShows(
                    times.get(1 + i / 4).get(1 + i % 4),
                    study().csv("timings.csv").subList(14 * i, 14 * i + 14).stream()
                            .mapToDouble(run -> Double.parseDouble(run.get("seconds")))
                            .average()
                            .orElseThrow());
        }
        List<Map<String, String>> tests = study().csv("comparisons.csv").stream()
                .filter(row ->
                        row.get("role").equals("baseline") && row.get("basis").equals("final"))
                .toList();
        assertThat(tests).hasSize(15).extracting(row -> row.get("verdict")).contains("better", "no difference");
        for (int i = 0; i < tests.size(); i++) {
            String cell = pValues.get(1 + i / 3).get(1 + i % 3);
            assertShows(cell.substring(0, 8), Double.parseDouble(tests.get(i).get("p_holm")));
            // The file speaks of the other variant, and the table of the method.
            assertThat(cell.substring(8))
                    .isEqualTo(Map.of("better", "-", "worse", "+")
                            .getOrDefault(tests.get(i).get("verdict"), ""));
        }
        for (List<String> row : cells(paper, "wins").subList(1, 4)) {
            assertThat(row.subList(1, 4))
                    .isEqualTo(Stream.of("worse", "no difference", "better")
                            .map(verdict -> Long.toString(tests.stream()
                                    .filter(test -> test.get("variant").equals(row.getFirst())
                                            && test.get("verdict").equals(verdict))
                                    .count()))
                            .toList());
        }
        for (List<String> row : cells(paper, "ranks").subList(1, 5)) {
            int column = results.getFirst().indexOf(row.getFirst());
            assertShows(
                    row.get(1),
                    IntStream.rangeClosed(1, 5)
                            .mapToDouble(
                                    i -> Double.parseDouble(results.get(4 * i).get(column)))
                            .average()
                            .orElseThrow());
        }
        assertThat(sheet(paper, "results").get(3).subList(2, 6).stream().map(Double::valueOf))
                .isEqualTo(results.get(1).subList(2, 6).stream()
                        .map(Double::valueOf)
                        .toList());
    }

    private static List<List<String>> sheet(Folder paper, String name) throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(paper.root().resolve("tables.xlsx").toFile())) {
            List<List<String>> rows = new ArrayList<>();
            for (Row row : workbook.findSheet(name).orElseThrow().read()) {
                rows.addAll(Collections.nCopies(row.getRowNum() - 1 - rows.size(), List.of()));
                assertThat(row.stream().filter(Objects::nonNull)).allMatch(cell -> cell.getFormula() == null);
                rows.add(row.stream()
                        .map(cell -> cell == null ? "" : cell.getText())
                        .toList());
            }
            return rows;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "true, signed-rank, 'stats.wilcoxon(a, b, method=\"exact\")'",
        "false, rank-sum, 'stats.mannwhitneyu(a, b, method=\"exact\")'"
    })
    void uncorrectedPValuesAreSciPys(boolean paired, String name, String test) throws Exception {
        makeUp(3);
        Folder paper = export(new PaperOptions(null, false, paired, false, null), "paper");
        String script = """
                import csv, sys
                from scipy import stats
                cells = {}
                for run in csv.DictReader(open(sys.argv[1])):
                    cells.setdefault(run["instance"], {}).setdefault(run["variant"], []).append(float(run["best"]))
                for variants in cells.values():
                    a = variants.pop("pso+quasi-reflected")
                    for b in variants.values():
                        print(TEST.pvalue)
                """.replace("TEST", test);
        Process python = new ProcessBuilder(
                        Tools.need("python3").toString(),
                        "-c",
                        script,
                        study().root().resolve("runs.csv").toString())
                .start();
        List<String> expected =
                python.inputReader(StandardCharsets.UTF_8).lines().toList();
        assumeTrue(python.waitFor() == 0 || System.getenv("OBBO_REQUIRE_TOOLS") != null, "SciPy is not installed");
        assertThat(expected).hasSize(9);
        for (int i = 0; i < expected.size(); i++) {
            assertShows(
                    cells(paper, "p-values").get(1 + i / 3).get(1 + i % 3).substring(0, 8),
                    Double.parseDouble(expected.get(i)));
        }
        assertThat(List.of("tables/p-values.tex", "tables/wins.tex", "paper.tex"))
                .allSatisfy(file -> assertThat(paper.text(file))
                        .contains(name, "no correction")
                        .doesNotContain("Holm's correction for"));
    }

    @Test
    void oddLabelsStayTextAndTheBytesRepeat() throws Exception {
        Grid grid = HostileNamesTest.grid().variant("=A1 _x0041_ 東京🙂" + "W".repeat(60), "opposition", "exact");
        grid.reportRuns(study().root());
        Folder paper = export(new PaperOptions(null, true, null, true, null), "paper");
        Thread.sleep(1000); // So that a time in a file would differ.
        Folder again = export(new PaperOptions(null, true, null, true, null), "again");
        assertThat(again.text(".obbo-export")).contains("tables.xlsx", ".pdf").isEqualTo(paper.text(".obbo-export"));
        assertThat(assertPrintable(paper).text()).contains("[U+6771]");
        assertThat(Typesetter.read(Files.readAllBytes(paper.root().resolve("figures/convergence-1.pdf")))
                        .text())
                .contains("30% & up", "[U+6771]");
        assertThat(DocumentBuilderFactory.newDefaultNSInstance()
                        .newDocumentBuilder()
                        .parse(paper.root().resolve("figures/convergence-1.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("{{data}} {a|b} <!--", "東京🙂", "font/ttf");
        assertThat(sheet(paper, "results").get(2))
                .contains("30% & up")
                .last()
                .asString()
                .startsWith("=A1 _x005F_x0041_ 東京🙂");
    }

    @Test
    void designsSettingsAndFailuresHaveTheirPlaces() throws Exception {
        Grid grid = new Grid(8)
                .evaluations(60)
                .instances("speed-reducer", "gear-train")
                .variant("blind", "algorithm", "random-search");
        Stream.of("0.1", "0.5", "0.9")
                .forEach(rate -> grid.variant(
                        "de:crossover-rate=" + rate, "algorithm", "de", "population", "10", "crossover-rate", rate));
        grid.store(study().root(), spec -> {
            if (spec.run() == 1 && spec.variant().equals("blind")) {
                throw new ArithmeticException();
            }
            return grid.run(spec);
        });
        Folder paper = export(USUAL, "paper");
        assertThat(paper.text("paper.tex"))
                .contains(
                        "7 to 8 runs",
                        "A further 2 runs gave no value",
                        "tables/best-designs-on-gear-train",
                        "tables/feasible-runs",
                        "sign test");
        assertThat(paper.text("tables/best-designs-on-gear-train.tex")).doesNotContain("folder");
        assertPrintable(paper);
    }

    @Test
    void aSettingWithThreeValuesGetsAFigure() {
        Grid grid = new Grid(3).instances("uniform-9").oppositions("none");
        Stream.of("0.1", "0.5", "0.9")
                .forEach(degree -> grid.variant("cw:degree=" + degree, "opposition", "cw", "degree", degree));
        grid.reportRuns(study().root());
        Folder paper = export(USUAL, "paper");
        assertThat(paper.text("figures/setting-degree.svg")).contains(">0.5<", ">degree<");
        assertThat(paper.text("paper.tex"))
                .contains("need not have spent equal evaluations", "cw~\\cite{ergezer2011}")
                .doesNotContain("TSPLIB");
        assertThatThrownBy(() -> export(new PaperOptions(null, false, null, true, true), "errors"))
                .hasMessageContaining("uniform-9 has no best known value");
        assertThatThrownBy(() -> export(new PaperOptions("nome", false, null, true, null), "typo"))
                .hasMessageContaining("did you mean 'none'");
    }

    @Test
    void anAnalysisIsExportedWithoutItsFiles() throws Exception {
        Path table = Files.writeString(
                root.resolve("theirs.csv"),
                "problem,dimension,algorithm,value\n"
                        + IntStream.range(0, 48)
                                .mapToObj(i -> "f," + (i < 24 ? 10 : 30) + ","
                                        + (i % 2 == 0 ? "GA," + (i + 0.5) : "SA," + (i + 100.25)) + "\n")
                                .collect(Collectors.joining()));
        Analysis.write(
                List.of(table),
                study().root(),
                new ImportOptions(true, null, null, null, null, Tolerances.DEFAULT, Map.of(), false),
                line -> {},
                Map::toString);
        Files.delete(table);
        StoredAnalysis.in(study().root())
                .writePaper(new PaperOptions("SA", false, true, true, null), root.resolve("paper"), notes::add);
        Folder paper = new Folder(root.resolve("paper"));
        assertThat(cells(paper, "wins").get(1)).containsExactly("GA", "2", "0", "0");
        assertShows(cells(paper, "results").get(3).get(3), 123.25);
        assertThat(paper.text("paper.tex"))
                .contains("rank-sum", "in 10 and 30 dimensions", "figures/dimensions")
                .doesNotContain("convergence", "seed");
        assertThat(notes).anyMatch(note -> note.contains("share no seeds"));
        assertPrintable(paper);
    }

    @Test
    void anExportReplacesOnlyItsOwnUnchangedFiles() throws IOException {
        run(2, 3, 2);
        Folder paper = export(USUAL, "paper");
        Files.writeString(paper.root().resolve("figures/mine.pdf"), "mine");
        new Grid(2).instances("uniform-9").oppositions("none", "cw").reportRuns(study().root());
        export(USUAL, "paper");
        assertThat(paper.root().resolve("figures/dimensions.pdf")).doesNotExist();
        assertThat(paper.text("figures/mine.pdf")).isEqualTo("mine");
        Files.writeString(paper.root().resolve("paper.tex"), "my words", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> export(USUAL, "paper")).hasMessageContaining("holds paper.tex, which");
        assertThat(paper.text("paper.tex")).endsWith("my words");
    }
}
