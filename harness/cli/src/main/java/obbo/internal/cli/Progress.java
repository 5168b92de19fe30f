package obbo.internal.cli;

import java.util.Locale;

/** A bar with the time left on a terminal, and otherwise a plain line at each tenth of a long job. */
final class Progress {
    private static final int BAR = 30;
    private static final double REDRAW_SECONDS = 0.1;
    private static final double LINE_SECONDS = 5;

    private final Console console;
    private final boolean redraws;
    private final int total;
    private final long start = System.nanoTime();
    private double lastShown;
    private int lastTenth;
    private int lastTold;
    private double whenTold;
    private double lastShare;
    private double expectedEnd;

    Progress(Console console, int total) {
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
            console.status("[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + text);
        } else {
            console.progress(text);
        }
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
