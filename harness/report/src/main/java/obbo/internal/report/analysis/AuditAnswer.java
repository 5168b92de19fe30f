package obbo.internal.report.analysis;

import java.util.Optional;

/**
 * One question of an audit, answered.
 *
 * @param check its name in {@code audit.csv}
 * @param subject what the figures are about, as in "The error against gwo"
 * @param remark what a reader must know to weigh the answer
 * @param halfWidth that of the interval round the logarithm of the ratio, or NaN if there is none
 */
public record AuditAnswer(
        String check,
        String question,
        String word,
        String subject,
        String figures,
        Optional<String> remark,
        double logRatio,
        double halfWidth) {
    /** Returns the figures as a sentence. */
    public String evidence() {
        return subject + ": " + figures + ".";
    }
}
