package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results of other tools, and the commands that obbo prints for them. In a text, " / " is a line break and " @ " names a further file. */
class OtherResultsTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^ {2}\\S*obbo (analyze .*)$");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private List<Object> write(String files) {
        List<Object> written = new ArrayList<>();
        for (String file : files.split(" @ ")) {
            String[] parts = file.split(": ", 2);
            written.add(Cli.write(folder.resolve("in").resolve(parts[0]), parts[1].replace(" / ", "\n") + "\n"));
        }
        return written;
    }

    private Cli.Result analyze(List<Object> arguments) {
        return Cli.obbo(Stream.of(List.<Object>of("analyze", "--quiet", "--out", out()), arguments)
                .flatMap(List::stream)
                .toArray());
    }

    private List<String[]> csv(String name) {
        return Cli.read(out().resolve(name))
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private String runs() {
        return csv("runs.csv").stream()
                .map(run -> run[1] + ":" + run[2] + "=" + run[7])
                .collect(Collectors.joining(" "));
    }

    /** Runs every command in a text, and returns the runs that each one read. */
    private List<String> paste(String text) {
        return COMMAND.matcher(text)
                .results()
                .map(command -> {
                    Cli.obbo(WORD.matcher(command.group(1))
                                    .results()
                                    .map(word -> word.group(word.group(1) == null ? 0 : 1))
                                    .toArray())
                            .ok();
                    return runs();
                })
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            GA_best_fit.csv: Bowl,Time bowl / 4,6 / 5,7 @ DE_best_fit.csv: Bowl,Time bowl / 2,3 ~ Bowl:GA=4 Bowl:GA=5 Bowl:DE=2 Time bowl:GA=6 Time bowl:GA=7 Time bowl:DE=3
            GA/p_convergence.csv: trial_1,trial_2 / 9,8 / 3,5 / ,4 ~ p:GA=3 p:GA=4
            slow.csv: milestone,F1,F2 / 1,90,80 / 9,40,30 / 40,9,8 / 99,1,2 @ fast.csv: milestone,F1,F2 / 1,9,9 / 9,8,8 / 40,7,7 / 99,5,6 ~ F1:slow=1 F1:fast=5 F2:slow=2 F2:fast=6
            GA.csv: Function,Mittel,std / g,20,1 @ PSO.csv: Function,Mittel,std / g,10,1 ~ g:GA=20 g:PSO=10
            t.csv: ,GA,DE / Best,0,2 / F1,8,7 / F2,9,5 ~ F1:GA=8 F1:DE=7 F2:GA=9 F2:DE=5
            t.csv: Optimizer,objfname,ExecutionTime,Iter1,Iter10,Iter2 / SSA,F1,0.3,0,8,9 / GWO,F1,0.2,7,4,5 ~ F1:SSA=8 F1:GWO=4
            My_DE_3_10.txt: 9 8 / 5 4 / 2 3 @ B_3_10.txt: 7 7 / 1 0 / 5000 430 ~ F3:My_DE=2 F3:My_DE=3 F3:B=1 F3:B=0
            t.tex: \\begin{tabular}{lrr}\\hline / Function & GA & DE \\\\ % note / $f_{1}$ & $4.5 \\times 10^{-2}$ & \\textbf{2} $\\pm$ 1 \\\\ / \\end{tabular} ~ f1:GA=0.045 f1:DE=2
            t.csv: Problem,GA,,DE, / ,Ave,Std,Ave,Std / P,6,1,5,1 / Q,8,2,7,1 ~ P:GA=6 P:DE=5 Q:GA=8 Q:DE=7
            t.csv: Problem,GA best,GA mean,DE best,DE mean / P,1,6,2,5 ~ P:GA=6 P:DE=5
            t.csv: No.,Function,GA,DE,p-value / 1,a,5,6,0.1 / 2,b,7,8,0.2 / 3,c,9,4,0.3 / ,Avg. time (s),2,3 ~ a:GA=5 a:DE=6 b:GA=7 b:DE=8 c:GA=9 c:DE=4
            t.csv: algorithm,cost,host / GA,1,a / GA,2,a / GA,3,b / GA,4,b ~ t:GA=1 t:GA=2 t:GA=3 t:GA=4
            t.csv: ,GA,DE / Best,1,2 / Mean,6,5 / Worst,9,9 ~ t:GA=6 t:DE=5
            t.csv: problem,algorithm,run,cost / P,GA,1,4 / P,GA,2,6 / P,GA,Mean,5 / Average,GA,,5 ~ P:GA=4 P:GA=6
            """)
    void whatIsEvidentIsRead(String files, String expected) {
        assertThat(analyze(write(files)).ok().out()).doesNotContain("guess");
        assertThat(runs()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            t.csv: Algorithm,Function,Best_Fitness,Mean_Fitness,Std / Lucky,F1,1,9,5 / Steady,F1,2,3,1 ~ F1:Lucky=9 F1:Steady=3
            t.csv: Size,Load,Algorithm,Evaluation / 9,0.2,a,4 / 9,0.5,a,6 / 9,0.2,b,3 / 9,0.5,b,5 ~ 0.2:a=4 0.2:b=3 0.5:a=6 0.5:b=5
            t.csv: Algorithm,Instance,MetricName,ExecutionId,MetricValue / X,p,HV,0,0.5 / X,p,EP,0,2 / Y,p,HV,0,0.7 / Y,p,EP,0,1 ~ p:X=0.5 p:Y=0.7
            t.csv: instance,algorithm,run,value,pop size / A,GA,1,5,10 / A,GA,1,6,20 ~ A:GA 10=5 A:GA 20=6
            t.csv: A,GA,1 / A,SA,2 / B,GA,3 / B,SA,4 ~ A:GA=1 A:SA=2 B:GA=3 B:SA=4
            t.csv: Budget,10,20,50 / A,9,5,4 / B,8,7,1 ~ A:10=9 A:20=5 A:50=4 B:10=8 B:20=7 B:50=1
            t.csv: Radius,GA,SA / .1,5,6 / .1,7,8 / .1,9,1 / .2,2,3 / .2,4,5 / .2,6,7 / .4,8,9 ~ .1:GA=5 .1:GA=7 .1:GA=9 .1:SA=6 .1:SA=8 .1:SA=1 .2:GA=2 .2:GA=4 .2:GA=6 .2:SA=3 .2:SA=5 .2:SA=7 .4:GA=8 .4:SA=9
            t.csv: instance,algorithm,value / A,GA,1 / ,SA,2 ~ A:GA=1 A:SA=2
            t.csv: instance,Best solution,GA,SA / A,1,2,3 ~ A:GA=2 A:SA=3
            t.csv: problem,GA,SA / A,1,2 / B,3,90 / C,50,4 / Schnitt,18,32 ~ A:GA=1 A:SA=2 B:GA=3 B:SA=90 C:GA=50 C:SA=4
            t.md: # A / |Algorithm|Cost| / |GA|1| / |SA|2| / # B / |Algorithm|Cost| / |GA|3| / |SA|4| ~ A:GA=1 A:SA=2 B:GA=3 B:SA=4
            t.csv: Function,GA,SA / D=10 / f,1,2 / D=30 / f,3,4 ~ f D=10:GA=1 f D=10:SA=2 f D=30:GA=3 f D=30:SA=4
            GA_p.txt: 1 / 2 @ GA_q.txt: 3 @ SA_p.txt: 4 @ SA_q.txt: 5 ~ p:GA=1 p:GA=2 p:SA=4 q:GA=3 q:SA=5
            A_1_10.txt: 9 5 1 / 10 6 2 / 11 7 3 @ B_1_10.txt: 8 4 3 / 9 7 6 / 10 9 8 ~ F1:A=1 F1:A=2 F1:A=3 F1:B=3 F1:B=6 F1:B=8
            """)
    void whatIsUnclearIsRefusedWithCommandsOfWhichOneIsRight(String files, String expected) {
        String refusal = analyze(write(files)).refusal();
        assertThat(refusal).contains("The table begins:");
        assertThat(out()).doesNotExist();
        assertThat(paste(refusal)).as(refusal).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            t.csv: GA,DE / 1,2 / 90,80 ~ t:GA=1 t:GA=90 t:DE=2 t:DE=80 ~ 1:GA=1 1:DE=2 2:GA=90 2:DE=80
            d10.csv: function,GA,DE / f,1,2 @ d30.csv: function,GA,DE / f,5,6 ~ f:GA=1 f:GA=5 f:DE=2 f:DE=6 ~ f d10:GA=1 f d10:DE=2 f d30:GA=5 f d30:DE=6
            t.csv: algorithm,size limit,cost / a,10,1 / a,50,2 / b,10,3 / b,50,4 ~ t:a=1 t:a=2 t:b=3 t:b=4 ~ 10:a=1 10:b=3 50:a=2 50:b=4
            """)
    void aReleasedGuessIsKeptAndStatedWithTheOtherReading(String files, String guessed, String other) {
        String said = analyze(write(files)).ok().out();
        assertThat(runs()).isEqualTo(guessed);
        assertThat(Cli.read(out().resolve("report.html"))).containsPattern("That is a guess[^<]*<code>[^<]*--read");
        assertThat(paste(said)).as(said).contains(other);
    }

    @Test
    void everyRoleCanBeStated() {
        List<Object> arguments =
                write("t.csv: a,b,c+,d,e,f / x,1,GA,7,5,0 / x,1,DE,7,3,0 / Mean,2,GA,7,4,0 / y,1,GA,7,9,0");
        for (String option : List.of("instance=a+2", "algorithm=c+", "seed=d", "keep=Mean", "ignore=y+f")) {
            arguments.addAll(List.of("--read", option));
        }
        analyze(arguments).ok();
        assertThat(runs()).isEqualTo("x 1:GA=5 x 1:DE=3 Mean 2:GA=4");
        arguments.addAll(List.of("--read", "ignore=y+f+z"));
        assertThat(analyze(arguments).refusal()).contains("'z', which is in no table");
        arguments.addAll(List.of("--read", "run=g"));
        assertThat(analyze(arguments).refusal()).contains("--read run names no column, 'g'");
    }

    @ParameterizedTest
    @CsvSource({"HV3D, better", "SC, better", "NHV, worse", "accuracy, better"})
    void anIndicatorHasItsDirection(String indicator, String verdict) {
        write("metrics.csv: MetricName,Maximize / accuracy,True");
        analyze(write(IntStream.range(0, 8)
                        .mapToObj(run -> "Low,P,%s,%d,0.1%d / High,P,%s,%d,0.9%d"
                                .formatted(indicator, run, run, indicator, run, run))
                        .collect(Collectors.joining(
                                " / ", "t.csv: Algorithm,Instance,MetricName,ExecutionId,MetricValue / ", ""))))
                .ok();
        assertThat(csv("verdicts.csv").getFirst()).contains(verdict);
    }

    @Test
    void aFolderOfMatricesGivesCurvesByCheckpointAndNamesWhatItLeavesOut() {
        write("A_1_10.txt: 8 6 / 4.5 1.5 @ B_1_10.txt: 5 5 / 1 1 @ B_table.txt: 1 2");
        assertThat(analyze(List.of(folder.resolve("in"))).ok().out())
                .contains("Mean error", "does not read B_table.txt");
        assertThat(csv("curves.csv").stream()
                        .map(point -> String.join(",", List.of(point).subList(0, 5))))
                .containsExactly(
                        "F1,A,generation,1,7", "F1,A,generation,2,3", "F1,B,generation,1,5", "F1,B,generation,2,1");
        Cli.obbo("export", out(), "--format", "paper", "--to", folder.resolve("paper"))
                .ok();
        assertThat(Cli.read(folder.resolve("paper/figures/convergence.svg")))
                .contains("Checkpoints")
                .doesNotContain("Evaluations");
    }

    @Test
    void cocoHasItsLastValueInTheSecondDataFile() {
        write(
                "GA/x_f1.info: funcId = 1, DIM = 2, Precision = 1.000e-08, algId = 'GA' / % / d\\f.dat, 1:40|3.1e-01, 2:9|7.0e+00"
                        + " @ GA/d/f.dat: % f evaluations / 1 0 +6.0e+00 16 / 12 0 +5.0e-01 10.5 / % f evaluations / 1 0 +7.0e+00 17"
                        + " @ GA/d/f.tdat: % f evaluations / 1 0 +6.0e+00 16 / 40 0 +3.125e-01 10.3 / % f evaluations / 9 0 +7.0e+00 17");
        assertThat(analyze(List.of(folder.resolve("in"))).ok().out()).contains("Mean error");
        assertThat(runs()).isEqualTo("f1:GA=0.3125 f1:GA=7");
        write(
                "GA/x_f1.info: suite = 'bbob-biobj', algorithm = 'GA', indicator = 'hyp' / function = 1, dim = 2, f.dat, 1:9|1e-1");
        assertThat(analyze(List.of(folder.resolve("in"))).refusal()).contains("bbob-biobj");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            1 None 1 / 4 1.5 1 / 8 None 1 ~ 1.5 ~ 0
            1 nan 1 / 4 1.5 1 / 8 2.0 1 ~ 1.5 ~ nan
            1 7.0 1 / 2 0.0000000000 1 / 4 0.0000000000 1 / 8 0.0000000000 1 ~ 2e-14 ~ 0
            1 7.0 1 / 2 0.2 1 / 4 3.5 1 / 8 3.9 1 ~ 3.5 ~ 0
            1 0.2 1 / 4 3.5 1 / 8 3.9 1 ~ 3.5 ~ 0
            """)
    void iohprofilersIndexDecides(String data, String best, String attribute) {
        write("f.dat: evaluations raw_y sigma / " + data);
        Cli.write(folder.resolve("in/IOHprofiler_f1.json"), """
                {"function_id": 1, "maximization": false, "algorithm": {"name": "A"}, "scenarios": [{"dimension": 2, "path": "f.dat",
                "runs": [{"evals": 8, "best": {"evals": 4, "y": %s}, "own": %s}]}]}""".formatted(best, attribute));
        assertThat(analyze(List.of(folder.resolve("in"))).ok().out()).contains("lower is better");
        assertThat(csv("runs.csv"))
                .singleElement()
                .satisfies(run -> assertThat(List.of(run[7], run[8])).containsExactly(best, "8"));
        assertThat(Cli.read(out().resolve("analysis.txt"))).contains("ignoring 'sigma'");
    }
}
