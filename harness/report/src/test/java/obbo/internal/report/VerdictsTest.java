package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import obbo.api.problem.BestKnown;
import obbo.internal.experiment.plan.RunSpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The roles, the conclusion and the table of verdicts, on result folders with made-up costs. */
class VerdictsTest {
    @TempDir
    Path root;

    private static Grid tours(int instances, int runs) {
        return new Grid(runs)
                .instances(IntStream.range(0, instances)
                        .mapToObj(i -> "uniform-" + (10 + i))
                        .toArray(String[]::new));
    }

    private static Grid controlled(int instances, int runs) {
        return tours(instances, runs)
                .oppositions("none", "cw")
                .variant("cw:matched", "opposition", "cw", "control", "matched");
    }

    private static boolean plain(RunSpec spec) {
        return spec.variant().equals("none");
    }

    private static String text(Summary summary) {
        return summary.text(false, 10_000).replaceAll(" {2,}", "  ");
    }

    private List<String> verdicts() throws IOException {
        return new Folder(root)
                .csv("verdicts.csv").stream()
                        .filter(row -> row.get("basis").equals("final"))
                        .map(row -> String.join(" ", row.get("variant"), row.get("role"), row.get("reference")))
                        .toList();
    }

    @AfterEach
    void noTableHoldsANonNumber() throws IOException {
        new Folder(root).files().forEach((name, text) -> {
            if (!name.equals("report.html")) {
                assertThat(text).as(name).doesNotContain("NaN", "Infinity");
            }
        });
    }

    @Test
    void aLeadThatIsASmallPartOfTheGainIsNotCredited() {
        Summary summary = controlled(2, 10)
                .reportCosts(
                        root,
                        spec -> spec.run()
                                + (plain(spec) ? 2000 : spec.variant().equals("cw") ? 1000 : 1050));
        assertThat(text(summary))
                .contains("but by too little to credit the opposition", "The control gets about 95% of the gain");
    }

    @Test
    void aGainThatOnlyExtraEvaluationsBuyIsCalledThat() {
        Grid grid = controlled(8, 10);
        grid.store(root, spec -> plain(spec) ? grid.madeUp(spec, 1000) : grid.madeUp(spec, 1020, 980));
        assertThat(text(Grid.report(root, null))).endsWith("""
                cw  better  -2.0% ±0.0  worse  +2.0% ±0.0  same  0.0% ±0.0

                On these 8 instances, cw gives shorter tours than none, but only by spending 30% more evaluations. \
                Random changes of the same size, in place of the opposites, do as well.
                """);
        assertThat(new Folder(root).text("verdicts.csv")).startsWith("""
                variant,reference,role,basis,instances,pairs,ratio,ci_low,ci_high,better_on,worse_on,verdict
                cw,none,baseline,final,8,80,0.98,0.98,0.98,8,0,better
                cw,none,baseline,equal-evaluations,8,80,1.02,1.02,1.02,0,8,worse
                cw,cw:matched,control,final,8,80,1,1,1,0,0,same
                """);
    }

    @Test
    void onlyTheMatchedControlEarnsTheWordsDueToOpposition() {
        ToDoubleFunction<RunSpec> cost = spec -> spec.variant().equals("cw") ? 900 : 1000;
        assertThat(text(controlled(3, 10).reportCosts(root, cost)))
                .contains(
                        "Against random changes of the same size, cw gives shorter tours, so its gain is due to opposition.")
                .doesNotContain("at equal evaluations");
        assertThat(text(tours(3, 10).oppositions("none", "cw", "random").reportCosts(root, cost)))
                .contains("cw gives shorter tours; to learn whether", "add --controls.")
                .doesNotContain("due to");
    }

    @Test
    void beatingTheControlWithoutBeatingTheTwinIsNoGain() {
        assertThat(text(controlled(3, 10)
                        .reportCosts(
                                root, spec -> plain(spec) ? 800 : spec.variant().equals("cw") ? 900 : 1000)))
                .contains(
                        "cw gives longer tours than none. Against random changes of the same size, cw gives shorter tours.");
    }

    @Test
    void eachOppositionMeetsItsOwnTwinAndControl() throws IOException {
        Summary summary = tours(1, 10)
                .variant("bbo")
                .variant("bbo+cw", "opposition", "cw")
                .variant("ea", "algorithm", "ea")
                .variant("ea+cw", "algorithm", "ea", "opposition", "cw", "degree", "0.5")
                .variant("ea+random", "algorithm", "ea", "opposition", "random")
                .variant("often", "algorithm", "ea", "opposition", "random", "jumping-rate", "0.9")
                .variant("big", "opposition", "cw", "population", "80")
                .reportCosts(
                        root,
                        spec -> (spec.variant().startsWith("ea") ? 50 : 100)
                                + (spec.variant().contains("+") ? 5 : 0));
        assertThat(verdicts())
                .filteredOn(row -> !row.contains("baseline"))
                .containsExactly("ea+cw twin ea", "ea+cw control ea+random", "ea+random twin ea", "often twin ea");
        assertThat(text(summary))
                .contains("Against the same settings without opposition, bbo+cw and ea+cw give longer tours.");
    }

    @Test
    void aControlThatIsTheBaselineIsComparedOnce() throws IOException {
        controlled(3, 10).reportCosts(root, spec -> spec.variant().equals("cw") ? 900 : 1000);
        assertThat(text(Grid.report(root, "cw:matched"))).contains("due to opposition");
        assertThat(verdicts())
                .filteredOn(row -> row.startsWith("cw "))
                .containsExactly("cw baseline cw:matched", "cw twin none");
    }

    @Test
    void tenControlsAreOneFamily() throws IOException {
        Grid grid = tours(1, 10).oppositions("none");
        for (int rate = 1; rate <= 10; rate++) {
            grid.variant("cw" + rate, "opposition", "cw", "jumping-rate", "" + rate / 10.0);
            grid.variant("random" + rate, "opposition", "random", "jumping-rate", "" + rate / 10.0);
        }
        grid.reportCosts(root, spec -> spec.variant().startsWith("cw") ? 90 : 100);
        assertThat(new Folder(root).csv("comparisons.csv"))
                .filteredOn(row -> row.get("role").equals("control"))
                .hasSize(20)
                .allSatisfy(
                        row -> assertThat(row).containsEntry("p", "0.001953125").containsEntry("p_holm", "0.01953125"));
    }

    @Test
    void aLargeGainAmongManyVariantsIsFoundAndNamed() {
        Grid grid = tours(6, 12);
        IntStream.range(10, 24).forEach(size -> grid.variant("v" + size, "population", "" + size));
        Summary summary = grid.reportCosts(
                root,
                spec -> (spec.variant().equals("v17") ? 390 : 1000)
                        + Math.floorMod(spec.id().hashCode(), 7));
        assertThat(text(summary))
                .contains(
                        "v17  better  2.6 times lower (2.5",
                        "v17 gives shorter tours than v10; ",
                        "others are level with v10.");
    }

    @Test
    void oppositeResultsAreCounted() {
        Summary summary = tours(3, 10)
                .oppositions("none", "cw")
                .reportCosts(root, spec -> plain(spec) ? 100 : spec.instance().endsWith("0") ? 50 : 110);
        assertThat(text(summary)).contains("cw (better on 1 instance, worse on 2) gives shorter tours than none.");
    }

    @Test
    void errorsAreRaisedToThePrecisionAndComparedByFactors() {
        Grid grid = new Grid(8).instances("sphere-2", "sphere-3").oppositions("none", "opposite", "quasi-opposite");
        Summary summary = grid.reportCosts(root, spec -> switch (spec.variant()) {
            case "none" -> 1e-30;
            case "opposite" -> 1e-12 * spec.run();
            default -> 3.8e-7;
        });
        assertThat(text(summary))
                .contains("1.00e-30*  4.50e-12*", "opposite  same  0.0% ±0.0", "quasi-opposite  worse  38 times higher")
                .contains("quasi-opposite gives higher errors than none; opposite is level with none.");
        assertThat(new Folder(root).text("tables.tex"))
                .contains("$3.80{\\times}10^{-7}$", "10$^{-8}$")
                .doesNotContain("e-0");
    }

    @Test
    void tooFewRunsAreUnclearAndSayHowManyItTakes() throws IOException {
        Summary summary = tours(1, 4).oppositions("none", "cw").reportCosts(root, spec -> plain(spec) ? 100 : 60);
        assertThat(text(summary))
                .contains("unclear -40% (too few runs)", "--runs auto; about 6 runs", "cw cannot be told from none.");
        assertThat(new Folder(root).csv("comparisons.csv"))
                .hasSize(2)
                .allMatch(row -> row.get("verdict").equals("too few runs"));
    }

    @Test
    void tiesAreTheSame() {
        Summary summary =
                new Grid(6).instances("queen5_5").oppositions("none", "greedy").reportCosts(root, spec -> 11);
        assertThat(text(summary)).contains("On queen5_5, greedy is level with none.");
        assertThat(new Folder(root).text("comparisons.csv"))
                .contains("queen5_5,greedy,none,final,6,0,0,0,1,1,0.5,no difference,baseline\n");
    }

    @Test
    void theWordsFitTheProblem() {
        Grid grid = new Grid(10).instances("queen5_5").oppositions("none", "greedy");
        assertThat(text(grid.reportCosts(root, spec -> plain(spec) ? 10 : 8)))
                .contains("greedy gives fewer colours than none");
        assertThat(text(Grid.report(root, "greedy"))).contains("the variant none gives more colours than greedy");
        assertThat(text(grid.instances("uniform-9").reportCosts(root, spec -> plain(spec) ? 10 : 8)))
                .contains("greedy gives better results than none");
    }

    @Test
    void aRunHasNoCostBeforeItsFirstSolution() throws IOException {
        Grid grid = new Grid(6)
                .generations(1)
                .instances("kroA200")
                .variant("plain")
                .variant("2-opt", "local-search", "2-opt");
        grid.store(root, grid::run);
        assertThat(text(Grid.report(root, null)))
                .contains("had recorded no solution", "2-opt gives shorter tours than plain, but spends");
        Folder folder = new Folder(root);
        assertThat(folder.text("verdicts.csv") + folder.text("comparisons.csv")).doesNotContain("equal-evaluations");
        assertThat(folder.csv("curves.csv"))
                .filteredOn(point -> point.get("variant").equals("2-opt")
                        && point.get("axis").equals("evaluation"))
                .isNotEmpty()
                .allMatch(point -> Long.parseLong(point.get("step")) > 200);
    }

    @Test
    void oneRunOfOneVariant() {
        assertThat(text(tours(1, 1).oppositions("none").reportCosts(root, spec -> 5)))
                .contains("The only variant is none");
        assertThat(new Folder(root).text("summary.csv")).endsWith("uniform-10,none,1,5,,5,5,5,\n");
    }

    @Test
    void zeroAndNegativeCosts() throws IOException {
        Grid grid = new Grid(10)
                .instance("zero", "uniform-5", new BestKnown(0, true, "a test"))
                .instance("negative", "uniform-6", new BestKnown(-10, false, "a test"))
                .oppositions("none", "cw", "ccw");
        Summary summary = grid.reportCosts(
                root,
                spec -> (spec.instance().equals("zero") ? 0 : -10)
                        - (spec.variant().equals("cw") ? 2 : 0));
        assertThat(text(summary))
                .contains(
                        "cw gives shorter tours than none; ccw is level with none",
                        "below the best known value of -10, which is not proven")
                .doesNotContain("NaN", "Infinity");
        Folder folder = new Folder(root);
        assertThat(folder.csv("summary.csv"))
                .extracting(row -> row.get("gap_pct"))
                .containsExactly("", "", "", "0", "-20", "0");
        assertThat(folder.text("comparisons.csv")).contains("zero,cw,none,final,10,,,,0.001953125,0.0078125,1,better");
    }

    @Test
    void missingAndFailedRunsAreNamedAndLeftUnpaired() throws IOException {
        Grid grid = tours(1, 10).oppositions("none", "cw", "ccw");
        grid.store(root, spec -> {
            if (spec.variant().equals("cw") && spec.run() == 3) {
                throw new ArithmeticException("/ by zero");
            }
            boolean absent = spec.variant().equals("ccw") || (plain(spec) && spec.run() == 1);
            return absent ? null : grid.madeUp(spec, 100.0 * spec.run() * (plain(spec) ? 1 : 0.9));
        });
        Summary summary = Grid.report(root, null);
        assertThat(summary.missing()).isEqualTo(12);
        assertThat(summary.failed()).isEqualTo(1);
        assertThat(text(summary)).contains("12 of 30 runs are missing (1 failed)", "10 of uniform-10/ccw", "/ by zero");
        assertThat(new Folder(root).text("verdicts.csv"))
                .contains("cw,none,baseline,final,1,8,0.9,")
                .doesNotContain("ccw");
    }

    @Test
    void aFolderWithNoRunsYet() {
        tours(2, 3).oppositions("none", "cw", "random").store(root, spec -> null);
        assertThat(text(Grid.report(root, null))).contains("18 of 18 runs are missing", "nothing is compared");
    }

    @Test
    void aPapersTableHasDeviationsMarksAndOneFormat() {
        new Grid(10)
                .instances("berlin52", "st70")
                .oppositions("none", "cw")
                .reportCosts(
                        root,
                        spec -> (spec.instance().equals("st70") ? 700 : 8000)
                                + (plain(spec) ? 50 : 0)
                                + spec.run() % 2 * 10);
        assertThat(new Folder(root).text("summary.md"))
                .contains(
                        "| berlin52 | 7542 | 8055 ± 5 | **8005 ± 5** + |",
                        "| st70 | 675 | 755 ± 5 | **705 ± 5** + |",
                        "| +/=/- |  |  | 2/0/0 |");
    }
}
