package obbo.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import obbo.api.problem.BadInputException;
import obbo.internal.app.Axes;
import obbo.internal.program.ParameterText;
import obbo.internal.program.Program;
import obbo.internal.search.runner.MethodRegistry;
import picocli.CommandLine.Option;

/** Settings given as flags. A list is an axis. */
final class VariantOptions {
    @Option(
            names = "--algorithm",
            paramLabel = "A,B",
            order = 10,
            completionCandidates = Candidates.AlgorithmNames.class,
            description = "FILE.py:NAME, mealpy:NAME, pymoo:NAME, or among: ${COMPLETION-CANDIDATES}.")
    private List<String> algorithms = new ArrayList<>();

    @Option(
            names = "--opposition",
            paramLabel = "A,B",
            order = 11,
            completionCandidates = Candidates.OppositionNames.class,
            description = "FILE.py:NAME, or among: ${COMPLETION-CANDIDATES}.")
    private List<String> oppositions = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=A,B",
            order = 12,
            description = "Any other setting, such as population=100; 'obbo settings' lists them.")
    private List<String> assignments = new ArrayList<>();

    /** Returns the axes by key, in the order algorithm, opposition, the rest. */
    Axes axes() {
        Axes axes = new Axes();
        algorithms.forEach(list -> add(axes, "--algorithm", MethodRegistry.ALGORITHM, list));
        oppositions.forEach(list -> add(axes, "--opposition", MethodRegistry.OPPOSITION, list));
        addAll(axes, "--set", assignments);
        return axes;
    }

    static void addAll(Axes axes, String flag, List<String> assignments) {
        for (String assignment : assignments) {
            Map.Entry<String, String> entry = split(flag, assignment);
            add(axes, flag, entry.getKey(), entry.getValue());
        }
    }

    static Map.Entry<String, String> split(String flag, String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new BadInputException(flag + " is '" + assignment + "', but must be KEY=VALUE");
        }
        String key = assignment.substring(0, equals).strip();
        return Map.entry(
                ParameterText.isParameter(key) ? key : key.toLowerCase(Locale.ROOT), assignment.substring(equals + 1));
    }

    private static void add(Axes axes, String flag, String key, String list) {
        boolean parameter = ParameterText.isParameter(key);
        // In JSON, and in a command that has spaces between its words, a comma is part of the value.
        boolean whole = parameter
                ? list.matches("[\\[{\"].*")
                : List.of(Program.COMMAND, Program.OF_OPPOSITION + Program.COMMAND)
                                .contains(key)
                        && list.matches(".*[^,\\s] .*");
        for (String text : whole ? List.of(list) : List.of(list.split(",", -1))) {
            axes.add(flag, key, parameter ? ParameterText.text(ParameterText.typed(text.strip())) : text.strip());
        }
    }
}
