package obbo.internal.report.results;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a report knows of a variant besides its results.
 *
 * @param twin the variant with the same settings and no opposition, if this has one and there is such a variant
 * @param control the variant that makes random changes in place of this one's opposites, if there is one
 * @param namedByUser whether the grid names one of those two, so that obbo cannot vouch for what they are
 * @param settings those that are known, from which a numeric setting's effect is drawn
 */
public record VariantProfile(
        String name,
        Purpose purpose,
        @Nullable String twin,
        @Nullable String control,
        boolean namedByUser,
        SortedMap<String, String> settings) {

    /** Why a variant is in a study. */
    public enum Purpose {
        METHOD,
        /** It offers random solutions in place of opposites. */
        RANDOM_CONTROL,
        /** It offers random changes that are as large as one opposition's. */
        MATCHED_CONTROL,
        /** It offers random points in the range of one opposition's opposites, which almost any move beats. */
        RANGE_CONTROL
    }

    /** Returns the profile of a variant of which only the name is known. */
    public static VariantProfile named(String name) {
        return new VariantProfile(name, Purpose.METHOD, null, null, false, new TreeMap<>());
    }
}
