package obbo.internal.report.stats;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.TDistribution;

/** Critical values of Student's t distribution. */
final class Student {
    /** Each value is a search for a root, and a report asks for the same few whole degrees of freedom many times. */
    private static final Map<List<Double>, Double> KNOWN = new ConcurrentHashMap<>();

    private Student() {}

    /** Returns the t that is exceeded in size with a given chance. */
    static double critical(double freedom, double chance) {
        return freedom == Math.rint(freedom)
                ? KNOWN.computeIfAbsent(List.of(freedom, chance), key -> search(freedom, chance))
                : search(freedom, chance);
    }

    private static double search(double freedom, double chance) {
        return TDistribution.of(freedom).inverseSurvivalProbability(chance / 2);
    }
}
