package obbo.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands, in the groups and the order in which the help lists them. */
final class CommandGroups {
    private record Group(String heading, List<Class<?>> commands) {}

    private static final List<Group> GROUPS = List.of(
            new Group("Run an experiment", List.of(RunCommand.class, CompareCommand.class, RerunCommand.class)),
            new Group("Check a method", List.of(AuditCommand.class, TuneCommand.class, AnalyzeCommand.class)),
            new Group(
                    "Work with results",
                    List.of(StatusCommand.class, ReportCommand.class, MergeCommand.class, ExportCommand.class)),
            new Group("Work with one instance", List.of(SolveCommand.class, EvalCommand.class, OppositeCommand.class)),
            new Group(
                    "Look things up",
                    List.of(
                            InstancesCommand.class,
                            SettingsCommand.class,
                            SchemaCommand.class,
                            CompletionCommand.class,
                            CommandLine.HelpCommand.class)));

    private CommandGroups() {}

    static List<Class<?>> all() {
        return GROUPS.stream().flatMap(group -> group.commands().stream()).toList();
    }

    static String nameOf(Class<?> command) {
        return command.getAnnotation(Command.class).name();
    }

    /** Lays out the list of commands. Picocli's own has no groups. */
    static String list(CommandLine.Help help) {
        int longest = all().stream()
                .mapToInt(command -> nameOf(command).length())
                .max()
                .orElseThrow();
        StringBuilder text = new StringBuilder();
        for (Group group : GROUPS) {
            Map<String, String> rows = new LinkedHashMap<>();
            for (Class<?> command : group.commands()) {
                String summary = command == CommandLine.HelpCommand.class
                        ? "Show a command's options, with an example."
                        : command.getAnnotation(Command.class).description()[0];
                rows.put(nameOf(command) + " ".repeat(longest - nameOf(command).length()), summary);
            }
            text.append(help.createHeading("%n" + group.heading() + ":%n")).append(help.createTextTable(rows));
        }
        return text.toString();
    }
}
