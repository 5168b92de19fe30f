package obbo.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.grid.Grid;
import obbo.internal.experiment.grid.Value;
import picocli.CommandLine.Option;

/** Instances named on the command line, which are found and read as a grid's are. */
final class ReadOptions {
    @Option(
            names = "--read",
            paramLabel = "KEY=VALUE",
            order = 89,
            description = "A key of a grid's instance entry, such as distance=euclidean or format=matrix.")
    private List<String> assignments = new ArrayList<>();

    Grid grid(String name, List<String> instances) {
        return Grid.of(name, instances, keys());
    }

    Map<String, Value> keys() {
        Map<String, Value> keys = new LinkedHashMap<>();
        for (String assignment : assignments) {
            Map.Entry<String, String> option = VariantOptions.split("--read", assignment);
            keys.put(option.getKey(), Value.ofFlag("--read", option.getValue()));
        }
        if (keys.containsKey(Grid.NAME) || keys.containsKey(Grid.FILE)) {
            throw new BadInputException("--read takes no name or file; give the instance as an argument");
        }
        return keys;
    }
}
