package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Json;
import obbo.internal.experiment.store.Results;
import obbo.internal.report.export.IohProfiler;
import obbo.internal.report.export.RunCurves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ExportTest {
    private final Grid grid = new Grid(2).instances("st70", "berlin52").oppositions("none", "cw");

    @TempDir
    Path root;

    @TempDir
    Path to;

    private void export(Path folder) {
        try (Results results = Grid.open(root)) {
            IohProfiler.write(results, folder, spec -> OptionalDouble.empty());
        }
    }

    @Test
    void theIndexDescribesTheData() throws IOException {
        grid.store(root, grid::run);
        export(to);
        export(to);
        Folder folder = new Folder(to.resolve("cw"));
        assertThat(folder.files())
                .containsOnlyKeys(
                        "IOHprofiler_f1_st70.json",
                        "IOHprofiler_f2_berlin52.json",
                        "data_f1_st70/IOHprofiler_f1_DIM70.dat",
                        "data_f2_berlin52/IOHprofiler_f2_DIM52.dat");
        JsonNode index = Json.MAPPER.readTree(folder.text("IOHprofiler_f2_berlin52.json"));
        assertThat(index.propertyNames())
                .containsExactly(
                        "version",
                        "suite",
                        "function_id",
                        "function_name",
                        "maximization",
                        "algorithm",
                        "attributes",
                        "scenarios");
        assertThat(index.at("/algorithm/name").asString()).isEqualTo("cw");
        JsonNode scenario = index.at("/scenarios/0");
        String[] runs = folder.text(scenario.get("path").asString()).split("evaluations raw_y\n");
        assertThat(runs).hasSize(3).startsWith("");
        for (int i = 0; i < 2; i++) {
            JsonNode run = scenario.get("runs").get(i);
            long best = run.at("/best/y").asLong();
            assertThat(runs[i + 1].lines())
                    .contains(run.at("/best/evals") + " " + best)
                    .endsWith(run.get("evals") + " " + best);
        }
    }

    @Test
    void everyRunsCurveEndsWithItsResult() throws IOException {
        grid.store(root, grid::run);
        Grid.report(root, null);
        try (Results results = Grid.open(root)) {
            RunCurves.write(results, to.resolve("curves.csv"));
            assertThatThrownBy(() -> RunCurves.write(results, root.resolve("journal/runs.jsonl")))
                    .hasMessageContaining("belongs to the result folder");
        }
        assertThat(new Folder(to).text("curves.csv")).startsWith("id,instance,variant,run,evaluations,best\n");
        List<Map<String, String>> points = new Folder(to).csv("curves.csv");
        assertThat(new Folder(root).csv("runs.csv")).hasSize(8).allSatisfy(run -> {
            List<Map<String, String>> curve = points.stream()
                    .filter(point -> point.get("id").equals(run.get("id")))
                    .toList();
            assertThat(curve.getFirst()).containsEntry("evaluations", "1");
            assertThat(run).containsAllEntriesOf(curve.getLast());
        });
    }

    @Test
    void aFolderWithOtherJsonIsRefused() {
        grid.store(root, grid::run);
        assertThatThrownBy(() -> export(root))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(".json is no part of this export");
        assertThat(root.resolve("cw")).doesNotExist();
    }

    @Test
    void nothingToExportIsSaid() {
        grid.store(root, spec -> null);
        assertThatThrownBy(() -> export(to))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no finished run");
    }
}
