package obbo.internal.problems.catalog;

import java.util.Optional;
import java.util.function.Predicate;
import obbo.internal.problems.coloring.AdjacencyReader;
import obbo.internal.problems.family.FileContent;
import obbo.internal.problems.family.FileFormat;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;

/** Picks a file's format: by the option {@code format}, else by its signature, its extension or a guess at its table. */
final class Formats {
    private Formats() {}

    static Parsed read(byte[] bytes, String extension, Input input) {
        FileContent file = new FileContent(bytes, input);
        FileFormat format = input.option("format")
                .map(Formats::named)
                .or(() -> first(each -> each.binary().test(bytes)))
                .or(() -> first(each -> each.signature().test(file)).flatMap(found -> decided(found, file)))
                .or(() -> first(each -> each.extensions().contains(extension)))
                .orElseGet(() -> named(TableFormats.of(file)));
        Parsed parsed = format.reader().apply(file);
        file.warnOfGuessedEncoding(parsed.itemNames());
        return parsed;
    }

    /** Counts can fit by chance, so what must be true of another family goes first. */
    private static Optional<FileFormat> decided(FileFormat found, FileContent file) {
        if (found.name().equals(ShopOrAssignment.ASSIGNMENT)
                && named(ShopOrAssignment.SHOP).signature().test(file)) {
            return Optional.of(named(ShopOrAssignment.of(file.text(), file.input())));
        }
        return Optional.of(found)
                .filter(format -> !format.name().equals("knapsack") || !AdjacencyReader.recognises(file.rows()));
    }

    private static FileFormat named(String name) {
        return first(format -> format.name().equals(name)).orElseThrow();
    }

    private static Optional<FileFormat> first(Predicate<FileFormat> wanted) {
        return Families.FORMATS.stream().filter(wanted).findFirst();
    }
}
