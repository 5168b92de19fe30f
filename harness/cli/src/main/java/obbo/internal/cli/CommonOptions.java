package obbo.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import obbo.internal.app.Setup;
import obbo.internal.experiment.schedule.Plugins;
import obbo.internal.problems.util.Invocation;
import obbo.internal.program.Consent;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command has. */
final class CommonOptions {
    static final String ALLOW = "--allow-commands";
    private static final String FRESH = "--fresh(=true)?";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--instances",
            paramLabel = "DIR",
            order = 90,
            description = "Also look for instances here, sub-folders included; the same as OBBO_INSTANCES.")
    private List<Path> instanceFolders = new ArrayList<>();

    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            order = 91,
            description = "Load your own problems, algorithms and oppositions, from a jar or a folder of classes.")
    private List<Path> plugins = new ArrayList<>();

    @Option(
            names = ALLOW,
            order = 92,
            description = "Let this call start the programs that a grid or a result folder names.")
    private boolean allowCommands;

    @Option(
            names = {"-q", "--quiet"},
            order = 93,
            description = "Show no progress and no warnings.")
    private boolean quiet;

    @Option(
            names = "--events",
            paramLabel = "FILE",
            order = 94,
            description = "Also write progress, notes, errors and verdicts as lines of JSON, for other programs.")
    private @Nullable Path eventFile;

    private @Nullable Console console;
    private @Nullable Attendant attendant;
    private @Nullable Setup setup;

    Console console() {
        if (console == null) {
            console =
                    new Console(spec.commandLine().getOut(), spec.commandLine().getErr(), quiet, new Events(eventFile));
        }
        return console;
    }

    /** Runs the command that has these options. The events end with any error that it throws, and are then closed. */
    int around(IntSupplier command) {
        try (Events events = console().events()) {
            try {
                return command.getAsInt();
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                events.message("error", Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
                throw e;
            }
        }
    }

    Setup setup() {
        if (setup == null) {
            setup = Setup.of(
                    instanceFolders, Plugins.load(plugins), new Consent(allowCommands, "add " + ALLOW), attendant());
        }
        return setup;
    }

    Attendant attendant() {
        if (attendant == null) {
            attendant = new Attendant(this);
        }
        return attendant;
    }

    boolean quiet() {
        return quiet;
    }

    List<Path> plugins() {
        return plugins;
    }

    private List<String> typed() {
        return spec.root().commandLine().getParseResult().originalArgs();
    }

    boolean beginsAnew() {
        return typed().stream().anyMatch(word -> word.matches(FRESH));
    }

    /** Says where the finished runs are, and gives the command that the user typed without the flag that would begin anew. */
    String howToResume(Path folder) {
        List<String> words =
                typed().stream().filter(word -> !word.matches(FRESH)).toList();
        return "The finished runs are kept in " + folder + ". To go on, run the same command again"
                + (beginsAnew() ? ", without --fresh" : "") + ":\n  "
                + Invocation.current().command(words);
    }

    /** Returns a command on a result folder that finds the same plug-ins and benchmark data. */
    String command(String name, Path folder, String... more) {
        List<String> words = new ArrayList<>(List.of(name, folder.toString()));
        words.addAll(List.of(more));
        instanceFolders.forEach(each -> words.addAll(List.of("--instances", each.toString())));
        plugins.forEach(jar -> words.addAll(List.of("--plugin", jar.toString())));
        if (allowCommands && name.equals("rerun")) {
            words.add(ALLOW);
        }
        return Invocation.current().command(words);
    }
}
