package obbo.internal.problems.util;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Suggestions for misspelt names. */
public final class Spelling {
    private static final int LONGEST_ACRONYM = 3;

    private Spelling() {}

    /** Returns the known name that the word most likely stands for, if any is close. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String best = null;
        int bestDistance = Math.clamp(word.length() / 3, 1, 3) + 1;
        DamerauLevenshteinDistance measure = new DamerauLevenshteinDistance(bestDistance);
        for (String name : known) {
            int distance = measure.apply(word.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
            if (distance >= 0 && distance < bestDistance) {
                best = name;
                bestDistance = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns a phrase that suggests the nearest name, or else lists them all. */
    public static String hint(String word, Collection<String> known) {
        return nearest(word, known)
                .map(name -> "did you mean '" + name + "'?")
                .orElseGet(() -> "use one of: " + String.join(", ", known));
    }

    /**
     * Does as {@link #nearest} for the names of methods. One letter turns a short name into that of another method, as "sa"
     * into "sca", so there only swapped or doubled letters count as a slip.
     */
    public static Optional<String> nearestMethod(String word, Collection<String> known) {
        return nearest(
                word,
                known.stream()
                        .filter(name -> name.length() > LONGEST_ACRONYM || Arrays.equals(letters(word), letters(name)))
                        .toList());
    }

    private static int[] letters(String word) {
        return word.toLowerCase(Locale.ROOT).chars().distinct().sorted().toArray();
    }

    /** Lists the first few of some things, and counts the rest. */
    public static String firstFew(Collection<?> things, int most) {
        return things.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "))
                + (things.size() > most ? " and " + (things.size() - most) + " more" : "");
    }
}
