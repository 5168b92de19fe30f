package obbo.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import obbo.internal.app.Setup;
import obbo.internal.program.Bundle;
import obbo.internal.program.Launcher;
import obbo.internal.schedule.Plugins;
import obbo.internal.store.ResultFolder;
import obbo.internal.util.Invocation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command has. */
final class CommonOptions {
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
            names = Launcher.FLAG,
            order = 92,
            description = "Let this call start the programs that a grid or a result folder names.")
    private boolean allowCommands;

    @Option(
            names = {"-q", "--quiet"},
            order = 93,
            description = "Show no progress and no warnings.")
    private boolean quiet;

    private @Nullable Console console;
    private @Nullable Setup setup;

    Console console() {
        if (console == null) {
            console =
                    new Console(spec.commandLine().getOut(), spec.commandLine().getErr(), quiet);
        }
        return console;
    }

    Setup setup() {
        if (setup == null) {
            setup = Setup.of(instanceFolders, Plugins.load(plugins));
        }
        return setup;
    }

    /** Returns what starts the programs of a grid or a result folder, if the user allows it. */
    Launcher launcher(@Nullable Path folder, List<Bundle> planned) {
        return new Launcher(allowCommands, folder, planned);
    }

    boolean allowsCommands() {
        return allowCommands;
    }

    boolean quiet() {
        return quiet;
    }

    List<Path> plugins() {
        return plugins;
    }

    /** Says where the finished runs are, and gives the command that the user typed without the flag that would begin anew. */
    String howToResume(Path folder) {
        List<String> typed = spec.root().commandLine().getParseResult().originalArgs();
        List<String> words =
                typed.stream().filter(word -> !word.matches("--fresh(=true)?")).toList();
        return "The finished runs are kept in " + folder + ". To go on, run the same command again"
                + (words.size() < typed.size() ? ", without --fresh" : "") + ":\n  "
                + Invocation.current().command(words);
    }

    /** Returns a command on a result folder that finds the same plug-ins and benchmark data. */
    String command(String name, ResultFolder folder, String... more) {
        List<String> words = new ArrayList<>(List.of(name, folder.root().toString()));
        words.addAll(List.of(more));
        instanceFolders.forEach(each -> words.addAll(List.of("--instances", each.toString())));
        plugins.forEach(jar -> words.addAll(List.of("--plugin", jar.toString())));
        if (allowCommands && name.equals("rerun")) {
            words.add(Launcher.FLAG);
        }
        return Invocation.current().command(words);
    }
}
