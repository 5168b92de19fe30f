package obbo.internal.problems.sheet;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a header can say that a column holds. Where a heading fits two of these, the earlier wins. */
public enum Column {
    LATITUDE(true, "lat latitude latitud latitudine breite breitengrad"),
    LONGITUDE(true, "lon lng long longitude longitud longitudine lange laenge langengrad laengengrad"),
    X(true, "x xcoord xcoordinate xpos coordx posx easting"),
    Y(true, "y ycoord ycoordinate ypos coordy posy northing"),
    Z(true, "z zcoord zcoordinate zpos coordz posz"),
    SOURCE(false, "source src from fromnode fromnodeid fromid sourceid origin node1 nodea vertex1 vertexa id1"),
    TARGET(false, "target dst dest to tonode tonodeid toid targetid destination node2 nodeb vertex2 vertexb id2"),
    DEMAND(true, "demand capacity due ready"),
    NAME(true, "name label city town place location site stop stadt ort ville nom ciudad nombre"),
    ID(true, "id index no nr number node");

    private final boolean withinHeading;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it
    private final List<String> words;

    Column(boolean withinHeading, String words) {
        this.withinHeading = withinHeading;
        this.words = List.of(words.split(" "));
    }

    /** Returns the columns of this kind. A heading that is just the word beats those that only hold it. */
    public List<Integer> in(Row header) {
        List<Integer> all = header.columns(column -> fits(header.cell(column)));
        List<Integer> exact = all.stream()
                .filter(column -> words.contains(String.join("", words(header.cell(column)))))
                .toList();
        return exact.isEmpty() ? all : exact;
    }

    /** Tells whether a header names two coordinates. */
    public static boolean namesPoints(Row header) {
        return both(X, Y, header) || both(LATITUDE, LONGITUDE, header);
    }

    /** Tells whether a header names the two ends of an edge. */
    public static boolean namesEdges(Row header) {
        return both(SOURCE, TARGET, header);
    }

    public static boolean both(Column first, Column second, Row header) {
        return !first.in(header).isEmpty() && !second.in(header).isEmpty();
    }

    private boolean fits(String heading) {
        List<String> parts = words(heading);
        return Arrays.stream(values())
                .filter(kind -> kind.words.contains(String.join("", parts))
                        || (kind.withinHeading && parts.stream().anyMatch(kind.words::contains)))
                .findFirst()
                .filter(this::equals)
                .isPresent();
    }

    /** Splits "pos_X", "posX" and "X (km)" alike, and drops accents. */
    private static List<String> words(String heading) {
        if (heading.isEmpty() || DecimalMark.isNumber(heading)) {
            return List.of();
        }
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return List.of(plain.replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .split("[^\\p{L}\\d]+"));
    }
}
