package obbo.internal.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import obbo.internal.problems.catalog.Remarks;
import obbo.internal.problems.instance.Instance;
import obbo.internal.report.Summary;
import obbo.internal.report.table.Table;
import obbo.internal.report.table.Terminal;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine.Help.Ansi;

/** Results go to standard output; progress and warnings to standard error, where a status line may be redrawn. */
final class Console {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\n\t]]");
    private static final String LINE_UP = "\u001b[A";
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean quiet;
    private final Events events;
    private final Set<String> noted = new HashSet<>();
    private int statusLines;

    Console(PrintWriter out, PrintWriter err, boolean quiet, Events events) {
        this.events = events;
        this.out = out;
        this.err = err;
        this.quiet = quiet;
    }

    Events events() {
        return events;
    }

    /** Java cannot tell whether standard error is a terminal, or how wide, so the launcher does. */
    boolean redraws() {
        String told = System.getProperty("obbo.terminal");
        return !quiet && (told == null ? Ansi.AUTO.enabled() : Boolean.parseBoolean(told));
    }

    int width() {
        return Math.max(40, Integer.getInteger("obbo.columns", 120));
    }

    void result(String line) {
        out.print(printable(line) + "\n");
        out.flush();
    }

    void result(Summary summary) {
        events.results(summary);
        print(summary.text(Ansi.AUTO.enabled(), width()));
    }

    void result(Table table) {
        Terminal terminal = new Terminal(Ansi.AUTO.enabled(), width());
        terminal.paragraph(table.caption());
        terminal.table(table);
        print(terminal.text());
    }

    /** Shows a part of the result, broken between words. */
    void paragraph(String text) {
        Terminal terminal = new Terminal(false, width());
        terminal.paragraph(text);
        print(terminal.text());
    }

    private void print(String laidOut) {
        clearStatus();
        out.print(laidOut.stripTrailing() + "\n");
        out.flush();
    }

    void progress(String line) {
        events.message("step", line);
        if (!quiet) {
            show(line);
        }
    }

    /** Shows a warning, but only once. */
    void note(String message) {
        if (noted.add(message)) {
            events.message("note", message);
            if (!quiet) {
                show("note: " + message);
            }
        }
    }

    /** Says what a user's file was taken for. Even {@code --quiet} does not hide a guess. */
    void reading(Instance instance) {
        events.message(instance.guessed() ? "note" : "step", Remarks.reading(instance));
        if (instance.guessed() || !quiet) {
            show(Remarks.reading(instance));
        }
    }

    /** Says, even with {@code --quiet}, that a value belongs to no true solution. */
    void flaw(Instance instance, double value) {
        Remarks.flaw(instance, value).ifPresent(flaw -> {
            events.message("note", "this solution " + flaw);
            show("note: this solution " + flaw);
        });
    }

    /** Passes on what a program has printed, which may be a part of a line. */
    void printed(String text) {
        if (!quiet) {
            err.print(printable(text));
            err.flush();
        }
    }

    /** Shows a failure, even with {@code --quiet}. */
    void error(String line) {
        events.message("error", line);
        show(line);
    }

    private void show(String line) {
        clearStatus();
        err.println(printable(line));
        err.flush();
    }

    /** Shows lines that the next output replaces. */
    void status(List<String> lines) {
        err.print(erasure()
                + lines.stream()
                        .map(line -> StringUtils.left(line, width() - 1))
                        .collect(Collectors.joining("\n")));
        err.flush();
        statusLines = lines.size();
    }

    private String erasure() {
        return ERASE_LINE + (LINE_UP + ERASE_LINE).repeat(Math.max(0, statusLines - 1));
    }

    void clearStatus() {
        if (statusLines > 0) {
            err.print(erasure());
            err.flush();
            statusLines = 0;
        }
    }

    /** Keeps users' text from steering the terminal. */
    static String printable(String text) {
        return CONTROL.matcher(text.replace("\r\n", "\n")).replaceAll("?");
    }
}
