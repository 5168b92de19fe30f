package obbo.internal.experiment.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import obbo.internal.search.opposition.MatchedControl;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.runner.MethodRegistry;

/** Decides what a plan compares. A variant's twin and control are found by their settings, unless the grid names them. */
record Comparisons(List<Variant> variants, List<Cell> cells) {

    /** Returns a variant's comparisons with the baseline, its twin and its control, as far as it has them. */
    List<Comparison> of(Variant variant, String baseline) {
        int place = variants.indexOf(variant);
        List<Comparison> own = new ArrayList<>(Comparison.withBaseline(List.of(variant.name()), baseline));
        variant.named(Variant.TWIN)
                .or(() -> twin(place))
                .ifPresent(twin -> own.add(new Comparison(variant.name(), twin, Role.TWIN)));
        variant.named(Variant.CONTROL)
                .or(() -> control(place))
                .ifPresent(control -> own.add(new Comparison(variant.name(), control, Role.CONTROL)));
        return own;
    }

    private Optional<String> twin(int variant) {
        return cells.get(variant).opposition().equals(Oppositions.NONE)
                ? Optional.empty()
                : find(variant, (other, own) -> replaces(other, own, Oppositions.NONE));
    }

    private Optional<String> control(int variant) {
        Cell cell = cells.get(variant);
        if (cell.isControl() || List.of(Oppositions.NONE, Oppositions.RANDOM).contains(cell.opposition())) {
            return Optional.empty();
        }
        return find(
                        variant,
                        (other, own) ->
                                isMatchedTo(other, own) && other.settings().containsValue(MatchedControl.MATCHED))
                .or(() -> find(variant, Comparisons::isMatchedTo))
                .or(() -> find(variant, (other, own) -> replaces(other, own, Oppositions.RANDOM)));
    }

    /** Returns the first variant whose cells stand in a relation to one's own on every instance. */
    private Optional<String> find(int variant, BiPredicate<Cell, Cell> related) {
        return IntStream.range(0, variants.size())
                .filter(other -> IntStream.iterate(0, row -> row < cells.size(), row -> row + variants.size())
                        .allMatch(row -> related.test(cells.get(row + other), cells.get(row + variant))))
                .mapToObj(other -> variants.get(other).name())
                .findFirst();
    }

    private static boolean isMatchedTo(Cell other, Cell own) {
        return other.isControl()
                && other.settings().size() == own.settings().size() + 1
                && other.settings().entrySet().containsAll(own.settings().entrySet());
    }

    /** Neither none nor random has settings of its own, so whatever else a variant has belongs to its opposition. */
    private static boolean replaces(Cell other, Cell own, String opposition) {
        return other.opposition().equals(opposition)
                && other.settings().entrySet().stream()
                        .allMatch(setting -> setting.getKey().equals(MethodRegistry.OPPOSITION)
                                || setting.getValue().equals(own.settings().get(setting.getKey())));
    }
}
