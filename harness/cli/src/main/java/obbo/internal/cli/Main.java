package obbo.internal.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Environment;
import obbo.internal.experiment.plan.Json;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.problems.util.Invocation;
import obbo.internal.problems.util.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: it picks the command, and turns a user's mistake into one message and an exit status. */
@Command(
        name = "obbo",
        description = "An experiment harness for opposition-based evolutionary search.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INTERRUPTED = 130;

    /** These tell about the other commands. */
    private static final List<String> NEED_ALL = List.of("completion", "help");

    private Main() {}

    public static void main(String[] args) {
        if (args.length > 0 && args[0].equals("rerun")) {
            // Most of a short replay is Picocli and Jackson setting themselves up, so they do it side by side.
            Thread.ofPlatform().daemon().start(() -> Json.MAPPER.readerFor(RunRecord.class));
        }
        try {
            // These writers take the streams' own encodings, which on Windows are not Java's default.
            System.exit(commandLine(args)
                    .setOut(new PrintWriter(System.out, true, System.out.charset()))
                    .setErr(new PrintWriter(System.err, true, System.err.charset()))
                    .execute(args));
        } catch (OutOfMemoryError e) {
            System.err.println("obbo: Java's heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB is too small for this; " + Invocation.moreHeap());
            System.exit(FAILED);
        }
    }

    /** Reading every command's options would add a tenth of a second, so only the one that is asked for is read. */
    static CommandLine commandLine(String... args) {
        String wanted = args.length == 0 || NEED_ALL.contains(args[0]) ? "" : args[0];
        CommandLine commandLine = new CommandLine(new Main());
        CommandGroups.all().stream()
                .filter(command -> CommandGroups.nameOf(command).equals(wanted))
                .findFirst()
                .map(List::<Class<?>>of)
                .orElseGet(CommandGroups::all)
                .forEach(commandLine::addSubcommand);
        commandLine
                .setExpandAtFiles(false)
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler((e, words) -> misused(e, List.of(words)))
                .setExecutionExceptionHandler(
                        (e, command, parsed) -> failed(e, command.getErr(), parsed.originalArgs()));
        UsageMessageSpec usage = commandLine.getCommandSpec().usageMessage();
        usage.footer("%nTo begin: obbo run configs/quickstart.yaml").commandListHeading("");
        usage.sectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, CommandGroups::list);
        return commandLine;
    }

    private static int execute(ParseResult parsed) {
        CommandLine command = parsed.asCommandLineList().getLast();
        IntSupplier work = () -> new RunLast().execute(parsed);
        try {
            return command.getMixins().get("common") instanceof CommonOptions common
                    ? common.around(work)
                    : work.getAsInt();
        } catch (UncheckedIOException | BadInputException e) {
            throw new ExecutionException(command, "the events cannot be written", e);
        }
    }

    private static int misused(ParameterException e, List<String> words) {
        CommandLine command = e.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParent() != null) {
            err.println("obbo: " + Console.printable(String.valueOf(e.getMessage())));
            Optional<String> hint =
                    command.getCommandSpec().findOption("--set") == null ? Optional.empty() : FlagHints.of(words);
            hint.map(Console::printable)
                    .ifPresentOrElse(err::println, () -> UnmatchedArgumentException.printSuggestions(e, err));
        } else if (e instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().getFirst();
            err.println("obbo: there is no command '" + Console.printable(word) + "'; "
                    + (word.startsWith("-")
                            ? "options come after the command"
                            : Spelling.hint(word, command.getSubcommands().keySet())));
        } else {
            command.usage(err);
            return BAD_INPUT;
        }
        err.println("See '"
                + Invocation.of(command.getCommandSpec()
                        .qualifiedName()
                        .replaceFirst("obbo ?", "")
                        .concat(" --help")
                        .strip())
                + "'.");
        return BAD_INPUT;
    }

    private static int failed(Exception e, PrintWriter err, List<String> words) {
        if (e instanceof CancellationException) {
            return INTERRUPTED;
        }
        if (e instanceof BadInputException || e instanceof UncheckedIOException || e instanceof InvalidPathException) {
            err.println("obbo: " + Console.printable(String.valueOf(e.getMessage())));
            FlagHints.of(words).map(Console::printable).ifPresent(err::println);
            return BAD_INPUT;
        }
        e.printStackTrace(err);
        return FAILED;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"obbo " + Environment.productVersion()};
        }
    }
}
