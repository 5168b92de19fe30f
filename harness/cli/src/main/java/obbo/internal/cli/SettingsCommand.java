package obbo.internal.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import obbo.api.search.Method;
import obbo.api.search.Setting;
import obbo.internal.experiment.grid.Grid;
import obbo.internal.search.run.Budget;
import obbo.internal.search.runner.MethodRegistry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "settings",
        description = "List every setting with its default and range, as Markdown.",
        footer = "%nExample: obbo settings --plugin mine.jar")
final class SettingsCommand implements Runnable {
    @Mixin
    private CommonOptions common;

    private record Description(String name, String meaning, String allowed, String defaultValue) {
        static Description of(Setting setting) {
            return new Description(setting.name(), setting.meaning(), setting.allowed(), setting.defaultValue());
        }
    }

    @Override
    public void run() {
        MethodRegistry methods = common.setup().methods();
        print(
                "# Settings\n\nThis page is the output of `obbo settings`. The names in brackets are the algorithms or oppositions"
                        + " that have a setting.\n\n## The grid\n");
        Grid.SETTINGS.forEach(setting -> print(Description.of(setting), List.of()));
        print("\n## The budget\n\nThe default is " + Budget.DEFAULT.describe() + ".\n");
        Budget.KEYS.forEach(key -> print(new Description(key.name(), key.meaning(), key.allowed(), ""), List.of()));
        print("\n## Algorithms\n");
        print(Description.of(methods.algorithmKey()), List.of());
        Map<Description, List<String>> owners = new LinkedHashMap<>();
        methods.algorithms().forEach(each -> add(owners, MethodRegistry.settingsOf(each), each, methods.algorithms()));
        owners.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparing(Description::name)))
                .forEach(entry -> print(entry.getKey(), entry.getValue()));
        print("\n## Oppositions\n");
        print(Description.of(methods.oppositionKey()), List.of());
        owners.clear();
        methods.oppositions()
                .forEach(each -> add(owners, MethodRegistry.settingsOf(each), each, methods.oppositions()));
        owners.forEach((description, names) ->
                print(description, names.size() == methods.oppositions().size() ? List.of() : names));
    }

    private static void add(
            Map<Description, List<String>> owners,
            List<Setting> settings,
            Method<?> method,
            List<? extends Method<?>> peers) {
        boolean shared =
                peers.stream().filter(peer -> peer.name().equals(method.name())).count() > 1;
        String name = method.name()
                + (!shared ? "" : method.solutionType() == int[].class ? " on permutations" : " on vectors");
        settings.forEach(setting -> owners.computeIfAbsent(Description.of(setting), any -> new ArrayList<>())
                .add(name));
    }

    private void print(Description setting, List<String> owners) {
        print("- `" + setting.name() + "`" + (owners.isEmpty() ? "" : " (" + String.join(", ", owners) + ")") + ": "
                + setting.meaning() + "\n  It is " + setting.allowed()
                + (setting.defaultValue().isEmpty() ? "." : "; the default is `" + setting.defaultValue() + "`."));
    }

    private void print(String line) {
        common.console().result(line);
    }
}
