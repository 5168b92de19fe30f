package obbo.internal.report.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.internal.report.analysis.Audit;
import obbo.internal.report.analysis.AuditAnswer;
import obbo.internal.report.analysis.Caveats;
import obbo.internal.report.analysis.Conclusion;
import obbo.internal.report.analysis.Study;

/**
 * The text and tables that {@code summary.md}, {@code tables.tex} and the page share. They hold no timing.
 *
 * @param notes what a reader must know before trusting the rest
 * @param answers an audit's, which stand in place of the verdicts
 * @param published tables that set the results beside published ones
 * @param acrossRemark why there is no test across instances, where that needs saying
 */
public record Contents(
        String name,
        String conclusion,
        List<String> notes,
        List<AuditAnswer> answers,
        Optional<Table> centreBias,
        Optional<Table> verdicts,
        Optional<SideBySide> sideBySide,
        List<Table> means,
        Optional<Table> success,
        Optional<Table> gaps,
        List<Table> published,
        Optional<Table> across,
        Optional<String> acrossRemark,
        Optional<Table> ranks) {

    /** Takes the notes and tables that only the source of the results can give. */
    public static Contents of(Study study, List<String> notes, List<Table> published, Optional<Audit> audit) {
        String conclusion = audit.map(Audit::conclusion).orElseGet(() -> Conclusion.of(study));
        return of(study, Conclusion.leading(study, conclusion), notes, published, audit);
    }

    /** Does the same with a given conclusion. */
    public static Contents of(
            Study study, String conclusion, List<String> notes, List<Table> published, Optional<Audit> audit) {
        ValueTables values = new ValueTables(study);
        VerdictTables verdicts = new VerdictTables(study);
        return new Contents(
                study.design().name(),
                conclusion,
                Stream.concat(notes.stream(), Caveats.of(study).stream()).toList(),
                audit.map(Audit::answers).orElse(List.of()),
                audit.map(Audit::biases).flatMap(AuditTables::centreBias),
                audit.isPresent() ? Optional.empty() : verdicts.verdicts(),
                SideBySide.of(study),
                values.means(),
                SuccessTable.of(study),
                values.gaps(),
                published,
                verdicts.across(),
                verdicts.acrossRemark(),
                verdicts.ranks());
    }

    List<Table> tables() {
        return Stream.of(
                        answers.isEmpty() ? Stream.<Table>empty() : Stream.of(AuditTables.questions(answers)),
                        centreBias.stream(),
                        verdicts.stream(),
                        sideBySide.map(SideBySide::matrix).stream(),
                        means.stream(),
                        success.stream(),
                        gaps.stream(),
                        published.stream(),
                        across.stream(),
                        ranks.stream())
                .flatMap(tables -> tables)
                .toList();
    }
}
