package obbo.internal.app;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import obbo.internal.experiment.grid.Grid;
import obbo.internal.experiment.grid.Value;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.space.Space;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.runner.MethodRegistry;

/** The variants of {@code compare}. Unless oppositions are named, each algorithm gets none, all that fit, and the random control. */
public record CompareGrid(MethodRegistry methods, Axes axes) {
    public List<List<Grid.Factor>> blocks(List<Instance> loaded) {
        if (axes.get(MethodRegistry.OPPOSITION).isPresent()) {
            return List.of(axes.block());
        }
        Grid.Factor algorithms = axes.get(MethodRegistry.ALGORITHM).orElse(null);
        if (algorithms == null) {
            return List.of(withOppositions(axes.block(), loaded));
        }
        // A block for each algorithm, since one with no population takes no opposition.
        List<List<Grid.Factor>> blocks = new ArrayList<>();
        for (Value algorithm : algorithms.values()) {
            List<Grid.Factor> block = axes.block().stream()
                    .map(factor ->
                            factor.equals(algorithms) ? new Grid.Factor(factor.key(), List.of(algorithm)) : factor)
                    .toList();
            // Whether a function jumps is not known before it runs.
            boolean direct = methods.isProgramAlgorithm(algorithm.text())
                    || methods.algorithms().stream()
                            .anyMatch(known -> !MethodRegistry.hasPopulation(known)
                                    && known.name().equalsIgnoreCase(algorithm.text()));
            blocks.add(direct ? block : withOppositions(block, loaded));
        }
        return blocks;
    }

    private List<Grid.Factor> withOppositions(List<Grid.Factor> block, List<Instance> loaded) {
        List<String> names = new ArrayList<>(List.of(Oppositions.NONE));
        // Only none and the control fit both permutations and vectors.
        if (loaded.stream()
                        .map(each -> Space.of(each.problem()).solutionType())
                        .distinct()
                        .count()
                == 1) {
            loaded.stream()
                    .flatMap(instance -> methods.oppositionsMadeFor(instance.problem()).stream())
                    .distinct()
                    .forEach(names::add);
        }
        names.remove(Oppositions.RANDOM);
        names.add(Oppositions.RANDOM);
        return Stream.concat(Stream.of(Grid.Factor.of(MethodRegistry.OPPOSITION, names)), block.stream())
                .toList();
    }
}
