package obbo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import obbo.api.Experiment;
import obbo.api.RunResult;
import obbo.api.problem.BadInputException;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemSource;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Running a grid from Java. */
class ExperimentTest {
    @TempDir
    Path scratch;

    private Experiment experiment(String grid) {
        return Experiment.of(Cli.write(scratch.resolve("grid.yaml"), grid)).out(scratch.resolve("out"));
    }

    @Test
    void returnsTheRowsOfRunsCsvAndWritesWhatTheCommandWrites() {
        Cli.write(scratch.resolve("data/path.col"), "p edge 3 3\ne 1 2\ne 2 3\ne 3 3\n");
        List<String> warnings = new ArrayList<>();
        List<RunResult> runs = experiment("{runs: 3, instances: [gr24, path], variants: [{opposition: [none, cw]}]}")
                .instances(scratch.resolve("data"))
                .threads(1)
                .warnings(warnings::add)
                .run();
        assertThat(warnings).anyMatch(warning -> warning.contains("loop"));
        assertThat(runs.stream()
                        .map(run -> "%s %s %s %s %s %s %s"
                                .formatted(
                                        run.id(),
                                        run.instance(),
                                        run.variant(),
                                        run.run(),
                                        run.seed(),
                                        (long) run.best(),
                                        run.evaluations())))
                .hasSize(12)
                .containsExactlyElementsOf(Cli.rows(scratch.resolve("out/runs.csv")).stream()
                        .map(row -> String.join(
                                " ",
                                List.of("id", "instance", "variant", "run", "seed", "best", "evaluations").stream()
                                        .map(row::get)
                                        .toList()))
                        .toList());
        Path other = scratch.resolve("other");
        Cli.obbo("run", scratch.resolve("grid.yaml"), "--instances", scratch.resolve("data"), "--out", other)
                .ok();
        assertThat(Cli.deterministicFiles(scratch.resolve("out"))).isEqualTo(Cli.deterministicFiles(other));
    }

    private record Valley(int size) implements VectorProblem, ProblemSource {
        @Override
        public double lower(int coordinate) {
            return -1;
        }

        @Override
        public double upper(int coordinate) {
            return 5;
        }

        @Override
        public double cost(double[] point) {
            return Math.abs(point[0] - 3) + Math.abs(point[1]) - 7;
        }

        @Override
        public Optional<Problem<?>> named(String name) {
            return name.equals("valley") ? Optional.of(this) : Optional.empty();
        }
    }

    @Test
    void solvesAVectorProblemWithNegativeCostsAndNoJar() {
        assertThat(experiment("{runs: 2, instances: [valley], variants: [{algorithm: de, opposition: opposite}]}")
                        .problems(new Valley(2))
                        .run())
                .hasSize(2)
                .allSatisfy(run -> assertThat(run.best()).isBetween(-7.0, -6.999));
    }

    @Test
    void aMistakeStartsNothingAndAFailureKeepsTheRest() {
        String grid = "{runs: 2, instances: [gr24], variants: [{algorithm: slips, slip: [throws, none]}]}";
        assertThatThrownBy(experiment(grid)::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'slips'");
        assertThat(scratch.resolve("out")).doesNotExist();
        assertThatThrownBy(experiment(grid).method(new FaultyPlugins.Slips())::run)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("a slip of the pen");
        assertThat(Cli.rows(scratch.resolve("out/summary.csv")))
                .anyMatch(row -> row.get("runs").equals("2"));
    }

    @Test
    void anInterruptedExperimentGoesOnWhereItStopped() {
        String grid = "{runs: 3, instances: [gr24], variants: [{algorithm: slips}]}";
        Thread caller = Thread.currentThread();
        AtomicInteger searches = new AtomicInteger();
        FaultyPlugins.Slips interrupting = new FaultyPlugins.Slips() {
            @Override
            public void search(Run<int[]> run) {
                if (searches.incrementAndGet() == 2) {
                    caller.interrupt();
                    while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                    }
                }
                super.search(run);
            }
        };
        Experiment experiment = experiment(grid).threads(1).method(interrupting).warnings(warning -> {});
        assertThatThrownBy(experiment::run).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(experiment.run()).hasSize(3);
        assertThat(searches).as("three, and the one that was cut short").hasValue(4);
    }
}
