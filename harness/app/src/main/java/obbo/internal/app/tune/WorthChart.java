package obbo.internal.app.tune;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import obbo.internal.report.results.DisplayFormats;
import org.apache.commons.text.StringEscapeUtils;

/** A bar for each of a winner's settings: how much worse the winner does without it. */
final class WorthChart {
    private static final int ROW = 34;
    private static final int TOP = 30;
    private static final int PLOT = 420;
    private static final int GAP = 14;

    /** About the width of a letter, since only the viewer knows the font. */
    private static final int LETTER = 8;

    private WorthChart() {}

    static String svg(List<Ablation.Worth> worths) {
        int left = GAP + widest(worths.stream().map(WorthChart::label));
        int width = left + PLOT + GAP + widest(worths.stream().map(Ablation.Worth::change));
        int height = TOP + ROW * worths.size() + 4;
        double least =
                worths.stream().mapToDouble(worth -> loss(worth) - reach(worth)).reduce(0, Math::min);
        double most =
                worths.stream().mapToDouble(worth -> loss(worth) + reach(worth)).reduce(1e-9, Math::max);
        DoubleUnaryOperator x = loss -> left + PLOT * (loss - least) / (most - least);

        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\""
                        + " font-family=\"sans-serif\" font-size=\"13\" fill=\"#1c2430\">",
                width, height));
        svg.append(format("<text x=\"%d\" y=\"14\" fill=\"#5a6472\">How much worse with the default →</text>", left));
        for (int row = 0; row < worths.size(); row++) {
            Ablation.Worth worth = worths.get(row);
            int y = TOP + ROW * row + ROW / 2;
            double end = x.applyAsDouble(loss(worth));
            svg.append(format(
                            "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>",
                            left - GAP, y + 4, escape(label(worth))))
                    .append(format(
                            "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"20\" fill=\"%s\"/>",
                            Math.min(end, x.applyAsDouble(0)),
                            y - 10,
                            Math.abs(end - x.applyAsDouble(0)),
                            worth.verdict().answer().differs() ? "#56b4e9" : "#c3c9d2"))
                    .append(format(
                            "<path d=\"M%.1f %d v8 m0 -4 H%.1f m0 -4 v8\" fill=\"none\" stroke=\"#1c2430\"/>",
                            x.applyAsDouble(loss(worth) - reach(worth)),
                            y - 4,
                            x.applyAsDouble(loss(worth) + reach(worth))))
                    .append(format(
                            "<text x=\"%d\" y=\"%d\">%s</text>", left + PLOT + GAP, y + 4, escape(worth.change())));
        }
        return svg + format("<path d=\"M%.1f %d V%d\" stroke=\"#5a6472\"/></svg>", x.applyAsDouble(0), TOP - 4, height)
                + "\n";
    }

    private static int widest(Stream<String> texts) {
        return LETTER * texts.mapToInt(String::length).max().orElse(0);
    }

    private static String label(Ablation.Worth worth) {
        return worth.setting() + ": " + worth.tuned();
    }

    private static double loss(Ablation.Worth worth) {
        return worth.verdict().effect().mean();
    }

    private static double reach(Ablation.Worth worth) {
        return worth.verdict().fromSingleValues() ? 0 : worth.verdict().halfWidth();
    }

    /** The chart is also a file of its own, and XML lacks HTML's named entities. */
    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(DisplayFormats.line(text));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of ours.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
