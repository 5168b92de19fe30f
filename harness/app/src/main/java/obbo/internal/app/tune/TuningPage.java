package obbo.internal.app.tune;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.internal.problems.util.Resources;
import obbo.internal.report.page.Html;
import obbo.internal.report.page.Page;
import obbo.internal.report.results.Design;
import obbo.internal.report.table.Table;

/** The page of a tuning: the test's conclusion, the winner, and which of its settings mattered. It needs no script. */
final class TuningPage {
    private TuningPage() {}

    /** Takes the design of the test, whose variants the tables may name. */
    static String of(Tuning tuning, Design test) {
        Table table = tuning.table();
        return String.format(
                Locale.ROOT,
                Resources.text(TuningPage.class, "tuning.html"),
                Html.escape(tuning.name()),
                Resources.text(Page.class, "page.css") + Resources.text(Page.class, "tables.css"),
                Html.escape(tuning.outline()),
                Html.paragraphs("conclusion", Stream.of(tuning.conclusion()))
                        + Html.paragraphs("note", tuning.cautions().stream()),
                Html.caption(table) + new Html(test).table(table) + figure(tuning.worths()),
                tuning.tunables().stream()
                        .map(tunable -> Html.described(tunable.name(), tunable.describe()))
                        .collect(Collectors.joining()));
    }

    private static String figure(List<Ablation.Worth> worths) {
        return worths.isEmpty()
                ? ""
                : "<figure>" + WorthChart.svg(worths)
                        + "<figcaption>A bar to the right is what the tuned value gains over the default, with its interval."
                        + " Settings interact, so the bars need not add up. The runs are in"
                        + " <a href=\"ablation/report.html\">a report of their own</a>.</figcaption></figure>\n";
    }
}
