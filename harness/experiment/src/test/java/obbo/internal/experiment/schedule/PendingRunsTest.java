package obbo.internal.experiment.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import obbo.internal.experiment.grid.GridFile;
import obbo.internal.experiment.grid.Planner;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.search.runner.MethodRegistry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PendingRunsTest {
    @TempDir
    Path home;

    private Plan plan;

    @BeforeEach
    void plan() throws IOException {
        Path grid = Files.writeString(home.resolve("grid.yaml"), """
                runs: 7
                instances: [uniform-20, uniform-2000, queen8_8, uniform-300]
                variants:
                  - {opposition: [none, random], population: [10, 200]}
                """);
        plan = new Planner(
                        GridFile.read(grid, note -> {}),
                        new Catalog(List.of(), List.of()),
                        MethodRegistry.builtIn(),
                        note -> {})
                .prepare(false)
                .plan();
    }

    private PendingRuns pendingRuns(Shard shard) {
        return new PendingRuns(plan, shard, new ResultFolder(home).journal());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 8, 200})
    void shardsCoverTheGridOnceAndDifferByLessThanOneRun(int count) {
        List<PendingRuns> shards = IntStream.range(0, count)
                .mapToObj(index -> pendingRuns(new Shard(index, count)))
                .toList();

        assertThat(shards.stream().flatMap(List::stream))
                .hasSize(112)
                .containsExactlyInAnyOrderElementsOf(pendingRuns(Shard.WHOLE));
        DoubleSummaryStatistics work =
                shards.stream().mapToDouble(PendingRuns::totalWork).summaryStatistics();
        double longestRun = pendingRuns(new Shard(0, 112)).totalWork();
        assertThat(work.getMax() - work.getMin()).isLessThanOrEqualTo(longestRun);
        assertThat(work.getMax()).isLessThanOrEqualTo(Math.max(longestRun, 1.1 * work.getAverage()));
    }

    @Test
    void runsGoRoundByRoundWithTheLongestInstanceFirstAndVariantsInTurn() {
        PendingRuns whole = pendingRuns(Shard.WHOLE);

        assertThat(whole).extracting(RunSpec::run).isSorted();
        assertThat(whole.subList(0, 4)).extracting(RunSpec::instance).containsOnly("uniform-2000");
        assertThat(whole.subList(0, 4)).extracting(RunSpec::variant).doesNotHaveDuplicates();
    }

    @Test
    void aRunThatComesTwiceCountsOnce() {
        PendingRuns whole = pendingRuns(Shard.WHOLE);

        assertThat(whole.tickOff(whole.get(5))).isTrue();
        assertThat(whole.tickOff(whole.get(5))).isFalse();
    }
}
