package obbo.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import obbo.internal.experiment.grid.GridFile;
import obbo.internal.experiment.schedule.LocalWorkers;
import obbo.internal.experiment.schedule.Shard;
import obbo.internal.experiment.store.Merger;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.experiment.store.Results;
import obbo.internal.report.analysis.CellSummary;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.grid.UnfinishedPage;
import obbo.internal.report.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With so few solutions tried, 1 against 50 is plain at once, and 40 against 50 takes several looks. */
class AutoRunsTest extends Bed {
    private static final String GRID =
            "{runs: auto, max-runs: 100, instances: [uniform-20, uniform-30], variants: {algorithm: counting, effort: [1, 40, 50]}}";
    private static final List<String> FILES = List.of(
            "runs.csv", "verdicts.csv", "pairs.csv", "bases.csv", "comparisons.csv", "summary.md", "experiment.yaml");

    private GridJob job(String grid, Execution execution) throws IOException {
        return new GridJob(setup(), GridFile.read(write("grid.yaml", grid), this::note), execution);
    }

    private GridJob.Result run(String grid, String folder) throws IOException {
        return job(grid, into(folder, Shard.WHOLE, false)).run();
    }

    /** Returns the searches that this took. */
    private int assertAsIfInOneGo() throws IOException {
        searches();
        run(GRID, "whole");
        FILES.forEach(name -> assertThat(home.resolve("out").resolve(name))
                .hasSameBinaryContentAs(home.resolve("whole").resolve(name)));
        return searches();
    }

    @Test
    void onlyTheVariantsOfAnOpenVerdictGoOnAndEachPairIsJudgedAtItsCommonLook() throws IOException {
        Study study = run(GRID, "out").summary().orElseThrow().study();

        List<Integer> runs =
                study.rows().getFirst().present().map(CellSummary::runs).toList();
        assertThat(runs.getFirst()).isEqualTo(10);
        assertThat(runs.subList(1, 3)).containsOnly(runs.getLast()).isSubsetOf(20, 40, 80, 100);
        assertThat(searches()).isEqualTo(2 * (10 + 2 * runs.getLast()));
        assertThat(study.pairs())
                .extracting(verdict -> verdict.effect().pairs())
                .containsExactly(20, 20, 2 * runs.getLast());
        Verdict first = study.verdicts().getFirst();
        assertThat(first.halfWidth())
                .as("two comparisons and five looks")
                .isEqualTo(first.effect().halfWidth(0.05 / 10));
        run(GRID, "out");
        assertThat(searches()).isZero();
    }

    @Test
    void sevenThreadsGiveTheSameBytes() throws IOException {
        job(GRID, Execution.of(home.resolve("out"), new LocalWorkers(7), false)).run();
        assertAsIfInOneGo();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 30})
    void aFolderOfFixedRunsIsContinued(int fixed) throws IOException {
        run(GRID.replace("auto", "" + fixed), "out");
        searches();
        run(GRID, "out");
        int added = searches();
        assertThat(added).isLessThanOrEqualTo(assertAsIfInOneGo() - 6 * Math.min(fixed, 10));
    }

    @Test
    void anUnfinishedLookIsShownButNotJudged() throws IOException {
        counting.hangsFrom = 66;
        assertThatThrownBy(job(GRID, into("out", Shard.WHOLE, false))::run).isInstanceOf(CancellationException.class);
        counting.hangsFrom = Integer.MAX_VALUE;
        ResultFolder folder = new ResultFolder(home.resolve("out"));

        assertThat(Status.of(setup(), folder.root()).tally().counts())
                .isEqualTo("grid: 65 of 100 runs done, 0 failed, 35 left.");
        try (Results results = new Results(folder, setup().catalog())) {
            UnfinishedPage.write(results, setup().methods());
        }
        assertThat(folder.root().resolve("report.html"))
                .content()
                .contains("This grid is unfinished: 65 of")
                .doesNotContain("<span class=\"answer");
        assertThat(folder.root().resolve("verdicts.csv")).doesNotExist();
        assertThat(setup().report(folder, null).study().pairs())
                .extracting(verdict -> verdict.effect().pairs())
                .containsOnly(20);

        run(GRID, "out");
        assertAsIfInOneGo();
    }

    @Test
    void shardsMakeOneLookInACallAndTheReportSaysWhetherAnotherIsNeeded() throws IOException {
        List<Integer> made = new ArrayList<>();
        String outlook;
        do {
            for (int shard = 0; shard < 2; shard++) {
                job(GRID, into("out", new Shard(shard, 2), false)).run();
            }
            made.add(searches());
            outlook = setup().report(new ResultFolder(home.resolve("out")), null)
                    .notes()
                    .getFirst();
        } while (outlook.startsWith("Another round is needed") && made.size() < 9);

        assertThat(outlook).startsWith("No further round is needed");
        assertThat(made).startsWith(60, 40);
        assertThat(made.stream().mapToInt(count -> count).sum()).isEqualTo(assertAsIfInOneGo());
    }

    @Test
    void aMergedFolderFindsTheLookThatItsRunsReach() throws IOException {
        run(GRID, "part");
        ResultFolder target = new ResultFolder(home.resolve("out"));
        Merger.merge(
                List.of(new ResultFolder(home.resolve("part"))),
                target,
                setup().catalog(),
                setup().methods(),
                this::note);
        setup().report(target, null);
        assertAsIfInOneGo();
    }

    @Test
    void aBudgetForEachDimensionGivesTheRunsOfThatManyEvaluations() throws IOException {
        String grid =
                "{runs: 1, budget: {BUDGET}, instances: [INSTANCES], variants: {algorithm: counting, effort: 50}}";
        Study study = run(
                        grid.replace("BUDGET", "evaluations-per-dimension: 2")
                                .replace("INSTANCES", "uniform-8, uniform-20"),
                        "out")
                .summary()
                .orElseThrow()
                .study();
        assertThat(study.rows())
                .extracting(row -> row.cells().getFirst().orElseThrow().evaluations())
                .containsExactly(16.0, 40.0);
        searches();
        run(grid.replace("BUDGET", "evaluations: 40").replace("INSTANCES", "uniform-20"), "out");
        assertThat(searches()).isZero();
    }
}
