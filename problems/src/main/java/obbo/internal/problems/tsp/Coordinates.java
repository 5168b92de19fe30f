package obbo.internal.problems.tsp;

import java.util.Arrays;
import obbo.internal.problems.instance.Digest;

/** Distances by a formula. In two dimensions, {@code z} is empty. */
record Coordinates(Metric metric, double[] x, double[] y, double[] z, int decimals) implements Distances {
    static final double[] FLAT = {};

    /** Returns straight-line distances rounded to whole numbers. */
    static Coordinates rounded(double[] x, double[] y, double[] z) {
        return new Coordinates(straight(z), x, y, z, 0);
    }

    /** Returns straight-line distances in fixed point: the rounded distances of an enlarged copy. */
    static Coordinates real(double[] x, double[] y, double[] z) {
        int decimals = FixedPoint.decimals(FixedPoint.diagonal(x, y, z), FixedPoint.LONGEST);
        return new Coordinates(
                straight(z), enlarged(x, decimals), enlarged(y, decimals), enlarged(z, decimals), decimals);
    }

    private static Metric straight(double[] z) {
        return z.length == 0 ? Metric.EUC_2D : Metric.EUC_3D;
    }

    private static double[] enlarged(double[] axis, int decimals) {
        double origin = FixedPoint.least(axis);
        double scale = FixedPoint.scale(decimals);
        return Arrays.stream(axis).map(value -> (value - origin) * scale).toArray();
    }

    @Override
    public int size() {
        return x.length;
    }

    @Override
    public long between(int a, int b) {
        return metric.between(x[a], y[a], x[b], y[b], z.length == 0 ? 0 : Math.abs(z[a] - z[b]));
    }

    /** Returns {@link #between} for EUC_2D, without asking for the metric. */
    long euclidean(int a, int b) {
        double dx = x[a] - x[b];
        double dy = y[a] - y[b];
        return Metric.nearest(Math.sqrt(dx * dx + dy * dy));
    }

    @Override
    public double bound() {
        double diagonal = FixedPoint.diagonal(x, y, z);
        double longest = switch (metric) {
            case EUC_2D, EUC_3D, CEIL_2D, MAX_2D, MAX_3D, ATT -> diagonal;
            case MAN_2D, MAN_3D -> 2 * diagonal;
            case XRAY1, XRAY2 -> 100 * diagonal;
            case GEO -> Math.PI * Metric.RADIUS;
            case GEOM -> Math.PI * Metric.RADIUS * 1000;
        };
        return longest + 1;
    }

    @Override
    public Digest digest() {
        return new Digest("tsp " + metric.name()).add(decimals).add(x).add(y).add(z);
    }
}
