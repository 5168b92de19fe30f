package obbo.internal.app.tune;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import obbo.api.random.Draws;
import obbo.internal.experiment.grid.Planner;
import obbo.internal.experiment.grid.TuningFile;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.program.Consent;
import obbo.internal.search.runner.MethodRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The race on made-up costs, whose best settings are known. */
class IteratedRaceTest {
    @TempDir
    Path home;

    private int runs;

    private Candidate winner(int seed, int budget, double noise) throws IOException {
        Path path = Files.writeString(home.resolve("tune.yaml"), """
                instances: sphere-2
                tune: {algorithm: de, crossover-rate: {from: 0, to: 1}, population: {from: 4, to: 4000, scale: log}, opposition: [none, opposite, lens]}
                """);
        MethodRegistry methods = MethodRegistry.builtIn();
        TuningFile file = TuningFile.read(path, methods, new Consent(false, ""), warning -> {});
        SettingSpace space = new SettingSpace(
                file,
                methods,
                new Planner(file.training(), new Catalog(List.of(), List.of()), methods, warning -> {}).instances());
        SplittableRandom random = new SplittableRandom(seed);
        Arena arena = heats -> {
            runs += heats.size();
            // Blocks differ by far more than candidates do, as instances do.
            return heats.stream()
                    .mapToDouble(heat ->
                            100.0 * heat.block() + loss(heat.entrant().candidate()) + noise * Draws.normal(random))
                    .toArray();
        };
        return new IteratedRace(space, arena, random.split(), round -> {})
                .run(budget)
                .getFirst()
                .candidate();
    }

    private static double loss(Candidate candidate) {
        Map<String, String> chosen = candidate.chosen();
        return Math.abs(Double.parseDouble(chosen.get("crossover-rate")) - 0.2)
                + Math.abs(Math.log10(Double.parseDouble(chosen.get("population")) / 400)) / 3
                + (chosen.get("opposition").equals("lens") ? 0 : 0.2);
    }

    @Test
    void comesCloseToTheBestSettingsThroughNoise() throws IOException {
        double sum = 0;
        for (int seed = 1; seed <= 10; seed++) {
            sum += loss(winner(seed, 1000, 0.05));
        }
        // The best of 200 uniform draws, which is what the same runs buy at five each, has a mean loss of about 0.08.
        assertThat(sum / 10).isLessThan(0.04);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 31, 47, 100, 333, 2000})
    void spendsMostOfItsRunsAndNeverMore(int budget) throws IOException {
        winner(1, budget, 10);
        assertThat(runs).isBetween(budget * 8 / 10, budget);
    }
}
