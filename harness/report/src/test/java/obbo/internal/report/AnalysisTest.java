package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.experiment.store.Results;
import obbo.internal.report.export.IohProfiler;
import obbo.internal.report.export.RunCurves;
import obbo.internal.report.imported.Analysis;
import obbo.internal.report.imported.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of results as other tools and spreadsheets write them. In their text, " / " is a line break. */
class AnalysisTest {
    private static final ImportOptions PLAIN =
            new ImportOptions(false, null, null, null, null, Tolerances.DEFAULT, Map.of(), false);

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text.replace(" / ", "\n").replace("→", "\t") + "\n");
    }

    private String analyze(ImportOptions options, Path... sources) {
        return Analysis.write(List.of(sources), folder.resolve("out"), options, line -> {}, Map::toString)
                .text(false, 1000);
    }

    private List<Map<String, String>> csv(String name) throws IOException {
        return new Folder(folder.resolve("out")).csv(name);
    }

    private String runs() throws IOException {
        return csv("runs.csv").stream()
                .map(run -> run.get("instance") + ":" + run.get("variant") + "=" + run.get("best"))
                .collect(Collectors.joining(" "));
    }

    private String refusal(ImportOptions options, Path... sources) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> analyze(options, sources));
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.getMessage();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            instance,algorithm,value / A,GA,1.5 / A,SA,-2 ~ A:GA=1.5 A:SA=-2
            My results /  / Problem;Method;Fitness (km) / A;GA;1,5 / A;SA;2,5E-03 ~ A:GA=1.5 A:SA=0.0025
            function→solver→cost→time / A→GA→1→9 / A→SA→2→9 ~ A:GA=1 A:SA=2
            "","problem","algorithm","best" / "1","A","GA",1 / "2","A","SA",2 ~ A:GA=1 A:SA=2
            ,problem,algorithm,makespan,seed / 0,A,GA,1,7 / 1,A,SA,NaN,7 / 2,A,SA,3,8 ~ A:GA=1 A:SA=3
            problem,algorithm,profit / A,GA,1 / A,SA,2 ~ A:GA=1 A:SA=2
            function,dim,algorithm,error / f,2,GA,1 / f,5,GA,2 ~ f d2:GA=1 f d5:GA=2
            function,instance,algorithm,y / f,1,GA,1 / f,2,GA,2 / g,1,GA,3 ~ f 1:GA=1 f 2:GA=2 g 1:GA=3
            instance,algorithm,variant,value / A,DE,rand,1 / A,DE,best,2 / A,GA,rand,3 ~ A:DE rand=1 A:DE best=2 A:GA rand=3
            algorithm,value / GA,1 / SA,2 ~ t:GA=1 t:SA=2
            instance,algorithm,run,evaluations,best / A,GA,1,90,3 / A,GA,1,1,8 / A,GA,2,90,4 ~ A:GA=3 A:GA=4
            Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue / GA,ZDT1,EP,0,0.5 / GA,ZDT1,EP,1,0.25 ~ ZDT1:GA=0.5 ZDT1:GA=0.25
            instance,GA,SA / A,1,2 / B,3, / Average,2,2 ~ A:GA=1 A:SA=2 B:GA=3
            ,GA,SA / A,1,2 / A,3,4 ~ A:GA=1 A:GA=3 A:SA=2 A:SA=4
            GA SA / A 1 2 / B 3 4 ~ A:GA=1 A:SA=2 B:GA=3 B:SA=4
            GA,SA / 7,2 / 3,4 ~ t:GA=7 t:GA=3 t:SA=2 t:SA=4
            No.,GA,SA / 1,7,2 / 2,3,4 / 3,5,6 ~ 1:GA=7 1:SA=2 2:GA=3 2:SA=4 3:GA=5 3:SA=6
            instance,Gen100,Gen500 / A,2,1 ~ A:Gen100=2 A:Gen500=1
            instance,0.1,0.3 / A,1,2 ~ A:0.1=1 A:0.3=2
            function,optimum,GA,GA std,SA / A,0,1.5,0.1,2.5 ± 0.3 ~ A:GA=1.5 A:SA=2.5
            | instance | GA | SA | / |---|--:|--:| / | A | 1 | 2 | ~ A:GA=1 A:SA=2
            algorithm,F1,F2 / GA,1,2 / SA,3,4 ~ F1:GA=1 F1:SA=3 F2:GA=2 F2:SA=4
            Function,Metric,GA,DE / F1,Best,7,6 / ,Mean,10,8 / ,Std,0.1,0.5 / F2,Mean,3,4 ~ F1:GA=10 F1:DE=8 F2:GA=3 F2:DE=4
            Instance,n,BKS,GA,GA time (s),D,Remarks / A,52,1,2,9,3,fine ~ A:GA=2 A:D=3
            Unnamed: 0,instance,GA,DE / 0,A,1.2E+02 (3.1E+00) +,2 ~ A:GA=120 A:DE=2
            instance,algorithm,run1,run2 / A,GA,1,2 / A,SA,3,4 ~ A:GA=1 A:GA=2 A:SA=3 A:SA=4
            function,Run 1,Run 2 / A,1,2 ~ A:t=1 A:t=2
            func,D,alg,error / f,10,GA,1 / f,30,GA,2 ~ f d10:GA=1 f d30:GA=2
            "instance" "algorithm" "value" / "1" "A" "GA" 1 / "2" "A" "SA" 2 ~ A:GA=1 A:SA=2
            """)
    void aTableIsReadAsItWasMeant(String text, String expected) throws IOException {
        analyze(PLAIN, write("t.csv", text));
        assertThat(runs()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            A,GA,1 / A,SA,2 ~ the first row must name the columns
            instance,algorithm,value ~ a header and no data
            instance,algorithm,value / A,GA,1 / A,SA,timeout ~ line 3: expected a number under 'value', but found 'timeout'
            instance,algorithm,value / A,GA,1 / A,SA,inf ~ a finite penalty
            instance,algorithm,value / A,GA,1 / ,SA,2 ~ line 3: the cell under 'instance' is empty
            instance,algorithm,value / A,GA,1 / A,SA,2,5 ~ line 3: this row has 4 cells
            instance,algorithm,value / A,GA,NA ~ no value of any run
            instance,algorithm,best,mean / A,GA,1,2 ~ 'best' or 'mean'; choose with --value
            instance,algorithm,run,value,popsize / A,GA,1,5,10 / A,GA,1,6,20 ~ the same instance, algorithm and run as line 2
            instance,algorithm,value,optimum / A,GA,5,1 / A,SA,5,2 ~ an instance has one optimum
            instance,algorithm,run,evaluations,value / A,GA,1,1,5 / A,GA,1,9,7 ~ add --maximize
            algorithm,evals,y / a,1,9 / a,2,8 / a,3,7 / a,4,6 / a,5,5 / a,6,4 / a,7,3 / a,8,2 ~ add a column 'run'
            instance,best,GA,SA / A,1,2,3 ~ best known values 'optimum'
            instance,GA,size class / A,1,small / A,2,large ~ the column 'size class' holds text
            algorithm,seed,evaluations,value / A,42,1010,5 / A,42,1003,9 / A,42,1021,7 ~ if they are separate runs
            algorithm,evaluations,best / A,10,9 / A,20,8 / B,10,7 / B,20,6 ~ add a column 'run'
            instance,GA,GA / A,1,2 ~ two columns are named 'GA'
            instance;GA;SA / A;1.234;2.345 ~ --read decimal=point
            Algorithm,Problem,IndicatorName,IndicatorValue / GA,Z,EP,1 / GA,Z,HV,2 ~ EP and HV; choose one with --indicator
            """)
    void whatCannotBeReadIsRefusedWithItsCause(String text, String cause) throws IOException {
        assertThat(refusal(PLAIN, write("t.csv", text))).contains(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** SA is always one above GA on the same seed, which only pairing can see among so much spread. */
    private Path shifted(String key) throws IOException {
        return write(
                "t.csv",
                IntStream.rangeClosed(1, 8)
                        .mapToObj(i -> "A,GA," + i + "," + 50 * i + " / A,SA," + (9 - i) + "," + 1.05 * 50 * (9 - i))
                        .collect(Collectors.joining(" / ", "instance,algorithm," + key + ",value / ", "")));
    }

    @Test
    void runsArePairedOnlyByASeed() throws IOException {
        assertThat(analyze(PLAIN, shifted("seed"))).contains("SA gives higher values than GA");
        assertThat(csv("comparisons.csv"))
                .singleElement()
                .satisfies(row -> assertThat(row)
                        .containsEntry("p", "0.0078125")
                        .containsEntry("basis", "final")
                        .containsEntry("role", "baseline"));
        assertThat(analyze(PLAIN, shifted("run"))).contains("SA cannot be told from GA");
    }

    @Test
    void aMaximisedProblemKeepsItsOwnValues() throws IOException {
        assertThat(analyze(
                        new ImportOptions(true, null, null, null, null, Tolerances.DEFAULT, Map.of(), false),
                        shifted("seed")))
                .contains("better  +5.0%", "SA gives higher values than GA");
        assertThat(csv("verdicts.csv").getFirst())
                .containsEntry("ratio", "1.05")
                .containsEntry("verdict", "better");
        assertThat(csv("summary.csv").getFirst()).containsEntry("best", "400").containsEntry("worst", "50");
        assertThat(csv("comparisons.csv").getFirst())
                .containsEntry("difference_pct", "5")
                .containsEntry("verdict", "better");
    }

    @Test
    void theHypervolumeIsMaximisedByItself() throws IOException {
        Path summary = write(
                "QualityIndicatorSummary.csv",
                IntStream.range(0, 9)
                        .mapToObj(i -> "A,Z,HV,%d,0.6%d / B,Z,HV,%d,0.8%d / A,Z,EP,%d,0.1 / B,Z,EP,%d,0.2"
                                .replace("%d", "" + i))
                        .collect(Collectors.joining(
                                " / ", "Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue / ", "")));
        for (String indicator : List.of("hv", "EP")) {
            analyze(
                    new ImportOptions(false, null, null, indicator, null, Tolerances.DEFAULT, Map.of(), false),
                    summary);
            assertThat(csv("verdicts.csv").getFirst())
                    .containsEntry("verdict", indicator.equals("hv") ? "better" : "worse");
        }
    }

    @Test
    void withOneValueACellTheTestAcrossInstancesDecides() throws IOException {
        Path table = write(
                "t.csv",
                IntStream.rangeClosed(1, 10)
                        .mapToObj(
                                i -> "f" + i + "," + 100 * i + "," + 80 * i + "," + (100 * i + (i % 2 == 0 ? 30 : -30)))
                        .collect(Collectors.joining(" / ", "function,GA,DE,SA / ", "")));
        assertThat(analyze(PLAIN, table))
                .contains(
                        "better  -20% (p = 0.0039)",
                        "Across 10 instances with one value each, DE gives lower values than GA; SA cannot be told from GA.");
        assertThat(csv("verdicts.csv").getFirst()).containsEntry("ci_low", "").containsEntry("verdict", "better");
    }

    @Test
    void anOptimumGivesErrorsForRealValuesAndGapsForWholeOnes() throws IOException {
        assertThat(analyze(PLAIN, write("t.csv", "instance,optimum,GA,SA / f1,100,100.5,100.05")))
                .contains("Mean error.", "10 times lower");
        assertThat(analyze(PLAIN, write("t.csv", "instance,optimum,GA,SA / st70,675,810,675")))
                .contains("20.0%", "-17%");
    }

    @Test
    void eachFileMayBeOneAlgorithm() throws IOException {
        Path ga = write("ga/results.csv", "instance,run,cost,time / A,1,5,9 / B,1,6,9");
        Path de = write("de/results.csv", "instance,run,cost,time / A,1,3,9");
        assertThat(analyze(PLAIN, ga, de)).contains("There is no value for de/results on B");
        assertThat(runs()).isEqualTo("A:ga/results=5 A:de/results=3 B:ga/results=6");
        assertThat(refusal(PLAIN, ga, de, ga)).contains("given twice");
    }

    @Test
    void wideFilesWithFunctionsAsColumnsAreAnAlgorithmEach() throws IOException {
        analyze(PLAIN, write("GA.csv", "run,F1,F2 / 1,5,6"), write("DE.csv", "run,F1,F2 / 1,3,4"));
        assertThat(runs()).isEqualTo("F1:GA=5 F1:DE=3 F2:GA=6 F2:DE=4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            function,CES,FES / A,2,1 ~ 'FES' is taken for a count of evaluations; rename it
            algorithm,popsize,cost / A,10,1 / A,50,2 / B,10,3 / B,50,4 ~ rows that differ in 'popsize' are pooled
            algorithm,accuracy / A,0.9 / B,0.8 ~ lower is better, unless you add --maximize
            algorithm,HV / A,0.9 / B,0.8 ~ higher is better
            instance,GA,DE / A,100,0 ~ -200%
            instance,optimum,GA,SA / A,70,77,70 / B,70,77,70 / C,10,10.5,11 ~ 10.0%
            instance,algorithm,gap,optimum / A,GA,2.5,7542 ~ 2.500
            """)
    void whatCouldMisleadIsSaid(String text, String said) throws IOException {
        assertThat(analyze(PLAIN, write("t.csv", text))).contains(said);
    }

    @Test
    void nothingOfTheUsersIsOverwritten() throws IOException {
        Path own = write("out/summary.csv", "instance,GA,SA / A,1,2");
        assertThat(refusal(PLAIN, own)).contains("would be overwritten");
        assertThat(refusal(PLAIN, write("t.csv", "instance,GA,SA / A,1,2"))).contains("did not write");
        assertThat(own).hasContent("instance,GA,SA\nA,1,2");
    }

    @Test
    void obbosOwnFilesGiveTheGridsFigures() throws IOException {
        Path grid = folder.resolve("grid");
        Grid runs = new Grid(7).instances("berlin52", "st70").oppositions("none", "cw");
        runs.store(grid, runs::run);
        Grid.report(grid, null);
        analyze(PLAIN, grid.resolve("runs.csv"));
        assertThat(csv("verdicts.csv"))
                .containsExactly(new Folder(grid).csv("verdicts.csv").getFirst());
        try (Results results = Grid.open(grid)) {
            IohProfiler.write(results, folder.resolve("ioh"), spec -> OptionalDouble.empty());
            RunCurves.write(results, folder.resolve("curves.csv"));
        }
        for (String export : List.of("ioh", "curves.csv")) {
            analyze(PLAIN, folder.resolve(export));
            assertThat(csv("curves.csv"))
                    .containsExactlyInAnyOrderElementsOf(new Folder(grid)
                            .csv("curves.csv").stream()
                                    .filter(point -> point.get("axis").equals("evaluation"))
                                    .toList());
        }
    }

    @Test
    void iohprofilerLogsCurrentValuesAndKeepsTheLastDigitsInItsIndex() throws IOException {
        write("ioh/es/IOHprofiler_f1_Sphere.json", """
                {"function_id": 1, "function_name": "Sphere", "maximization": false, "algorithm": {"name": "es"},
                 "scenarios": [{"dimension": 2, "path": "d/f1.dat", "runs": [
                  {"instance": 1, "evals": 90, "best": {"evals": 50, "y": 1.5e-12}},
                  {"instance": 2, "evals": 90, "best": {"evals": 7, "y": 0.25}}]}]}""");
        Path data = write(
                "ioh/es/d/f1.dat",
                "evaluations raw_y sigma / 1 9.0 1 / 50 0.0000000000 1 / 90 3.0 1 / "
                        + "evaluations raw_y sigma / 1 4.0 1 / 7 0.2500000000 1");
        write("ioh/notes.json", "{}");
        analyze(PLAIN, folder.resolve("ioh"));
        assertThat(runs()).isEqualTo("f1 Sphere:es=1.5e-12 f1 Sphere:es=0.25");
        assertThat(csv("runs.csv")).allMatch(run -> run.get("evaluations").equals("90"));
        Files.delete(data);
        assertThat(analyze(PLAIN, folder.resolve("ioh"))).contains("f1.dat is missing");
        assertThat(runs()).isEqualTo("f1 Sphere:es=1.5e-12 f1 Sphere:es=0.25");
    }

    @Test
    void theOlderIndexIsReadToo() throws IOException {
        String block =
                "suite = 'PBO', funcId = 1, DIM = %d, maximization = \"T\", algId = '(1,1) EA' / %% / f%d.dat, 1:20|9.0e+00";
        write("ioh/IOHprofiler_f1.info", block.formatted(9, 9) + " / " + block.formatted(16, 16));
        for (int size : List.of(9, 16)) {
            write(
                    "ioh/f" + size + ".dat",
                    "\"function evaluation\" \"current f(x)\" \"best-so-far f(x)\" / 1 +4.0e+00 +4.0e+00 / 20 +2.0e+00 +9.0e+00");
        }
        analyze(PLAIN, folder.resolve("ioh"));
        assertThat(runs()).isEqualTo("f1 d9:(1,1) EA=9 f1 d16:(1,1) EA=9");
    }
}
