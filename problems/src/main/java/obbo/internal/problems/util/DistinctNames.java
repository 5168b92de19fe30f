package obbo.internal.problems.util;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** The names in one folder, kept apart also where the file system takes A and a for the same. */
public final class DistinctNames {
    private final Set<String> taken = new HashSet<>();

    /** Returns the name, with a number after it if it is taken. */
    public String claim(String name) {
        String distinct = name;
        for (int copy = 2; !taken.add(distinct.toLowerCase(Locale.ROOT)); copy++) {
            distinct = name + "-" + copy;
        }
        return distinct;
    }
}
