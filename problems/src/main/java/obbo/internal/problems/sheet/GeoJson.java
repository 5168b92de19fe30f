package obbo.internal.problems.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import obbo.internal.problems.text.Input;
import tools.jackson.databind.JsonNode;

/** Turns the points of a GeoJSON file into rows. By RFC 7946, a position has its longitude first, in degrees. */
final class GeoJson {
    private static final Set<String> TYPES = Set.of(
            "FeatureCollection",
            "Feature",
            "GeometryCollection",
            "Point",
            "MultiPoint",
            "LineString",
            "MultiLineString",
            "Polygon",
            "MultiPolygon");

    private record Position(String name, JsonNode coordinates) {}

    private final Input input;
    private final List<Position> positions = new ArrayList<>();

    private GeoJson(Input input) {
        this.input = input;
    }

    static boolean recognises(JsonNode root) {
        JsonNode first = root.isArray() ? root.path(0) : root;
        return TYPES.contains(JsonRows.text(first.path("type")))
                && Stream.of("features", "geometry", "geometries", "coordinates")
                        .anyMatch(first::has);
    }

    static Rows rows(JsonNode root, Input input) {
        // Files from before the RFC may name another reference system, whose coordinates are usually metres.
        String system = root.has("crs") ? root.get("crs").toString() : "";
        Optional<String> distance = input.option("distance");
        if (distance.isEmpty() && !system.matches("|null|.*(CRS84|:4326).*")) {
            throw input.error(
                    "this GeoJSON names a reference system other than WGS 84; if its coordinates are lengths, set "
                            + Input.setting("distance", "euclidean")
                            + ", and if they are degrees, 'distance: great-circle'");
        }
        GeoJson reader = new GeoJson(input);
        reader.add(root, "");
        List<Position> all = reader.positions;
        List<String> header = distance.isEmpty() ? List.of("lon", "lat", "name") : List.of("x", "y", "name");
        return JsonRows.rows(
                header,
                all.size(),
                item -> List.of(
                        JsonRows.text(all.get(item).coordinates().path(0)),
                        JsonRows.text(all.get(item).coordinates().path(1)),
                        all.get(item).name()),
                input);
    }

    private void add(JsonNode node, String name) {
        String type = node.isArray() ? "list" : JsonRows.text(node.path("type"));
        switch (type) {
            case "list" -> node.forEach(member -> add(member, name));
            case "FeatureCollection" -> add(node.path("features"), name);
            case "GeometryCollection" -> add(node.path("geometries"), name);
            case "Feature" -> add(node.path("geometry"), nameOf(node));
            case "Point" -> positions.add(new Position(name, node.path("coordinates")));
            case "MultiPoint" -> node.path("coordinates").forEach(point -> positions.add(new Position(name, point)));
            default ->
                throw input.error(
                        positions.size() + 1,
                        "this GeoJSON has " + (type.isEmpty() ? "a feature with no geometry" : "a " + Input.quote(type))
                                + " here, and a tour needs points; remove it, or export its centroid");
        }
    }

    private static String nameOf(JsonNode feature) {
        JsonNode properties = feature.path("properties");
        Row keys = new Row(0, List.copyOf(properties.propertyNames()));
        return Stream.of(Column.NAME, Column.ID)
                .flatMap(kind -> kind.in(keys).stream())
                .map(key -> JsonRows.text(properties.path(keys.cell(key))))
                .findFirst()
                .orElseGet(() -> JsonRows.text(feature.path("id")));
    }
}
