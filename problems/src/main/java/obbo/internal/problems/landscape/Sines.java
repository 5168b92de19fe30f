package obbo.internal.problems.landscape;

/**
 * Sines without branches or allocation, several times as fast as {@code StrictMath}'s. An angle in multiples of pi is reduced
 * exactly, and its result is within 1e-15. An angle in radians adds the rounding of one division by pi.
 */
public final class Sines {
    private static final double PER_RADIAN = 1 / Math.PI;

    // The Taylor series of sin(pi r). Its next term is below 2e-18 for r up to one half.
    private static final double C1 = Math.PI;
    private static final double C3 = nextCoefficient(C1, 3);
    private static final double C5 = nextCoefficient(C3, 5);
    private static final double C7 = nextCoefficient(C5, 7);
    private static final double C9 = nextCoefficient(C7, 9);
    private static final double C11 = nextCoefficient(C9, 11);
    private static final double C13 = nextCoefficient(C11, 13);
    private static final double C15 = nextCoefficient(C13, 15);
    private static final double C17 = nextCoefficient(C15, 17);
    private static final double C19 = nextCoefficient(C17, 19);
    private static final double C21 = nextCoefficient(C19, 21);

    private Sines() {}

    private static double nextCoefficient(double previous, int degree) {
        return -previous * Math.PI * Math.PI / (degree * (degree - 1));
    }

    /** Returns the square of sin(pi t). */
    public static double squaredSinPi(double t) {
        double sine = series(t - Math.rint(t));
        return sine * sine;
    }

    /** Returns 1 - cos(2 pi t), in a form that keeps its digits near whole numbers. */
    public static double ripple(double t) {
        return 2 * squaredSinPi(t);
    }

    public static double sin(double radians) {
        double t = radians * PER_RADIAN;
        double halfTurns = Math.rint(t);
        double oneIfOdd = Math.abs(halfTurns - 2 * Math.rint(0.5 * halfTurns));
        return (1 - 2 * oneIfOdd) * series(t - halfTurns);
    }

    public static double squaredSin(double radians) {
        return squaredSinPi(radians * PER_RADIAN);
    }

    public static double cos(double radians) {
        return 1 - 2 * squaredSin(0.5 * radians);
    }

    /** The three parts do not wait for each other, as the steps of one Horner scheme would. */
    private static double series(double r) {
        double r2 = r * r;
        double r4 = r2 * r2;
        double r8 = r4 * r4;
        double low = (C1 + r2 * C3) + r4 * (C5 + r2 * C7);
        double middle = (C9 + r2 * C11) + r4 * (C13 + r2 * C15);
        double high = (C17 + r2 * C19) + r4 * C21;
        return r * (low + r8 * (middle + r8 * high));
    }
}
