package obbo.internal.problems.landscape;

import java.util.Arrays;

/** The formulas that both BBOB and CEC build on. Each has its minimum of 0 at the origin. */
public final class BasicFunctions {
    private static final int KATSUURA_DIGITS = 32;

    /** How far the centre of Lunacek's better funnel lies from the point between the funnels. */
    public static final double FUNNEL_CENTRE = 2.5;

    private BasicFunctions() {}

    /** Returns numbers that grow by a constant factor, from 1 to the last. */
    public static double[] geometricSeries(double last, int count) {
        double[] series = new double[count];
        Arrays.setAll(series, i -> StrictMath.pow(last, i / (count - 1.0)));
        return series;
    }

    public static double sphere(double[] z) {
        return squaresFrom(0, z);
    }

    /** Returns the sum of the squares from a coordinate on. */
    public static double squaresFrom(int first, double[] z) {
        double sum = 0;
        for (int i = first; i < z.length; i++) {
            sum += z[i] * z[i];
        }
        return sum;
    }

    public static double ellipsoid(double[] z, double[] weights) {
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
            sum += weights[i] * z[i] * z[i];
        }
        return sum;
    }

    public static double discus(double[] z) {
        return 1e6 * z[0] * z[0] + squaresFrom(1, z);
    }

    public static double bentCigar(double[] z) {
        return z[0] * z[0] + 1e6 * squaresFrom(1, z);
    }

    public static double rastrigin(double[] z) {
        return sphere(z) + 10 * ripples(z);
    }

    /** Returns the sum of 1 - cos(2 pi z) over the coordinates. */
    public static double ripples(double[] z) {
        double sum = 0;
        for (double coordinate : z) {
            sum += Sines.ripple(coordinate);
        }
        return sum;
    }

    public static double rosenbrock(double[] z) {
        double sum = 0;
        for (int i = 0; i + 1 < z.length; i++) {
            sum += rosenbrockTerm(z[i], z[i + 1]);
        }
        return sum;
    }

    /** Returns Rosenbrock's function of two coordinates, each given as its offset from 1. */
    public static double rosenbrockTerm(double z, double next) {
        double offValley = z * (z + 2) - next;
        return 100 * offValley * offValley + z * z;
    }

    /** Weierstrass's function with a = 0.5 and b = 3. As 3^k is odd, each of its terms less its minimum is a ripple. */
    public static double weierstrass(double[] z, int terms) {
        double sum = 0;
        double amplitude = 1;
        double frequency = 1;
        for (int k = 0; k < terms; k++) {
            double ripples = 0;
            for (double coordinate : z) {
                ripples += Sines.ripple(frequency * coordinate);
            }
            sum += amplitude * ripples;
            amplitude *= 0.5;
            frequency *= 3;
        }
        return sum;
    }

    public static double schafferF7(double[] z) {
        double sum = 0;
        for (int i = 0; i + 1 < z.length; i++) {
            double squares = z[i] * z[i] + z[i + 1] * z[i + 1];
            sum += Math.sqrt(Math.sqrt(squares)) * (1 + Sines.squaredSin(50 * power(squares, 0.1)));
        }
        double mean = sum / (z.length - 1);
        return mean * mean;
    }

    /** Returns the exponent of Katsuura's product in a dimension. */
    public static double katsuuraExponent(int size) {
        return 10 / StrictMath.pow(size, 1.2);
    }

    public static double katsuura(double[] z, double exponent) {
        // The product is taken by logarithms, since it would overflow in a few hundred dimensions.
        double logarithm = 0;
        for (int i = 0; i < z.length; i++) {
            double roughness = 0;
            double scaled = z[i];
            double weight = 1;
            for (int digit = 0; digit < KATSUURA_DIGITS; digit++) {
                scaled *= 2;
                weight *= 0.5;
                roughness += weight * Math.abs(scaled - Math.rint(scaled));
            }
            logarithm += StrictMath.log1p((i + 1) * roughness);
        }
        return 10.0 / z.length / z.length * StrictMath.expm1(exponent * logarithm);
    }

    /** Returns the lower of Lunacek's two funnels. The wider one lies toward negative coordinates, and is less deep. */
    public static double doubleFunnel(double[] z) {
        double steepness = 1 - 1 / (2 * Math.sqrt(z.length + 20) - 8.2);
        double apart = FUNNEL_CENTRE + Math.sqrt((FUNNEL_CENTRE * FUNNEL_CENTRE - 1) / steepness);
        double toWider = 0;
        for (double coordinate : z) {
            toWider += (coordinate + apart) * (coordinate + apart);
        }
        return Math.min(sphere(z), z.length + steepness * toWider);
    }

    /** Raises a number from 0 to a positive power. It is faster than {@code StrictMath.pow}, and about a digit less exact. */
    public static double power(double base, double exponent) {
        return StrictMath.exp(exponent * StrictMath.log(base));
    }
}
