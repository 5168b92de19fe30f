package obbo.internal.report.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import obbo.internal.report.analysis.AuditAnswer;
import obbo.internal.report.analysis.CentreBias;
import obbo.internal.report.results.DisplayFormats;

/** An audit's questions, and its evidence on centre bias. */
public final class AuditTables {
    public static final String METHOD = "Changes are ratios of geometric means, with 95% intervals, and hold for the"
            + " instances that were run. All variants have the same budget, and each opposite counts as an evaluation.";

    private AuditTables() {}

    static Table questions(List<AuditAnswer> answers) {
        List<List<Entry>> rows = answers.stream()
                .map(answer ->
                        List.of(Entry.text(answer.question()), Entry.text(answer.word()), Entry.text(answer.figures())))
                .toList();
        String remarks = answers.stream()
                .flatMap(answer -> answer.remark().stream())
                .map(remark -> " " + remark)
                .collect(Collectors.joining());
        return Table.of("Audit", METHOD + remarks, List.of("question", "answer", "change"), rows);
    }

    static Optional<Table> centreBias(List<CentreBias> biases) {
        List<Entry> header = new ArrayList<>(List.of(Entry.text("function")));
        List<Entry> footer = new ArrayList<>(List.of(Entry.text("all functions")));
        List<String> names = biases.stream()
                .flatMap(bias -> bias.functions().stream().map(CentreBias.OnFunction::name))
                .distinct()
                .toList();
        List<List<Entry>> rows = names.stream()
                .<List<Entry>>map(name -> new ArrayList<>(List.of(Entry.text(name))))
                .toList();
        for (CentreBias bias : biases) {
            header.addAll(
                    List.of(Entry.text(bias.variant() + ": shifted"), Entry.text("unshifted"), Entry.text("ratio")));
            footer.addAll(List.of(Entry.BLANK, Entry.BLANK, ratio(bias.effect().mean())));
            for (int row = 0; row < names.size(); row++) {
                rows.get(row).addAll(figures(bias, names.get(row)));
            }
        }
        String caption =
                "Geometric means of the final errors, raised to the precision, with the optimum shifted and at its"
                        + " usual place.  The last row is the geometric mean of the ratios, and a method is biased if its interval lies above "
                        + CentreBias.THRESHOLD
                        + ". The unshifted functions play no part in the other checks.";
        return biases.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table("Centre bias", caption, 1, header, rows, List.of(footer)));
    }

    private static List<Entry> figures(CentreBias bias, String name) {
        return bias.functions().stream()
                .filter(function -> function.name().equals(name))
                .map(function -> List.of(
                        Entry.number(DisplayFormats.scientific(function.shifted(), 2)),
                        Entry.number(DisplayFormats.scientific(function.unshifted(), 2)),
                        ratio(function.contrast().mean())))
                .findFirst()
                .orElse(Collections.nCopies(3, Entry.ABSENT));
    }

    private static Entry ratio(double logarithm) {
        return Entry.number(DisplayFormats.significant(Math.min(Double.MAX_VALUE, StrictMath.exp(logarithm)), 2));
    }
}
