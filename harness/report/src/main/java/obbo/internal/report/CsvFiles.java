package obbo.internal.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.problems.util.WholeFiles;
import obbo.internal.report.analysis.AuditAnswer;
import obbo.internal.report.analysis.Band;
import obbo.internal.report.analysis.CellSummary;
import obbo.internal.report.analysis.InstanceSummary;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.stats.TwoSamples;
import obbo.internal.report.verdict.InstanceComparison;
import obbo.internal.report.verdict.InstanceTest;
import obbo.internal.report.verdict.Significance;
import obbo.internal.report.verdict.Verdict;

/** The columns of the CSV files that are derived from the runs. */
public final class CsvFiles {
    /** The columns with which {@code runs.csv} begins. */
    public static final List<String> RUNS = columns(
            "id,instance,variant,algorithm,opposition,run,seed,best,evaluations,generations,opposites_tried,opposites_kept");

    private static final List<String> CURVES = columns("instance,variant,axis,step,mean,q1,median,q3");
    private static final List<String> SUMMARY = columns("instance,variant,runs,mean,sd,median,best,worst,gap_pct");
    private static final List<String> COMPARISONS =
            columns("instance,variant,baseline,basis,runs,difference_pct,ci_low,ci_high,p,p_holm,a12,verdict,role");
    private static final List<String> VERDICTS =
            columns("variant,reference,role,basis,instances,pairs,ratio,ci_low,ci_high,better_on,worse_on,verdict");

    private static final List<String> SUCCESS = columns("instance,variant,target,runs,successes,ert");
    private static final List<String> AUDIT = columns("check,answer,ratio,ci_low,ci_high");

    private CsvFiles() {}

    private static List<String> columns(String header) {
        return List.of(header.split(","));
    }

    static void writeCurves(Path root, Consumer<Csv> rows) {
        Csv.write(root.resolve("curves.csv"), CURVES, rows);
    }

    static void addCurve(Csv csv, String instance, String variant, Band band) {
        String start = Csv.field(instance) + "," + Csv.field(variant) + ","
                + band.axis().key();
        for (Band.Point point : band.points()) {
            csv.raw(start).whole(point.step()).computed(point.mean());
            csv.computed(point.q1())
                    .computed(point.median())
                    .computed(point.q3())
                    .endRow();
        }
    }

    static void writeSummary(Path root, Study study) {
        List<String> variants = study.design().names();
        Csv.write(root.resolve("summary.csv"), SUMMARY, csv -> {
            for (InstanceSummary row : study.rows()) {
                for (int i = 0; i < variants.size(); i++) {
                    String variant = variants.get(i);
                    row.cells().get(i).ifPresent(cell -> {
                        CellSummary.Spread values = cell.values();
                        csv.text(row.name()).text(variant).whole(cell.runs()).computed(values.mean());
                        csv.computed(cell.runs() > 1 ? values.sd() : null).computed(values.median());
                        csv.exact(values.best()).exact(values.worst());
                        csv.computed(cell.gap()).endRow();
                    });
                }
            }
        });
    }

    static void writeComparisons(Path root, Study study) {
        Csv.write(root.resolve("comparisons.csv"), COMPARISONS, csv -> {
            for (InstanceTest test : study.tests()) {
                Comparison comparison = test.on().comparison();
                InstanceComparison.Figures figures = test.on().figures();
                TwoSamples.Interval interval = figures.interval();
                csv.text(study.rows().get(test.on().instance()).name());
                csv.text(comparison.variant()).text(comparison.reference());
                csv.raw(test.on().basis().key()).whole(test.contrast().pairs()).statistic(figures.percent());
                csv.statistic(interval == null ? null : interval.low());
                csv.statistic(interval == null ? null : interval.high());
                csv.statistic(figures.test().p()).statistic(test.pHolm()).statistic(figures.a12());
                csv.raw(test.significance().key()).raw(comparison.role().key()).endRow();
            }
        });
    }

    static void writeSuccess(Path root, Study study) {
        List<String> variants = study.design().names();
        boolean applies = study.rows().stream().anyMatch(row -> row.target() != null);
        writeOrRemove(root.resolve("success.csv"), SUCCESS, applies, csv -> {
            for (InstanceSummary row : study.rows()) {
                for (int i = 0; i < variants.size(); i++) {
                    String variant = variants.get(i);
                    row.cells().get(i).ifPresent(cell -> {
                        csv.text(row.name()).text(variant).exact(Objects.requireNonNull(row.target()));
                        csv.whole(cell.runs()).whole(cell.successes());
                        csv.computed(cell.expectedRunningTime()).endRow();
                    });
                }
            }
        });
    }

    static void writeAudit(Path root, List<AuditAnswer> answers) {
        writeOrRemove(root.resolve("audit.csv"), AUDIT, !answers.isEmpty(), csv -> {
            for (AuditAnswer answer : answers) {
                addInterval(csv.raw(answer.check()).raw(answer.word()), answer.logRatio(), answer.halfWidth());
                csv.endRow();
            }
        });
    }

    /** A file that no longer applies is removed, but only if its header shows that an earlier report wrote it. */
    private static void writeOrRemove(Path file, List<String> header, boolean applies, Consumer<Csv> rows) {
        if (applies) {
            Csv.write(file, header, rows);
        } else if (Files.isRegularFile(file)
                && new String(WholeFiles.read(file), StandardCharsets.ISO_8859_1)
                        .startsWith(String.join(",", header) + "\n")) {
            WholeFiles.attempt("remove", file, () -> Files.delete(file));
        }
    }

    private static void addInterval(Csv csv, double logRatio, double halfWidth) {
        DoubleStream.of(logRatio, logRatio - halfWidth, logRatio + halfWidth).forEach(csv::ratio);
    }

    static void writeVerdicts(Path root, Study study) {
        Csv.write(root.resolve("verdicts.csv"), VERDICTS, csv -> {
            for (Verdict verdict : study.verdicts()) {
                Comparison comparison = verdict.comparison();
                csv.text(comparison.variant()).text(comparison.reference());
                csv.raw(comparison.role().key()).raw(verdict.basis().key());
                csv.whole(verdict.effect().instances()).whole(verdict.effect().pairs());
                addInterval(csv, study.logRatio(verdict.effect().mean()), verdict.halfWidth());
                csv.whole(verdict.count(Significance.BETTER)).whole(verdict.count(Significance.WORSE));
                csv.raw(verdict.answer().key()).endRow();
            }
        });
    }
}
