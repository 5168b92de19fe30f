package obbo.api;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.report.Summary;
import obbo.internal.report.analysis.Study;

/** A summary, as the API shows it. */
record FinishedStudy(
        String conclusion,
        List<StudyResult.Verdict> verdicts,
        Map<String, String> answers,
        List<String> warnings,
        Path folder)
        implements StudyResult {
    private record Row(
            String variant,
            String reference,
            String role,
            String basis,
            double ratio,
            double low,
            double high,
            String answer)
            implements StudyResult.Verdict {}

    /** Takes the warnings that were given on the way, to which the report's own are added. */
    static StudyResult of(Summary summary, Collection<String> warnings, Path folder) {
        Map<String, String> answers = new LinkedHashMap<>();
        summary.contents().answers().forEach(answer -> answers.put(answer.check(), answer.word()));
        return new FinishedStudy(
                summary.contents().conclusion(),
                summary.study().verdicts().stream()
                        .map(verdict -> row(verdict, summary.study()))
                        .toList(),
                Collections.unmodifiableMap(answers),
                Stream.concat(warnings.stream(), summary.notes().stream())
                        .distinct()
                        .toList(),
                folder);
    }

    private static StudyResult.Verdict row(obbo.internal.report.verdict.Verdict verdict, Study study) {
        Comparison sides = verdict.comparison();
        return new Row(
                sides.variant(),
                sides.reference(),
                sides.role().key(),
                verdict.basis().key(),
                study.ratio(verdict, 0),
                study.ratio(verdict, -1),
                study.ratio(verdict, 1),
                verdict.answer().key());
    }
}
