package obbo.internal.problems.bbob;

import obbo.internal.problems.landscape.BasicFunctions;
import obbo.internal.problems.landscape.ColumnMatrix;
import obbo.internal.problems.landscape.Sines;

/** A map of the search space. It has no state, so all runs share it. */
interface Transformation {
    /** BBOB's T_osz, which adds smooth irregularities to each coordinate. */
    Transformation OSCILLATION = (z, image) -> {
        for (int i = 0; i < z.length; i++) {
            image[i] = oscillated(z[i]);
        }
    };

    /** Writes the image of a point into another array. */
    void apply(double[] z, double[] image);

    static double oscillated(double value) {
        if (value == 0) {
            return 0;
        }
        double logarithm = StrictMath.log(Math.abs(value));
        double first = value > 0 ? 10 : 5.5;
        double second = value > 0 ? 7.9 : 3.1;
        return value * StrictMath.exp(0.049 * (Sines.sin(first * logarithm) + Sines.sin(second * logarithm)));
    }

    /** BBOB's T_asy, which stretches positive coordinates, and the later ones more. */
    static Transformation asymmetry(double beta) {
        return (z, image) -> {
            double step = beta / (z.length - 1);
            for (int i = 0; i < z.length; i++) {
                image[i] = z[i] > 0 ? z[i] * BasicFunctions.power(z[i], step * i * Math.sqrt(z[i])) : z[i];
            }
        };
    }

    static Transformation scaling(double[] factors) {
        return (z, image) -> {
            for (int i = 0; i < z.length; i++) {
                image[i] = factors[i] * z[i];
            }
        };
    }

    static Transformation linear(ColumnMatrix matrix) {
        return matrix::multiply;
    }
}
