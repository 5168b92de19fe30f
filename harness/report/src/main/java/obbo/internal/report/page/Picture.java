package obbo.internal.report.page;

import java.util.List;
import tools.jackson.databind.util.RawValue;

/**
 * A solution as its family drew it, for {@code picture.js}. Coordinates are whole numbers from 0.
 *
 * @param lines the two ends of each line in turn
 * @param groups the group of each dot
 * @param boxes two opposite corners of each box in turn
 * @param texts the text of each label
 */
record Picture(
        List<Places> polygons,
        Places lines,
        Places dots,
        List<Integer> groups,
        Places boxes,
        List<Integer> boxGroups,
        Places labels,
        List<String> texts,
        String caption) {
    record Places(RawValue x, RawValue y) {}
}
