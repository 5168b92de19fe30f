package obbo.internal.problems.continuous;

import obbo.internal.problems.landscape.Sines;

/** How a test function takes its sines. */
enum Trigonometry {
    /** What defines the values of the first release's functions, to the last bit. */
    STRICT,

    /** Several times as fast, and off by about the rounding of the angle. */
    QUICK;

    double sin(double radians) {
        return this == STRICT ? StrictMath.sin(radians) : Sines.sin(radians);
    }

    double cos(double radians) {
        return this == STRICT ? StrictMath.cos(radians) : Sines.cos(radians);
    }
}
