package obbo.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CancellationException;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.grid.GridFile;
import obbo.internal.experiment.schedule.Shard;
import obbo.internal.program.Consent;
import obbo.internal.search.run.Watcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridJobTest extends Bed {
    private static final String GRID =
            "{runs: 4, instances: [uniform-8, uniform-9], variants: {algorithm: counting, effort: [1, 5]}}";
    private static final int RUNS = 16;

    private GridJob job(String grid, Execution execution) throws IOException {
        return new GridJob(setup(), GridFile.read(write("grid.yaml", grid), this::note), execution);
    }

    private GridJob.Result run(String grid) throws IOException {
        return job(grid, into("out", Shard.WHOLE, false)).run();
    }

    private void assertAsIfInOneGo() throws IOException {
        job(GRID, into("whole", Shard.WHOLE, false)).run();
        assertThat(home.resolve("out/runs.csv")).hasSameBinaryContentAs(home.resolve("whole/runs.csv"));
    }

    @Test
    void onlyTheRunsThatTheFolderLacksAreMade() throws IOException {
        run(GRID.replace("runs: 4", "runs: 3"));
        assertThat(searches()).isEqualTo(12);
        run(GRID);
        assertThat(searches()).isEqualTo(4);
        run(GRID);
        assertThat(searches()).isZero();
        assertAsIfInOneGo();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStoppedGridGoesOnWithTheRunThatWasCutShort(boolean afresh) throws IOException {
        if (afresh) {
            run(GRID);
            searches();
        }
        counting.hangsFrom = 6;
        assertThatThrownBy(job(GRID, into("out", Shard.WHOLE, afresh))::run).isInstanceOf(CancellationException.class);
        assertThat(searches()).isEqualTo(6);
        counting.hangsFrom = Integer.MAX_VALUE;
        run(GRID);
        assertThat(searches()).isEqualTo(RUNS - 5);
        assertAsIfInOneGo();
    }

    @Test
    void shardsMakeEachRunOnceAndTheLastOneReports() throws IOException {
        int made = 0;
        for (int shard : new int[] {2, 0, 1}) {
            GridJob.Result result =
                    job(GRID, into("out", new Shard(shard, 3), false)).run();
            made += searches();
            assertThat(result.elsewhere()).isEqualTo(RUNS - made);
            assertThat(result.summary().isPresent()).isEqualTo(shard == 1);
        }
        assertThat(made).isEqualTo(RUNS);
        assertAsIfInOneGo();
    }

    @Test
    void aPreviewMakesAndWritesNothing() throws IOException {
        assertThat(job(GRID, into("out", Shard.WHOLE, false)).preview()).startsWith("Would make 16 runs");
        assertThat(searches()).isZero();
        assertThat(home.resolve("out")).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramStartsOnlyWithConsentAndItsEditMakesItsRunsAnew() throws IOException {
        String grid =
                "{runs: 2, instances: [uniform-8, {command: sh first.sh, items: 4}], variants: {algorithm: counting}}";
        String script = "touch started; while read -r first rest; do echo $first; done";
        write("first.sh", script);
        assertThatThrownBy(() -> run(grid))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("sh first.sh");
        assertThat(home.resolve("started")).doesNotExist();
        consent = new Consent(true, "");
        run(grid);
        assertThat(searches()).isEqualTo(4);
        write("first.sh", script + " # edited");
        assertThat(run(grid).failed()).isZero();
        assertThat(searches()).isEqualTo(2);
    }

    @Test
    void aReplayMakesOneSearchAndFindsTheRecord() throws IOException {
        run(GRID);
        searches();
        String id = Files.readAllLines(home.resolve("out/runs.csv")).getLast().split(",", -1)[0];
        try (ReplayJob job = new ReplayJob(setup(), home.resolve("out"), RunChoice.byId(id), false)) {
            assertThat(job.records())
                    .singleElement()
                    .matches(record -> job.replay(record, Watcher.NONE).matches());
        }
        assertThat(searches()).isOne();
    }
}
