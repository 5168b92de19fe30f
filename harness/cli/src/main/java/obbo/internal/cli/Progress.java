package obbo.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import obbo.internal.app.Tally;
import obbo.internal.problems.util.Invocation;
import obbo.internal.report.table.Table;
import obbo.internal.report.table.Terminal;
import org.jspecify.annotations.Nullable;

/** The means so far and a bar with the time left on a terminal, and otherwise a plain line at each tenth of a long job. */
final class Progress {
    private static final int BAR = 30;
    private static final double REDRAW_SECONDS = 0.1;
    private static final double LINE_SECONDS = 5;
    /** A shorter job is over before its means could be read. */
    private static final double MEANS_SECONDS = 1;
    /** All that is redrawn must fit on the screen, whose height is not known. */
    private static final int MOST_INSTANCES = 10;

    private final Console console;
    private final boolean redraws;
    private final int total;
    private final @Nullable Supplier<Tally> tally;
    private final long start = System.nanoTime();
    private double lastShown;
    private int lastTenth;
    private int lastTold;
    private double whenTold;
    private double lastShare;
    private double expectedEnd;
    private List<String> means = List.of();
    private double meansShown;

    Progress(Console console, int total, @Nullable Supplier<Tally> tally) {
        this.tally = tally;
        this.console = console;
        this.redraws = console.redraws();
        this.total = total;
    }

    /** Shows how far the job is, by runs finished and by their share of the expected work. */
    void update(int finished, double share) {
        double elapsed = elapsed();
        if (share > lastShare) {
            lastShare = share;
            expectedEnd = elapsed / share;
        }
        if (finished > lastTold && (finished == total || elapsed - whenTold >= REDRAW_SECONDS)) {
            lastTold = finished;
            whenTold = elapsed;
            console.events().progress(finished, total, finished == total ? 1 : share);
        }
        int tenth = (int) (10 * share);
        if (elapsed - lastShown < (redraws ? REDRAW_SECONDS : LINE_SECONDS) || (!redraws && tenth == lastTenth)) {
            return;
        }
        lastShown = elapsed;
        lastTenth = tenth;
        String text = String.format(
                Locale.ROOT,
                "%3d%%  %,d of %,d runs%s",
                (int) (100 * share),
                finished,
                total,
                finished == 0 || finished == total
                        ? ""
                        : ", about " + duration(Math.max(1, expectedEnd - elapsed)) + " left");
        if (redraws) {
            int filled = Math.min(BAR, (int) (BAR * share));
            if (tally != null && elapsed - meansShown >= MEANS_SECONDS) {
                meansShown = elapsed;
                means = means(tally.get());
            }
            String bar = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + text;
            console.status(Stream.concat(means.stream(), Stream.of(bar)).toList());
        } else {
            console.progress(text);
        }
    }

    /** Returns as many rows and columns as there is room for. */
    private List<String> means(Tally soFar) {
        Table table = soFar.means(MOST_INSTANCES + 1);
        Terminal terminal = new Terminal(false, console.width() - 1);
        terminal.table(table);
        List<String> all = terminal.text().lines().toList();
        List<String> lines = new ArrayList<>(List.of(table.caption()));
        lines.addAll(all.subList(0, 2 + Math.min(MOST_INSTANCES, table.rows().size())));
        if (lines.size() <= all.size()) {
            lines.add("'" + Invocation.of("status") + "' shows the rest.");
        }
        return lines;
    }

    private double elapsed() {
        return (System.nanoTime() - start) / 1e9;
    }

    static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 100) {
            return whole + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
