package obbo.internal.problems.tsp;

import obbo.internal.problems.instance.Digest;

/** Kilometres over a spherical earth, in fixed point. Cities are held as points of the unit sphere. */
record GreatCircle(double[] x, double[] y, double[] z, int decimals, double scale) implements Distances {
    private static final double MEAN_RADIUS = 6371.0088;

    static GreatCircle of(Points degrees) {
        int size = degrees.x().length;
        double[] x = new double[size];
        double[] y = new double[size];
        double[] z = new double[size];
        for (int i = 0; i < size; i++) {
            double longitude = degrees.x()[i] * (Math.PI / 180);
            double latitude = degrees.y()[i] * (Math.PI / 180);
            x[i] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
            y[i] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
            z[i] = StrictMath.sin(latitude);
        }
        int decimals = FixedPoint.decimals(arc(FixedPoint.diagonal(x, y, z)), FixedPoint.LONGEST);
        return new GreatCircle(x, y, z, decimals, FixedPoint.scale(decimals));
    }

    private static double arc(double chord) {
        return 2 * MEAN_RADIUS * StrictMath.asin(Math.min(chord / 2, 1));
    }

    @Override
    public int size() {
        return x.length;
    }

    @Override
    public long between(int a, int b) {
        double dx = x[a] - x[b];
        double dy = y[a] - y[b];
        double dz = z[a] - z[b];
        return Metric.nearest(scale * arc(Math.sqrt(dx * dx + dy * dy + dz * dz)));
    }

    @Override
    public double bound() {
        return FixedPoint.LONGEST + 1;
    }

    @Override
    public Digest digest() {
        return new Digest("tsp great-circle").add(decimals).add(x).add(y).add(z);
    }
}
