package obbo.internal.problems.tsp;

/** The distance functions of the TSPLIB format, under the names that EDGE_WEIGHT_TYPE gives them. */
enum Metric {
    EUC_2D(2),
    EUC_3D(3),
    CEIL_2D(2),
    MAN_2D(2),
    MAN_3D(3),
    MAX_2D(2),
    MAX_3D(3),
    ATT(2),
    GEO(2),
    GEOM(2),
    XRAY1(3),
    XRAY2(3);

    /** The earth's radius in kilometres, and pi, as TSPLIB has them. Its optima depend on these very digits. */
    static final double RADIUS = 6378.388;

    private static final double SHORT_PI = 3.141592;

    final int dimensions;

    Metric(int dimensions) {
        this.dimensions = dimensions;
    }

    /** Returns the distance between two points, whose third coordinates differ by {@code dz}. */
    long between(double xa, double ya, double xb, double yb, double dz) {
        double dx = Math.abs(xa - xb);
        double dy = Math.abs(ya - yb);
        return switch (this) {
            case EUC_2D -> nearest(Math.sqrt(dx * dx + dy * dy));
            case EUC_3D -> nearest(Math.sqrt(dx * dx + dy * dy + dz * dz));
            case CEIL_2D -> (long) Math.ceil(Math.sqrt(dx * dx + dy * dy));
            case MAN_2D, MAN_3D -> nearest(dx + dy + dz);
            case MAX_2D, MAX_3D -> nearest(Math.max(dx, Math.max(dy, dz)));
            case ATT -> (long) Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10));
            case GEO -> kilometres(radians(xa), radians(ya), radians(xb), radians(yb));
            case GEOM ->
                metres(Math.PI * (xa / 180), Math.PI * (xb / 180), Math.PI * (ya / 180) - Math.PI * (yb / 180));
            case XRAY1 -> nearest(100 * Math.max(turn(dx), Math.max(dy, dz)));
            case XRAY2 -> nearest(100 * Math.max(turn(dx) / 1.25, Math.max(dy / 1.5, dz / 1.15)));
        };
    }

    /** Rounds halves up, as TSPLIB does. */
    static long nearest(double distance) {
        return (long) (distance + 0.5);
    }

    /** Converts GEO's DDD.MM, whose degrees are cut off toward zero, to degrees. */
    static double degrees(double degreesAndMinutes) {
        double whole = (double) (long) degreesAndMinutes;
        return whole + 5.0 * (degreesAndMinutes - whole) / 3.0;
    }

    private static double radians(double degreesAndMinutes) {
        return SHORT_PI * degrees(degreesAndMinutes) / 180.0;
    }

    private static long kilometres(double latA, double lonA, double latB, double lonB) {
        double across = StrictMath.cos(lonA - lonB);
        double cosine = 0.5 * ((1 + across) * StrictMath.cos(latA - latB) - (1 - across) * StrictMath.cos(latA + latB));
        return (long) (RADIUS * StrictMath.acos(Math.clamp(cosine, -1.0, 1.0)) + 1);
    }

    /** The distance of the World TSP, from decimal degrees. */
    private static long metres(double latA, double latB, double lonApart) {
        double sin = StrictMath.sin(lonApart / 2);
        double cos = StrictMath.cos(lonApart / 2);
        double east = StrictMath.cos(latB) * StrictMath.sin(lonApart);
        double north = StrictMath.sin(latA + latB) * sin * sin - StrictMath.sin(latA - latB) * cos * cos;
        double up = StrictMath.cos(latA - latB) * cos * cos - StrictMath.cos(latA + latB) * sin * sin;
        return (long) (6378388.0 * StrictMath.atan2(Math.sqrt(east * east + north * north), up) + 1);
    }

    private static double turn(double degrees) {
        return Math.min(degrees, Math.abs(degrees - 360));
    }
}
