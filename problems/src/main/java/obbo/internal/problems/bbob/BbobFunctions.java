package obbo.internal.problems.bbob;

import static obbo.internal.problems.bbob.Transformation.OSCILLATION;
import static obbo.internal.problems.bbob.Transformation.asymmetry;
import static obbo.internal.problems.bbob.Transformation.linear;
import static obbo.internal.problems.bbob.Transformation.scaling;
import static obbo.internal.problems.landscape.BasicFunctions.geometricSeries;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import obbo.internal.problems.landscape.BasicFunctions;
import obbo.internal.problems.landscape.ColumnMatrix;
import obbo.internal.problems.landscape.Sines;

/** The definitions of the 24 functions, for the random numbers of one instance. */
final class BbobFunctions {
    static final int COUNT = 24;

    private static final long SECOND_STREAM = 1_000_000;

    /** A hundredth of the coordinate at which Schwefel's function is least, to the digits that COCO has. */
    private static final double SCHWEFEL_OPTIMUM = 4.2096874637;

    private static final double SCHWEFEL_DEPTH = 418.9828872724339;

    private final int function;
    private final int size;
    private final BbobRandom random;

    BbobFunctions(int function, int instance, int size) {
        this.function = function;
        this.size = size;
        // f4 and f18 are variants of the functions before them, and share their seeds.
        int base = function == 4 || function == 18 ? function - 1 : function;
        this.random = new BbobRandom(base + 10_000L * instance);
    }

    BbobProblem problem() {
        return new BbobProblem(landscape(), random.optimalValue());
    }

    private BbobLandscape landscape() {
        return switch (function) {
            case 1 -> shifted(BasicFunctions::sphere);
            case 2 -> shifted(ellipsoid(), OSCILLATION);
            case 3 -> shifted(BasicFunctions::rastrigin, OSCILLATION, asymmetry(0.2), scaling(conditioning(10)));
            case 4 -> buecheRastrigin();
            case 5 -> linearSlope();
            case 6 -> attractiveSector();
            case 7 -> stepEllipsoid();
            case 8 -> rosenbrock();
            case 9 -> inRotatedValley(BasicFunctions::rosenbrock);
            case 10 -> shifted(ellipsoid(), linear(outerRotation()), OSCILLATION);
            case 11 -> shifted(BasicFunctions::discus, linear(outerRotation()), OSCILLATION);
            case 12 -> bentCigar();
            case 13 -> shifted(BbobFunctions::sharpRidge, linear(illConditioned(10)));
            case 14 -> shifted(BbobFunctions::differentPowers, linear(outerRotation()));
            case 15 ->
                shifted(
                        BasicFunctions::rastrigin,
                        linear(outerRotation()),
                        OSCILLATION,
                        asymmetry(0.2),
                        linear(illConditioned(10)));
            case 16 ->
                shifted(BbobFunctions::weierstrass, linear(outerRotation()), OSCILLATION, linear(illConditioned(0.01)))
                        .withPenalty(10.0 / size);
            case 17 -> schafferF7(10);
            case 18 -> schafferF7(1000);
            case 19 -> inRotatedValley(BbobFunctions::griewankRosenbrock);
            case 20 -> schwefel();
            case 21 -> new GallagherPeaks(random, size, 101, 5, Math.sqrt(1000)).landscape();
            case 22 -> new GallagherPeaks(random, size, 21, 4.9, 1000).landscape();
            case 23 -> katsuura();
            case 24 -> lunacekBiRastrigin();
            default -> throw new IllegalArgumentException("BBOB has no function " + function);
        };
    }

    private BbobLandscape shifted(ToDoubleFunction<double[]> basicFunction, Transformation... transformations) {
        return BbobLandscape.of(random.point(size), basicFunction, transformations);
    }

    private ColumnMatrix innerRotation() {
        return random.rotation(size);
    }

    private ColumnMatrix outerRotation() {
        return random.plus(SECOND_STREAM).rotation(size);
    }

    /** Returns the diagonal of BBOB's Lambda, which gives the sphere this condition number. */
    private double[] conditioning(double condition) {
        return geometricSeries(Math.sqrt(condition), size);
    }

    private ColumnMatrix illConditioned(double condition) {
        return outerRotation().times(innerRotation().withRowsScaled(conditioning(condition)));
    }

    private double[] filled(double value) {
        double[] vector = new double[size];
        Arrays.fill(vector, value);
        return vector;
    }

    private static double[] withSigns(double magnitude, double[] signs) {
        return Arrays.stream(signs).map(sign -> Math.copySign(magnitude, sign)).toArray();
    }

    private ToDoubleFunction<double[]> ellipsoid() {
        double[] weights = geometricSeries(1e6, size);
        return z -> BasicFunctions.ellipsoid(z, weights);
    }

    private BbobLandscape buecheRastrigin() {
        double[] optimum = random.point(size);
        for (int i = 0; i < size; i += 2) {
            optimum[i] = Math.abs(optimum[i]);
        }
        double[] factors = conditioning(10);
        Transformation skew = (z, image) -> {
            for (int i = 0; i < z.length; i++) {
                image[i] = (i % 2 == 0 && z[i] > 0 ? 10 : 1) * factors[i] * z[i];
            }
        };
        return BbobLandscape.of(optimum, BasicFunctions::rastrigin, OSCILLATION, skew)
                .withPenalty(100);
    }

    private BbobLandscape linearSlope() {
        double[] corner = withSigns(BbobLandscape.BOUND, random.point(size));
        double[] slopes = geometricSeries(10, size);
        Arrays.setAll(slopes, i -> Math.copySign(slopes[i], -corner[i]));
        return BbobLandscape.of(corner, z -> {
            double sum = 0;
            for (int i = 0; i < z.length; i++) {
                // Beyond the corner the function is flat.
                sum += Math.max(0, slopes[i] * z[i]);
            }
            return sum;
        });
    }

    private BbobLandscape attractiveSector() {
        double[] optimum = random.point(size);
        ToDoubleFunction<double[]> sector = z -> {
            double sum = 0;
            for (int i = 0; i < z.length; i++) {
                sum += (optimum[i] * z[i] > 0 ? 1e4 : 1) * z[i] * z[i];
            }
            return BasicFunctions.power(Transformation.oscillated(sum), 0.9);
        };
        return BbobLandscape.of(optimum, sector, linear(illConditioned(10)));
    }

    private BbobLandscape stepEllipsoid() {
        ColumnMatrix rotation = outerRotation();
        double[] weights = geometricSeries(100, size);
        Supplier<ToDoubleFunction<double[]>> steps = () -> {
            double[] rounded = new double[size];
            double[] rotated = new double[size];
            return z -> {
                for (int i = 0; i < z.length; i++) {
                    rounded[i] = Math.abs(z[i]) > 0.5 ? Math.floor(z[i] + 0.5) : Math.floor(10 * z[i] + 0.5) / 10;
                }
                rotation.multiply(rounded, rotated);
                return 0.1 * Math.max(1e-4 * Math.abs(z[0]), BasicFunctions.ellipsoid(rotated, weights));
            };
        };
        Transformation stretch = linear(innerRotation().withRowsScaled(conditioning(10)));
        return new BbobLandscape(random.point(size), List.of(stretch), steps, 1);
    }

    private double valleyScale() {
        return Math.max(1, Math.sqrt(size) / 8);
    }

    private BbobLandscape rosenbrock() {
        double[] optimum = Arrays.stream(random.point(size)).map(x -> 0.75 * x).toArray();
        return BbobLandscape.of(optimum, BasicFunctions::rosenbrock, scaling(filled(valleyScale())));
    }

    /** f9 and f19 have no random shift. They map the centre of the box to 0.5, halfway to Rosenbrock's optimum at 1. */
    private BbobLandscape inRotatedValley(ToDoubleFunction<double[]> basicFunction) {
        ColumnMatrix rotation = innerRotation();
        double[] optimum = rotation.transposed().times(filled(0.5 / valleyScale()));
        return BbobLandscape.of(optimum, basicFunction, linear(rotation.withRowsScaled(filled(valleyScale()))));
    }

    private BbobLandscape bentCigar() {
        Transformation rotation = linear(outerRotation());
        double[] optimum = random.plus(SECOND_STREAM).point(size);
        return BbobLandscape.of(optimum, BasicFunctions::bentCigar, rotation, asymmetry(0.5), rotation);
    }

    private static double sharpRidge(double[] z) {
        return z[0] * z[0] + 100 * Math.sqrt(BasicFunctions.squaresFrom(1, z));
    }

    private static double differentPowers(double[] z) {
        double step = 4.0 / (z.length - 1);
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
            sum += BasicFunctions.power(Math.abs(z[i]), 2 + step * i);
        }
        return Math.sqrt(sum);
    }

    private static double weierstrass(double[] z) {
        double mean = BasicFunctions.weierstrass(z, 12) / z.length;
        return 10 * mean * mean * mean;
    }

    private BbobLandscape schafferF7(double condition) {
        Transformation stretch = linear(innerRotation().withRowsScaled(conditioning(condition)));
        return shifted(BasicFunctions::schafferF7, linear(outerRotation()), asymmetry(0.5), stretch)
                .withPenalty(10);
    }

    private static double griewankRosenbrock(double[] z) {
        double sum = 0;
        for (int i = 0; i + 1 < z.length; i++) {
            double term = BasicFunctions.rosenbrockTerm(z[i], z[i + 1]);
            sum += term / 4000 + (1 - Sines.cos(term));
        }
        return 10 * sum / (z.length - 1);
    }

    private BbobLandscape schwefel() {
        double[] signs = Arrays.stream(random.uniform(size)).map(u -> u - 0.5).toArray();
        double[] factors = conditioning(10);
        Transformation coupling = (z, image) -> {
            for (int i = 0; i < z.length; i++) {
                double coupled = i == 0 ? z[i] : z[i] + 0.25 * z[i - 1];
                image[i] = 100 * (factors[i] * coupled + SCHWEFEL_OPTIMUM);
            }
        };
        ToDoubleFunction<double[]> waves = z -> {
            double sum = 0;
            for (double coordinate : z) {
                sum += coordinate * Sines.sin(Math.sqrt(Math.abs(coordinate)));
            }
            return 0.01 * (BbobLandscape.squaredExcess(z, 500) + SCHWEFEL_DEPTH - sum / z.length);
        };
        return BbobLandscape.of(withSigns(SCHWEFEL_OPTIMUM / 2, signs), waves, scaling(withSigns(2, signs)), coupling);
    }

    private BbobLandscape katsuura() {
        double exponent = BasicFunctions.katsuuraExponent(size);
        return shifted(z -> BasicFunctions.katsuura(z, exponent), linear(illConditioned(100)))
                .withPenalty(1);
    }

    private BbobLandscape lunacekBiRastrigin() {
        double[] signs = random.normal(size);
        ColumnMatrix matrix = illConditioned(100);
        Supplier<ToDoubleFunction<double[]>> funnels = () -> {
            double[] stretched = new double[size];
            return z -> {
                matrix.multiply(z, stretched);
                return BasicFunctions.doubleFunnel(z) + 10 * BasicFunctions.ripples(stretched);
            };
        };
        double[] optimum = withSigns(BasicFunctions.FUNNEL_CENTRE / 2, signs);
        return new BbobLandscape(optimum, List.of(scaling(withSigns(2, signs))), funnels, 1e4);
    }
}
