package obbo.internal.report.grid;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.api.search.Opposition;
import obbo.api.search.Settings;
import obbo.internal.experiment.plan.Cell;
import obbo.internal.experiment.plan.Kind;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.report.page.Origin;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.opposition.PositionMap;
import obbo.internal.search.population.SampleJump;
import obbo.internal.search.runner.MethodRegistry;

/** The pictures of a grid's oppositions: one for each, and one more for each other choice of its own settings. */
final class OppositionFigures {
    /** The paper's figures have this many positions. */
    private static final int POSITIONS = 8;

    private static final int MOST_FIGURES = 40;

    private OppositionFigures() {}

    static List<Origin.OppositionFigure> of(Plan plan, MethodRegistry methods) {
        Map<List<String>, Origin.OppositionFigure> figures = new LinkedHashMap<>();
        Set<List<Object>> seen = new HashSet<>();
        for (int i = 0; i < plan.cells().size(); i++) {
            Cell cell = plan.cells().get(i);
            boolean vectors = plan.instanceOf(i).kind() == Kind.VECTOR;
            int variant = i % plan.variants().size();
            boolean isNew = seen.add(List.of(variant, vectors));
            if (isNew && !cell.opposition().equals(Oppositions.NONE)) {
                (vectors ? ofVectors(cell, variant, methods, plan.seed()) : ofOrders(cell, variant, plan.seed()))
                        .ifPresent(figure -> figures.putIfAbsent(
                                List.of(figure.name(), figure.reflectionPoint() + " " + figure.settings()), figure));
            }
        }
        return figures.values().stream().limit(MOST_FIGURES).toList();
    }

    private static Optional<Origin.OppositionFigure> ofOrders(Cell cell, int variant, long seed) {
        String point = cell.settings().get("reflection-point");

        return Stream.of(PositionMap.values())
                .filter(positions -> positions.key().equals(cell.opposition()) && cell.pluginOpposition() == null)
                .map(positions -> new Origin.OppositionFigure(
                        cell.opposition(),
                        variant,
                        point,
                        positions.circular(),
                        positions.of(
                                POSITIONS,
                                point == null ? PositionMap.ACROSS : Double.parseDouble(point),
                                new SplittableRandom(seed)),
                        null,
                        null))
                .findFirst();
    }

    /** A plug-in's opposition is drawn only while it is loaded. */
    private static Optional<Origin.OppositionFigure> ofVectors(
            Cell cell, int variant, MethodRegistry methods, long seed) {
        MethodRegistry source = cell.pluginOpposition() == null ? MethodRegistry.builtIn() : methods;
        Opposition<double[]> opposition = source.vectorOpposition(cell.opposition())
                .filter(found -> cell.pluginOpposition() == null || methods.isPlugin(found))
                .orElse(null);
        if (opposition == null) {
            return Optional.empty();
        }
        Settings settings = setting -> cell.settings().getOrDefault(setting.name(), setting.defaultValue());
        String caption = opposition.settings().stream()
                .map(setting -> setting.name() + ": " + settings.text(setting))
                .collect(Collectors.joining(", "));
        try {
            return SampleJump.of(opposition, settings, seed)
                    .map(jump ->
                            new Origin.OppositionFigure(cell.opposition(), variant, null, false, null, jump, caption));
        } catch (RuntimeException e) {
            return Optional.empty(); // A plug-in may be made for one problem alone. That costs only its picture.
        }
    }
}
