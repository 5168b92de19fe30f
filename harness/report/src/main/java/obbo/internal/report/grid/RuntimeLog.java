package obbo.internal.report.grid;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.store.Series;
import obbo.internal.problems.util.WholeFiles;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogWriter;

/** {@code runtimes.hlog}. It has no start time, so that the same journal gives the same file. */
final class RuntimeLog {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final HistogramLogWriter log = new HistogramLogWriter(new PrintStream(bytes, true, StandardCharsets.UTF_8));

    RuntimeLog() {
        log.outputLogFormatVersion();
        log.outputComment("Wall times of runs in nanoseconds, tagged INSTANCE/VARIANT");
        log.outputLegend();
    }

    void add(Series series) {
        if (!series.runs().isEmpty()) {
            Histogram nanos = series.runtimes();
            nanos.setTag(tag(series.cell().instance()) + "/" + tag(series.cell().variant()));
            log.outputIntervalHistogram(
                    0, series.runs().stream().mapToDouble(RunRecord::seconds).sum(), nanos);
        }
    }

    /** A tag may hold no comma or white space. */
    private static String tag(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8);
    }

    void write(Path root) {
        WholeFiles.write(root.resolve("runtimes.hlog"), bytes::writeTo);
    }
}
