package obbo.internal.search.opposition;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import obbo.api.search.Setting;
import obbo.api.search.Settings;
import obbo.internal.problems.util.Numbers;

/**
 * Whom the opposition step opposes: a share of the population from its best or its worst end, and at least one individual.
 */
public record OpposedShare(boolean best, double share) {
    public static final OpposedShare ALL = new OpposedShare(true, 1);

    public static final Setting SETTING = Setting.text(
            "opposed",
            ALL.toString(),
            "all, or a share above 0 and up to 1 from one end, as in best-0.1 or worst-0.5",
            text -> parse(text).map(OpposedShare::toString),
            "Whose opposites are made. A share is rounded up to whole individuals.");

    public static OpposedShare of(Settings settings) {
        return parse(settings.text(SETTING)).orElseThrow();
    }

    private static Optional<OpposedShare> parse(String text) {
        String[] parts = text.toLowerCase(Locale.ROOT).split("-", 2);
        if (parts.length == 1) {
            return parts[0].equals("all") ? Optional.of(ALL) : Optional.empty();
        }
        return Numbers.parse(parts[1])
                .map(BigDecimal::doubleValue)
                .filter(share ->
                        share > 0 && share <= 1 && List.of("best", "worst").contains(parts[0]))
                .map(share -> new OpposedShare(parts[0].equals("best"), share));
    }

    /** Returns the first rank that is opposed in a population of a size. */
    public int firstRank(int size) {
        return best ? 0 : size - count(size);
    }

    /** Returns the rank after the last that is opposed. */
    public int endRank(int size) {
        return best ? count(size) : size;
    }

    private int count(int size) {
        return Math.max(1, (int) Math.ceil(share * size - PositionMap.ROUNDING));
    }

    @Override
    public String toString() {
        return share == 1 ? "all" : (best ? "best-" : "worst-") + Numbers.exact(share);
    }
}
