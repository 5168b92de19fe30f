package obbo.internal.experiment.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.api.search.Setting;
import obbo.internal.experiment.grid.YamlDocument.Field;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.Spelling;
import org.snakeyaml.engine.v2.nodes.MappingNode;

/** Reads the long form of a setting under {@code tune}: a range or a list of values, with its default and its conditions. */
final class TunableReader {
    private static final Setting FROM = Setting.real("from", 0, -1e18, 1e18, "");
    private static final Setting TO = Setting.real("to", 0, -1e18, 1e18, "");
    private static final Setting SCALE = Setting.choice("scale", "linear", List.of("linear", "log"), "");
    private static final Setting WHOLE = Setting.flag("whole", false, "");
    static final String VALUES = "values";
    private static final String DEFAULT = "default";
    private static final String WHEN = "when";
    private static final List<String> KEYS =
            List.of(FROM.name(), TO.name(), SCALE.name(), WHOLE.name(), VALUES, DEFAULT, WHEN);

    private final GridFile file;
    private final YamlDocument yaml;
    private final ValidationErrors errors;
    private final Value key;
    private final Map<String, Field> fields;

    TunableReader(GridFile file, Value key, MappingNode mapping) {
        this.file = file;
        this.key = key;
        yaml = file.yaml;
        errors = file.grid.errors;
        fields = yaml.fields(mapping);
    }

    /**
     * Returns the setting, or nothing after noting its mistakes.
     *
     * @param declared what the methods in question declare under its name, which is nothing for a program's parameter
     */
    Optional<Tunable> read(List<Setting> declared) {
        int before = errors.count();
        fields.forEach((name, field) -> {
            if (!KEYS.contains(name)) {
                errors.add(field.key(), "a range has no key '" + name + "'; " + Spelling.hint(name, KEYS));
            }
        });
        if (errors.count() > before) {
            return Optional.empty();
        }
        boolean ranged = fields.containsKey(FROM.name()) && fields.containsKey(TO.name());
        if (ranged == fields.containsKey(VALUES)) {
            errors.add(key, key.text() + " needs either 'from' and 'to', or 'values'");
            return Optional.empty();
        }
        Optional<Tunable.Domain> domain = ranged ? interval(declared) : Optional.of(new Tunable.Choices(texts(VALUES)));
        String usual = texts(DEFAULT).stream().findFirst().orElse(null);
        Map<String, List<String>> when = conditions();
        return domain.filter(sound -> errors.count() == before).map(sound -> new Tunable(key, sound, usual, when));
    }

    /** Returns the values under one of the keys, read as values of the setting itself. */
    private List<String> texts(String name) {
        Field field = fields.get(name);
        return field == null
                ? List.of()
                : file.values(new Field(key, field.value())).stream()
                        .map(Value::text)
                        .distinct()
                        .toList();
    }

    private Optional<String> stated(Setting setting) {
        return Optional.ofNullable(fields.get(setting.name()))
                .flatMap(field -> yaml.scalar(field.key(), field.value()))
                .flatMap(value -> errors.read(setting, value));
    }

    private Optional<Tunable.Domain> interval(List<Setting> declared) {
        Optional<Double> low = stated(FROM).map(Double::valueOf);
        Optional<Double> high = stated(TO).map(Double::valueOf);
        boolean logarithmic = stated(SCALE).filter("log"::equals).isPresent();
        if (low.isEmpty() || high.isEmpty()) {
            return Optional.empty();
        }
        double from = low.get();
        double to = high.get();
        boolean whole = declared.stream().map(Setting::range).anyMatch(range -> range != null && range.whole())
                || stated(WHOLE).map(Boolean::valueOf).orElseGet(() -> declared.isEmpty() && looksWhole(from, to));
        if (from >= to) {
            errors.add(
                    key,
                    key.text() + " goes from " + Numbers.exact(from) + " to " + Numbers.exact(to)
                            + ", but 'from' must be the smaller");
        } else if (logarithmic && from <= 0) {
            errors.add(key, key.text() + " has a log scale, so 'from' must be above 0");
        } else if (whole && !(Decimals.isWhole(from) && Decimals.isWhole(to))) {
            errors.add(key, key.text() + " is a whole number, so 'from' and 'to' must be whole");
        }
        return Optional.of(new Tunable.NumberRange(from, to, logarithmic, whole));
    }

    /** Nothing declares a parameter's type. From 0 to 1 is nearly always a rate, and from 5 to 50 a count. */
    private boolean looksWhole(double from, double to) {
        return to - from > 2
                && Stream.of(FROM, TO)
                        .map(end -> yaml.at(Objects.requireNonNull(fields.get(end.name()))
                                        .value())
                                .text())
                        .allMatch(text -> text.matches("[-+]?[\\d_]+"));
    }

    private Map<String, List<String>> conditions() {
        Map<String, List<String>> when = new LinkedHashMap<>();
        Field field = fields.get(WHEN);
        if (field != null && field.value() instanceof MappingNode mapping) {
            yaml.fieldsAsWritten(mapping)
                    .forEach((name, other) -> when.put(
                            name, file.values(other).stream().map(Value::text).toList()));
        } else if (field != null) {
            errors.add(field.key(), "when names other settings and their values, as in 'when: {strategy: [a, b]}'");
        }
        return when;
    }
}
