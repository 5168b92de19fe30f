package obbo.internal.cli;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.catalog.Fetcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "fetch",
        description =
                "Download DIMACS graphs, QAPLIB instances or CEC's data to the cache, and print where each one is.",
        footer = "%nExample: obbo instances fetch anna nug30 cec2017")
final class FetchCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "NAME",
            completionCandidates = FetchableNames.class,
            description = "One that 'obbo instances' lists as 'to fetch', or a suite of them.")
    private List<String> names;

    @Mixin
    private CommonOptions common;

    static final class FetchableNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Fetcher.names().iterator();
        }
    }

    @Override
    public Integer call() {
        Console console = common.console();
        Set<String> wanted = checkedNames();
        Fetcher fetcher = new Fetcher();
        int status = Main.DONE;
        for (String name : wanted) {
            console.progress("Fetching " + name + ".");
            try {
                console.result(fetcher.fetch(name).toString());
            } catch (UncheckedIOException e) {
                console.error("obbo: " + e.getMessage());
                status = Main.FAILED;
            }
        }
        return status;
    }

    /** All names are checked before the network is used. */
    private Set<String> checkedNames() {
        Set<String> wanted = new LinkedHashSet<>();
        List<String> mistakes = new ArrayList<>();
        for (String name : names) {
            try {
                Fetcher.toFetch(name)
                        .ifPresentOrElse(
                                wanted::add,
                                () -> common.console().note(name + " is built in, so there is nothing to fetch"));
            } catch (BadInputException e) {
                mistakes.add(String.valueOf(e.getMessage()));
            }
        }
        if (!mistakes.isEmpty()) {
            throw new BadInputException(String.join("\n      ", mistakes));
        }
        return wanted;
    }
}
