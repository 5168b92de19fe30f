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
        // The other leading bases count evaluations themselves, so they take the place of equal evaluations.
        Basis lead = study.design().lead();
        List<Basis> bases =
                lead == Basis.FINAL ? List.of(Basis.FINAL, Basis.EQUAL_EVALUATIONS) : List.of(lead, Basis.FINAL);
        return of(study, rows, bases);
    }

    /** Returns those columns, and then those of the other bases. */
    public static List<VerdictColumn> all(Study study) {
        return Stream.concat(
                        of(study).stream(),
                        of(study, rows(study), study.design().bases()).stream())
                .distinct()
                .toList();
    }

    /** Returns the verdicts that the table shows. */
    public static Stream<Verdict> shown(Study study) {
        List<VerdictColumn> columns = of(study);
        return rows(study).stream()
                .flatMap(row -> columns.stream().flatMap(column -> column.verdict(study, row).stream()));
    }

    private static List<VerdictColumn> of(Study study, List<VariantProfile> rows, List<Basis> bases) {
        List<VerdictColumn> columns = new ArrayList<>();
        for (Role role : Role.values()) {
            for (Basis basis : bases) {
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
        return basis != Basis.EQUAL_EVALUATIONS || atEnd.logSpending() != 0 || atEnd.answer() != verdict.answer();
    }

    /** Returns the heading. Only the baseline's second leans on its first, since a wide table is split into blocks. */
    public String heading(Design design, List<VerdictColumn> all) {
        String against = against(role, design);
        String when = basis == Basis.FINAL && design.lead() == Basis.FINAL ? "" : when(basis);
        boolean leans =
                role == Role.BASELINE && basis != design.lead() && all.contains(new VerdictColumn(role, design.lead()));
        return leans ? when : (against + " " + when).strip();
    }

    public static String against(Role role, Design design) {
        return switch (role) {
            case BASELINE -> "against " + design.baseline();
            case TWIN -> "against its twin";
            case CONTROL -> "against its control";
            case RANDOM_SEARCH -> "against random search";
            case STRONGEST -> "against the strongest solver";
            case PAIR -> "against each other";
        };
    }

    public static String when(Basis basis) {
        return switch (basis) {
            case FINAL -> "at the end";
            case EQUAL_EVALUATIONS -> "at equal evaluations";
            case CURVE -> "over the whole run";
            case TO_TARGET -> "to the target";
        };
    }
}
