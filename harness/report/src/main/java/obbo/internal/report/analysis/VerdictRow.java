package obbo.internal.report.analysis;

import java.util.List;
import obbo.internal.report.results.Comparison;
import obbo.internal.report.verdict.Verdict;

/**
 * A verdict as other programs get it, with the figures of {@code verdicts.csv}.
 *
 * @param low NaN if there is no interval, as is {@code high}
 */
public record VerdictRow(
        String variant,
        String reference,
        String role,
        String basis,
        double ratio,
        double low,
        double high,
        String answer) {
    public static List<VerdictRow> of(Study study) {
        return study.verdicts().stream()
                .map(verdict -> of(verdict, study.logRatio(verdict.effect().mean())))
                .toList();
    }

    private static VerdictRow of(Verdict verdict, double logRatio) {
        Comparison comparison = verdict.comparison();
        return new VerdictRow(
                comparison.variant(),
                comparison.reference(),
                comparison.role().key(),
                verdict.basis().key(),
                StrictMath.exp(logRatio),
                StrictMath.exp(logRatio - verdict.halfWidth()),
                StrictMath.exp(logRatio + verdict.halfWidth()),
                verdict.answer().key());
    }
}
