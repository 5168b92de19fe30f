package obbo.internal.report.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.Role;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.analysis.Axis;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.analysis.Sweep;
import obbo.internal.report.analysis.VerdictColumn;
import obbo.internal.report.chart.BoxChart;
import obbo.internal.report.chart.ForestChart;
import obbo.internal.report.chart.LineChart;
import obbo.internal.report.chart.RankChart;
import obbo.internal.report.chart.Style;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.report.stats.Effect;
import obbo.internal.report.stats.Holm;
import obbo.internal.report.stats.Sample;
import obbo.internal.report.table.Slugs;
import obbo.internal.report.verdict.InstanceTest;
import obbo.internal.report.verdict.Verdict;
import org.apache.commons.lang3.StringUtils;

/** Chooses what a paper's figures show. A figure for which the study has nothing is left out. */
final class Figures {
    private static final int LONGEST_NAME_IN_COLUMN = 14;
    private static final int MOST_FOREST_ROWS = 30;

    private final Material material;
    private final Study study;
    private final List<Style> styles;
    private final Plates plates;

    private Figures(Material material, Study study) {
        this.material = material;
        this.study = study;
        styles = material.styles();
        plates = new Plates(material.options, styles.size());
    }

    static List<Plates.Plate> of(Material material, Study study, Provenance provenance) {
        Figures figures = new Figures(material, study);
        figures.convergence();
        figures.boxes();
        figures.effects();
        figures.ranks();
        figures.lines(
                "diversity",
                provenance.diversity(),
                "Evaluations",
                "Diversity",
                "The population's mean distance from its best individual, from 0 to 1: the mean of the first "
                        + Numbers.count(provenance.replayed(), "run") + ".");
        Sweep.of(study.design()).forEach(figures::setting);
        figures.dimensions();
        return figures.plates.all;
    }

    private String noun() {
        return StringUtils.capitalize(material.noun());
    }

    private String onFloor() {
        return material.subjects.stream()
                        .anyMatch(subject -> subject.values().stream()
                                .flatMapToDouble(Arrays::stream)
                                .anyMatch(value -> subject.floored(value) != value))
                ? " Errors below " + SetUp.floor(material) + " are drawn there."
                : "";
    }

    private void lines(String name, List<LineChart.Panel> all, String xName, String yName, String caption) {
        List<LineChart.Panel> panels = all.stream()
                .filter(panel ->
                        panel.lines().stream().anyMatch(line -> line.dots().size() > 1))
                .toList();
        plates.addGrid(
                name, caption, panels, (shown, across, width) -> LineChart.of(shown, across, width, xName, yName));
    }

    private LineChart.Panel panel(String title, IntFunction<Stream<LineChart.Dot>> ofAlgorithm) {
        return new LineChart.Panel(
                title,
                IntStream.range(0, styles.size())
                        .mapToObj(i -> new LineChart.Line(
                                styles.get(i), ofAlgorithm.apply(i).toList()))
                        .toList());
    }

    private void convergence() {
        List<LineChart.Panel> panels = material.subjects.stream()
                .map(subject -> panel(
                        subject.name(),
                        i -> subject.curves().get(i).points().stream()
                                .map(point -> new LineChart.Dot(
                                        (double) point.step(),
                                        subject.floored(subject.shown().shown(point.median()))))))
                .toList();
        lines(
                "convergence",
                panels,
                material.subjects.stream()
                                .allMatch(subject -> subject.curves().getFirst().axis() == Axis.EVALUATION)
                        ? "Evaluations"
                        : "Checkpoints",
                noun(),
                "The best " + material.noun() + " so far: the median of the runs." + onFloor());
    }

    private void boxes() {
        List<BoxChart.Panel> panels = material.subjects.stream()
                .filter(subject -> subject.values().stream().anyMatch(values -> values.length > 1))
                .map(subject -> new BoxChart.Panel(
                        subject.name(),
                        subject.values().stream()
                                .map(values -> Arrays.stream(values)
                                        .map(subject::floored)
                                        .toArray())
                                .toList()))
                .toList();
        plates.addGrid(
                "boxes",
                "The final " + material.noun()
                        + ". A box holds the middle half of the runs and marks their median; the whiskers reach the extremes."
                        + onFloor(),
                panels,
                (shown, across, width) -> BoxChart.of(shown, styles, across, width, noun()));
    }

    private Optional<ForestChart.Mark> mark(Verdict verdict, Style style) {
        return verdict.isByPairs()
                ? Optional.empty()
                : Optional.of(new ForestChart.Mark(
                        style,
                        study.logRatio(verdict),
                        verdict.halfWidth(),
                        verdict.answer().differs()));
    }

    /** Shows the verdicts. A single one says little, and so comes with its instances. */
    private void effects() {
        Basis basis = study.design().lead();
        List<VerdictColumn> columns = VerdictColumn.of(study).stream()
                .filter(column -> study.words(column.basis()).equals(study.words(basis)))
                .toList();
        IntFunction<Style> style =
                i -> new Style(columns.get(i).heading(study.design(), List.of()), i, columns.size() == 1);
        List<VariantProfile> variants = VerdictColumn.rows(study);
        List<ForestChart.Row> rows = new ArrayList<>();
        for (VariantProfile variant : variants) {
            List<ForestChart.Mark> marks = IntStream.range(0, columns.size())
                    .mapToObj(i ->
                            columns.get(i).verdict(study, variant).flatMap(verdict -> mark(verdict, style.apply(i))))
                    .flatMap(Optional::stream)
                    .toList();
            if (!marks.isEmpty()) {
                rows.add(new ForestChart.Row(
                        variant.name(), marks, variant.name().equals(material.method)));
            }
        }
        boolean single = rows.size() == 1 && columns.size() == 1 && study.rows().size() > 1;
        String subject = single ? " of " + rows.getFirst().name() : "";
        if (single) {
            ForestChart.Row overall = rows.removeFirst();
            for (InstanceTest test : columns.getFirst()
                    .verdict(study, study.design().profile(overall.name()))
                    .orElseThrow()
                    .tests()) {
                double halfWidth = Effect.of(List.of(test.contrast())).halfWidth(Holm.LEVEL);
                ForestChart.Mark mark = new ForestChart.Mark(
                        style.apply(0),
                        study.logRatio(test.contrast().mean(), basis),
                        halfWidth,
                        test.significance().differs());
                rows.add(new ForestChart.Row(
                        study.rows().get(test.on().instance()).name(), List.of(mark), false));
            }
            rows.add(new ForestChart.Row("all instances", overall.marks(), true));
        }
        String ratio = "Ratio of " + study.words(basis).noun() + "s" + subject
                + (columns.size() == 1 ? " " + style.apply(0).name() : "");
        String caption = ratio
                + (single
                        ? " on each instance, with plain 95% intervals, and in the last row over all."
                        : " over all instances, with 95% intervals and Bonferroni's correction.")
                + (study.higherIsBetter(basis) ? " Above" : " Below") + " 1 is better. A filled mark is significant.";
        int each = Math.max(1, (MOST_FOREST_ROWS + 1) * 3 / (2 + columns.size()));
        for (int from = 0; from < rows.size(); from += each) {
            List<ForestChart.Row> shown = rows.subList(from, Math.min(rows.size(), from + each));
            plates.add(
                    "effects" + (rows.size() > each ? "-" + (from / each + 1) : ""),
                    caption,
                    false,
                    width -> ForestChart.of(shown, width, ratio));
        }
    }

    private void ranks() {
        boolean wide = plates.needsPage(1)
                || material.algorithms.stream().anyMatch(name -> name.length() > LONGEST_NAME_IN_COLUMN);
        study.friedman()
                .ifPresent(test -> plates.add(
                        "ranks",
                        "Mean ranks on " + test.rows()
                                + " instances. A bar joins algorithms that Friedman's and Nemenyi's tests cannot tell apart at the 5% level. CD is the critical difference.",
                        wide,
                        width -> RankChart.of(test, styles, width)));
    }

    private void setting(Sweep sweep) {
        Design design = study.design();
        List<LineChart.Line> lines = new ArrayList<>();
        for (Sweep.Line line : sweep.lines()) {
            List<VariantProfile> variants =
                    line.variants().stream().map(design.variants()::get).toList();
            List<LineChart.Dot> dots = IntStream.range(0, variants.size())
                    .mapToObj(i -> ratio(variants.get(i), line.values().get(i)))
                    .flatMap(Optional::stream)
                    .toList();
            lines.add(new LineChart.Line(
                    new Style(
                            line.name(),
                            lines.size(),
                            variants.stream().anyMatch(variant -> variant.name().equals(material.method))),
                    dots));
        }
        String ratio = "Ratio of " + study.words().noun() + "s";
        lines(
                "setting-" + new Slugs().of(sweep.setting()),
                List.of(new LineChart.Panel("", lines)),
                sweep.setting(),
                ratio,
                "The effect of " + sweep.setting() + ". " + ratio + " against " + design.baseline()
                        + " over all instances, with 95% intervals and Bonferroni's correction.");
    }

    private Optional<LineChart.Dot> ratio(VariantProfile variant, double setting) {
        if (variant.name().equals(study.design().baseline())) {
            return Optional.of(new LineChart.Dot(setting, 1));
        }
        return study.verdict(variant, Role.BASELINE, Basis.FINAL)
                .filter(verdict -> !verdict.isByPairs())
                .map(verdict -> verdict.fromSingleValues()
                        ? new LineChart.Dot(setting, study.ratio(verdict, 0))
                        : new LineChart.Dot(
                                setting, study.ratio(verdict, 0), study.ratio(verdict, -1), study.ratio(verdict, 1)));
    }

    /** Instances are one function if their names are the same without the dimension. */
    private void dimensions() {
        Map<String, SortedMap<Integer, Material.Subject>> functions = new LinkedHashMap<>();
        for (Material.Subject subject : material.subjects) {
            Integer dimension = subject.dimension();
            if (dimension != null) {
                String function =
                        subject.name().replaceFirst("(?i)[-_ ]d?0*" + dimension + "$|^d?" + dimension + "[-_ ]", "");
                functions.computeIfAbsent(function, key -> new TreeMap<>()).put(dimension, subject);
            }
        }
        List<LineChart.Panel> panels = functions.entrySet().stream()
                .map(function -> panel(
                        function.getKey(),
                        i -> function.getValue().entrySet().stream()
                                .filter(sized -> sized.getValue().values().get(i).length > 0)
                                .map(sized -> new LineChart.Dot(
                                        sized.getKey(),
                                        sized.getValue()
                                                .floored(new Sample(sized.getValue()
                                                                .values()
                                                                .get(i))
                                                        .mean())))))
                .toList();
        lines(
                "dimensions",
                panels,
                "Dimension",
                noun(),
                "The mean final " + material.noun() + " against the dimension." + onFloor());
    }
}
