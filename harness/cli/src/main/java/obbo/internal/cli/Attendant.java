package obbo.internal.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import obbo.api.problem.BadInputException;
import obbo.internal.app.Tally;
import obbo.internal.experiment.plan.Observer;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Numbers;
import org.jspecify.annotations.Nullable;

/** Tells the user at a terminal how a use case goes, and passes Ctrl-C on to it. */
final class Attendant implements Observer {

    private final CommonOptions common;
    private final Console console;
    private final Set<String> shownFailures = new HashSet<>();
    private @Nullable Interruption interruption;
    private @Nullable Progress progress;
    private int failuresToShow;
    private @Nullable Supplier<Tally> tally;

    Attendant(CommonOptions common) {
        this.common = common;
        console = common.console();
    }

    /** Does some work that stores runs in a folder, and says how to resume it if it is cut short. It shows the first so many failures. */
    <T> T attend(Path folder, int mostFailures, Supplier<T> work) {
        failuresToShow = mostFailures;
        String again = common.howToResume(folder);
        try (Interruption signal = new Interruption(() -> {}, () -> console.error("\nInterrupted. " + again))) {
            interruption = signal;
            return work.get();
        } catch (UncheckedIOException e) {
            if (wantsStop()) {
                throw new CancellationException(); // The signal also stops a cluster's engine, which then gives up.
            }
            throw progress == null ? e : new BadInputException(e.getMessage() + "\n" + again, e);
        } finally {
            console.clearStatus();
        }
    }

    /** Has the progress show the means of a grid. */
    void follow(Supplier<Tally> soFar) {
        tally = soFar;
    }

    /** Returns the exit status, after a last word on any runs that failed. */
    int status(int failed, int givenUp) {
        if (failed == 0) {
            return Main.DONE;
        }
        console.error(Numbers.count(failed, "run") + " failed"
                + (givenUp > 0 ? ", and --fail-fast gave up " + givenUp + " more" : "") + ". The same command"
                + (common.beginsAnew() ? ", without --fresh," : "") + " tries again.");
        return Main.FAILED;
    }

    @Override
    public void note(String message) {
        console.note(message);
    }

    @Override
    public void step(String message) {
        console.progress(message);
    }

    @Override
    public void read(Instance instance) {
        console.reading(instance);
    }

    @Override
    public void started(int runs) {
        progress = new Progress(console, runs, tally);
    }

    @Override
    public void progress(int finished, double share) {
        if (progress != null) {
            progress.update(finished, share);
        }
    }

    @Override
    public void failed(RunRecord record, Path folder) {
        RunSpec spec = record.spec();
        if (failuresToShow-- > 0) {
            String message = String.valueOf(record.message());
            // A fault in a method fails every cell alike, and one traceback is enough.
            String cause = shownFailures.add(message)
                    ? message
                    : message.lines().findFirst().orElse("");
            console.error("Run " + spec.run() + " of " + spec.variant() + " on " + spec.instance() + " failed: " + cause
                    + "\n  " + common.command("rerun", folder, spec.id()));
        } else {
            console.note("further failures are only recorded");
        }
    }

    @Override
    public void show(String text) {
        console.printed(text);
    }

    @Override
    public boolean debugs() {
        return true;
    }

    @Override
    public @Nullable String typed() {
        try {
            return Keyboard.LINES.readLine();
        } catch (IOException e) {
            return null;
        }
    }

    /** Made when a program first asks for input. */
    private static final class Keyboard {
        static final BufferedReader LINES =
                new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
    }

    @Override
    public boolean wantsStop() {
        return interruption != null && interruption.requested();
    }
}
