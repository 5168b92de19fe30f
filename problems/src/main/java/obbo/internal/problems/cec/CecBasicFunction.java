package obbo.internal.problems.cec;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import obbo.internal.problems.landscape.BasicFunctions;
import obbo.internal.problems.landscape.Sines;

/** The basic functions of the CEC suites. Each has a minimum of 0, which lies at the origin unless it says otherwise. */
enum CecBasicFunction {
    ACKLEY(1),
    BENT_CIGAR(1),
    DIFFERENT_POWERS(1),
    DISCUS(1),
    ELLIPSOID(1),
    EXPANDED_SCHAFFER_F6(1),
    GRIEWANK(6),
    GRIEWANK_ROSENBROCK(0.05),
    HAPPY_CAT(0.05),
    HGBAT(0.05),
    KATSUURA(0.05),
    LEVY(1),
    /** 2017's version, whose minimum is where every coordinate is 1. */
    LEVY_AT_ONES(1),
    /** Only the funnels. {@link CecComponent} mirrors their argument and adds the ripples. */
    LUNACEK(0.2),
    RASTRIGIN(0.0512),
    ROSENBROCK(0.02048),
    SCHAFFER_F7(1),
    SCHWEFEL(10),
    WEIERSTRASS(0.005),
    ZAKHAROV(1);

    // Both to the digits of the official code.
    private static final double SCHWEFEL_OPTIMUM = 420.9687462275036;
    private static final double SCHWEFEL_DEPTH = 418.9828872724338;

    /** The factor that takes the box of the suites to the function's usual range. */
    final double scale;

    CecBasicFunction(double scale) {
        this.scale = scale;
    }

    /** Returns the function on scaled vectors of one length, with its constants computed. */
    ToDoubleFunction<double[]> ofSize(int size) {
        return switch (this) {
            case ACKLEY -> CecBasicFunction::ackley;
            case BENT_CIGAR -> BasicFunctions::bentCigar;
            case DIFFERENT_POWERS -> CecBasicFunction::differentPowers;
            case DISCUS -> BasicFunctions::discus;
            case ELLIPSOID -> {
                double[] weights = BasicFunctions.geometricSeries(1e6, size);
                yield z -> BasicFunctions.ellipsoid(z, weights);
            }
            case EXPANDED_SCHAFFER_F6 -> CecBasicFunction::expandedSchafferF6;
            case GRIEWANK -> {
                double[] frequencies = new double[size];
                Arrays.setAll(frequencies, i -> 1 / Math.sqrt(i + 1));
                yield z -> griewank(z, frequencies);
            }
            case GRIEWANK_ROSENBROCK -> CecBasicFunction::griewankRosenbrock;
            case HAPPY_CAT -> CecBasicFunction::happyCat;
            case HGBAT -> CecBasicFunction::hgBat;
            case KATSUURA -> {
                double exponent = BasicFunctions.katsuuraExponent(size);
                yield z -> BasicFunctions.katsuura(z, exponent);
            }
            case LEVY -> z -> levy(z, 0);
            case LEVY_AT_ONES -> z -> levy(z, 1);
            case LUNACEK -> BasicFunctions::doubleFunnel;
            case RASTRIGIN -> BasicFunctions::rastrigin;
            case ROSENBROCK -> BasicFunctions::rosenbrock;
            case SCHAFFER_F7 -> BasicFunctions::schafferF7;
            case SCHWEFEL -> CecBasicFunction::schwefel;
            case WEIERSTRASS -> z -> BasicFunctions.weierstrass(z, 21);
            case ZAKHAROV -> CecBasicFunction::zakharov;
        };
    }

    private static double ackley(double[] z) {
        return -20 * StrictMath.expm1(-0.2 * Math.sqrt(BasicFunctions.sphere(z) / z.length))
                - Math.E * StrictMath.expm1(-BasicFunctions.ripples(z) / z.length);
    }

    private static double differentPowers(double[] z) {
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
            sum += BasicFunctions.power(Math.abs(z[i]), i + 1);
        }
        // In 100 dimensions the sum can overflow, and a cost must be finite.
        return Math.min(sum, Double.MAX_VALUE);
    }

    private static double expandedSchafferF6(double[] z) {
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
            double squares = square(z[i]) + square(following(z, i));
            sum += 0.5 + (Sines.squaredSin(Math.sqrt(squares)) - 0.5) / square(1 + 0.001 * squares);
        }
        return sum;
    }

    private static double griewank(double[] z, double[] frequencies) {
        double product = 1;
        for (int i = 0; i < z.length; i++) {
            product *= Sines.cos(frequencies[i] * z[i]);
        }
        return BasicFunctions.sphere(z) / 4000 + (1 - product);
    }

    private static double griewankRosenbrock(double[] z) {
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
            double term = BasicFunctions.rosenbrockTerm(z[i], following(z, i));
            sum += term * term / 4000 + (1 - Sines.cos(term));
        }
        return sum;
    }

    private static double happyCat(double[] z) {
        return Math.sqrt(Math.sqrt(Math.abs(squaresLessOne(z) - z.length))) + BasicFunctions.sphere(z) / (2 * z.length);
    }

    private static double hgBat(double[] z) {
        double sum = 0;
        for (double coordinate : z) {
            sum += coordinate - 1;
        }
        return Math.sqrt(Math.abs(square(squaresLessOne(z)) - square(sum))) + BasicFunctions.sphere(z) / (2 * z.length);
    }

    /**
     * Returns the squared length of z - 1. HappyCat and HGBat take roots of differences that vanish at the optimum, so how
     * this rounds decides how small an error can get. It is therefore summed as the official code sums it.
     */
    private static double squaresLessOne(double[] z) {
        double sum = 0;
        for (double coordinate : z) {
            sum += square(coordinate - 1);
        }
        return sum;
    }

    private static double levy(double[] z, double optimum) {
        double sum = Sines.squaredSinPi((z[0] - optimum) / 4);
        for (int i = 0; i + 1 < z.length; i++) {
            double w = (z[i] - optimum) / 4;
            sum += w * w * (1 + 10 * Sines.squaredSin(Math.PI * w + 1));
        }
        double last = (z[z.length - 1] - optimum) / 4;
        return sum + last * last * (1 + Sines.squaredSinPi(2 * last));
    }

    /** Beyond 500 from the origin a coordinate is folded back, and pays a penalty. */
    private static double schwefel(double[] z) {
        double waves = 0;
        double penalty = 0;
        for (double offset : z) {
            double coordinate = offset + SCHWEFEL_OPTIMUM;
            double distance = Math.abs(coordinate);
            if (distance > 500) {
                penalty += square(distance - 500);
                distance = 500 - (distance - 500 * Math.floor(distance / 500));
            }
            waves += SCHWEFEL_DEPTH - Math.copySign(distance, coordinate) * Sines.sin(Math.sqrt(distance));
        }
        return waves + penalty / (1e4 * z.length);
    }

    private static double zakharov(double[] z) {
        double weighted = 0;
        for (int i = 0; i < z.length; i++) {
            weighted += 0.5 * (i + 1) * z[i];
        }
        return BasicFunctions.sphere(z) + square(weighted) + square(square(weighted));
    }

    /** The expanded functions pair each coordinate with the next, and the last with the first. */
    private static double following(double[] z, int i) {
        return z[i + 1 < z.length ? i + 1 : 0];
    }

    private static double square(double value) {
        return value * value;
    }
}
