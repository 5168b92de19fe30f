package obbo.internal.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.Role;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.report.verdict.Verdict;

/** A column of the table of verdicts: one role on one basis. */
public record VerdictColumn(Role role, Basis basis) {
    /** Returns the variants that have a row. A matched control has none, since it is a column of another's. */
    public static List<VariantProfile> rows(Study study) {
        return study.design().contenders().stream()
                .filter(variant -> Stream.of(Role.values())
                        .anyMatch(role ->
                                study.verdict(variant, role, Basis.FINAL).isPresent()))
                .toList();
    }

    /** Returns the columns that have something to say which no earlier one has said. */
    public static List<VerdictColumn> of(Study study) {
        List<VariantProfile> rows = rows(study);
        List<VerdictColumn> columns = new ArrayList<>();
        for (Role role : Role.values()) {
            for (Basis basis : study.design().bases()) {
                VerdictColumn column = new VerdictColumn(role, basis);
                if (rows.stream().anyMatch(row -> column.isNews(study, row))) {
                    columns.add(column);
                }
            }
        }
        return columns;
    }

    public Optional<Verdict> verdict(Study study, VariantProfile variant) {
        return study.verdict(variant, role, basis);
    }

    private boolean isNews(Study study, VariantProfile variant) {
        Verdict verdict = verdict(study, variant).orElse(null);
        if (verdict == null) {
            return false;
        }
        if (role != Role.BASELINE
                && verdict.comparison().reference().equals(study.design().baseline())) {
            return false;
        }
        Verdict atEnd = study.verdict(variant, role, Basis.FINAL).orElseThrow();
        return basis == Basis.FINAL || atEnd.logSpending() != 0 || atEnd.answer() != verdict.answer();
    }

    /** Returns the heading. Only the baseline's second leans on its first, since a wide table is split into blocks. */
    public String heading(Design design, List<VerdictColumn> all) {
        String against = switch (role) {
            case BASELINE -> "against " + design.baseline();
            case TWIN -> "against its twin";
            case CONTROL -> "against its control";
            case RANDOM_SEARCH -> "against random search";
            case STRONGEST -> "against the strongest solver";
        };
        if (basis == Basis.FINAL) {
            return against;
        }
        return role == Role.BASELINE && all.contains(new VerdictColumn(role, Basis.FINAL))
                ? "at equal evaluations"
                : against + " at equal evaluations";
    }
}
