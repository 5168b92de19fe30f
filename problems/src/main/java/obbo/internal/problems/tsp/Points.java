package obbo.internal.problems.tsp;

/** Where the cities lie in a drawing. On the globe, x is the longitude and y the latitude, in degrees. */
public record Points(double[] x, double[] y) {}
