package obbo.internal.report.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import obbo.internal.report.results.Design;

/** A colour for each variant. A matched control has that of the variant which it stands in for, and is drawn hollow. */
final class Palette {
    /** A grey, Okabe and Ito's colours without the yellow that is lost on white, then five of Paul Tol's. */
    static final List<String> COLORS = List.of(
            "#4d4d4d", "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#332288", "#999933",
            "#882255", "#44aa99", "#aa4499");

    private final Map<String, String> originals;
    private final Map<String, String> colors = new HashMap<>();

    Palette(Design design) {
        originals = design.originals();
        design.contenders().forEach(variant -> colors.put(variant.name(), colorAt(colors.size())));
    }

    /** The grey is not repeated, since charts of many variants draw the baseline in grey behind each. */
    private static String colorAt(int place) {
        return COLORS.get(place == 0 ? 0 : 1 + (place - 1) % (COLORS.size() - 1));
    }

    String color(String variant) {
        return Objects.requireNonNull(colors.get(originals.getOrDefault(variant, variant)));
    }

    boolean isHollow(String variant) {
        return originals.containsKey(variant);
    }
}
