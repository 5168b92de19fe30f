package obbo.internal.problems.catalog;

import java.util.List;
import java.util.Optional;
import obbo.internal.problems.bbob.BbobFamily;
import obbo.internal.problems.cec.CecFamily;
import obbo.internal.problems.coloring.ColoringFamily;
import obbo.internal.problems.continuous.TestFunctionFamily;
import obbo.internal.problems.family.BuiltInFamily;
import obbo.internal.problems.family.FileFormat;
import obbo.internal.problems.family.GeneratedSeries;
import obbo.internal.problems.family.Published;
import obbo.internal.problems.flowshop.FlowShopFamily;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.qap.QapFamily;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.tsp.TourFamily;

/** The list of built-in problem families, and the instances that they know by name. */
final class Families {

    static final List<BuiltInFamily<?, ?>> ALL = List.of(
            TourFamily.INSTANCE,
            ColoringFamily.INSTANCE,
            TestFunctionFamily.INSTANCE,
            BbobFamily.INSTANCE,
            CecFamily.INSTANCE,
            QapFamily.INSTANCE,
            FlowShopFamily.INSTANCE);

    /** obbo 1.0 promised that the names of these families' packaged instances come before a plug-in's and before a file's. */
    private static final List<BuiltInFamily<?, ?>> COME_FIRST = List.of(TourFamily.INSTANCE, ColoringFamily.INSTANCE);

    static final List<Published> PUBLISHED =
            ALL.stream().flatMap(family -> family.published().stream()).toList();
    static final List<GeneratedSeries> SERIES =
            ALL.stream().flatMap(family -> family.series().stream()).toList();
    static final List<FileFormat> FORMATS =
            ALL.stream().flatMap(family -> family.formats().stream()).toList();

    private static final int MOST_DIGITS = 18;

    private Families() {}

    /** One instance of a generated series. */
    record Member(GeneratedSeries series, long number) {
        String name() {
            return series.name(number);
        }
    }

    static Optional<Published> published(String name) {
        String key = Names.key(name);
        return PUBLISHED.stream()
                .filter(row -> Names.key(row.name()).equals(key))
                .findFirst();
    }

    static Optional<Published> publishedWithContent(String sha256) {
        return PUBLISHED.stream().filter(row -> row.sha256().equals(sha256)).findFirst();
    }

    /** Reads a published instance that is in the package. */
    static Optional<Parsed> packaged(String name, Input input) {
        return published(name)
                .filter(Published::builtIn)
                .flatMap(row -> familyOf(row).packaged(row, input));
    }

    static BuiltInFamily<?, ?> familyOf(Published row) {
        return ALL.stream()
                .filter(family ->
                        family.name().equals(row.kind()) || family.published().contains(row))
                .findFirst()
                .orElseThrow();
    }

    static boolean comesFirst(Published row) {
        return row.builtIn() && COME_FIRST.contains(familyOf(row));
    }

    static Optional<Member> member(String name) {
        return lastNumber(name)
                .flatMap(number -> SERIES.stream()
                        .filter(series -> Names.key(series.name(number)).equals(Names.key(name)))
                        .findFirst()
                        .map(series -> new Member(series, number)));
    }

    /** Returns the number that a name ends in. */
    static Optional<Long> lastNumber(String name) {
        int start = name.length();
        while (start > 0 && name.charAt(start - 1) >= '0' && name.charAt(start - 1) <= '9') {
            start--;
        }
        int digits = name.length() - start;
        return digits == 0 || digits > MOST_DIGITS
                ? Optional.empty()
                : Optional.of(Long.valueOf(name.substring(start)));
    }

    /** Returns the kind that an extension stands for, or an empty text for a table, which may hold any. */
    static String kindOf(String extension) {
        return ALL.stream()
                .filter(family ->
                        family.extensions().contains(extension) && !TableFormats.EXTENSIONS.contains(extension))
                .map(family -> family.kindOf(extension))
                .findFirst()
                .orElse("");
    }
}
