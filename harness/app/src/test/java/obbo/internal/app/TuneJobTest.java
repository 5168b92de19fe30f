package obbo.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import obbo.internal.experiment.schedule.Shard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TuneJobTest extends Bed {
    private TuneJob.Result tune(String folder, boolean fresh) throws IOException {
        write("towns.csv", "x,y\n0,0\n3,0\n3,4\n9,1\n7,7\n1,8\n5,5\n");
        write("cities.csv", "x,y\n0,1\n3,0\n3,4\n9,2\n7,7\n1,8\n5,6\n");
        Path file = write(
                "tuning.yaml",
                "{runs: 3, instances: towns.csv, test: cities.csv, tune: {runs: 60, algorithm: counting, effort: {from: 1, to: 50}}}");
        return new TuneJob(setup(), file, grid -> {}, into(folder, Shard.WHOLE, fresh))
                .run()
                .orElseThrow();
    }

    @Test
    void eachInstanceIsReadOnce() throws IOException {
        assertThat(tune("out", false).unbeaten()).isFalse();
        assertThat(read).hasSize(2).doesNotHaveDuplicates();
    }

    @Test
    void aRepeatMakesNothingAndAFreshOneEverything() throws IOException {
        tune("out", false);
        int all = searches();
        assertThat(all).isGreaterThan(30);
        tune("out", false);
        assertThat(searches()).isZero();
        tune("out", true);
        assertThat(searches()).isEqualTo(all);
        tune("out", false);
        assertThat(searches()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStoppedRaceGoesOnWithTheRunThatWasCutShort(boolean afresh) throws IOException {
        tune("whole", false);
        int all = searches();
        if (afresh) {
            tune("out", false);
            searches();
        }
        counting.hangsFrom = 20;
        assertThatThrownBy(() -> tune("out", afresh)).isInstanceOf(CancellationException.class);
        searches();
        counting.hangsFrom = Integer.MAX_VALUE;
        tune("out", false);
        assertThat(searches()).isEqualTo(all - 19);
        for (String file : List.of("best.yaml", "candidates.csv", "test/runs.csv")) {
            assertThat(home.resolve("out").resolve(file))
                    .hasSameBinaryContentAs(home.resolve("whole").resolve(file));
        }
    }
}
