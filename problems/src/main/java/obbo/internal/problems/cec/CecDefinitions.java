package obbo.internal.problems.cec;

import static obbo.internal.problems.cec.CecBasicFunction.ACKLEY;
import static obbo.internal.problems.cec.CecBasicFunction.BENT_CIGAR;
import static obbo.internal.problems.cec.CecBasicFunction.DIFFERENT_POWERS;
import static obbo.internal.problems.cec.CecBasicFunction.DISCUS;
import static obbo.internal.problems.cec.CecBasicFunction.ELLIPSOID;
import static obbo.internal.problems.cec.CecBasicFunction.EXPANDED_SCHAFFER_F6;
import static obbo.internal.problems.cec.CecBasicFunction.GRIEWANK;
import static obbo.internal.problems.cec.CecBasicFunction.GRIEWANK_ROSENBROCK;
import static obbo.internal.problems.cec.CecBasicFunction.HAPPY_CAT;
import static obbo.internal.problems.cec.CecBasicFunction.HGBAT;
import static obbo.internal.problems.cec.CecBasicFunction.KATSUURA;
import static obbo.internal.problems.cec.CecBasicFunction.LEVY;
import static obbo.internal.problems.cec.CecBasicFunction.LEVY_AT_ONES;
import static obbo.internal.problems.cec.CecBasicFunction.LUNACEK;
import static obbo.internal.problems.cec.CecBasicFunction.RASTRIGIN;
import static obbo.internal.problems.cec.CecBasicFunction.ROSENBROCK;
import static obbo.internal.problems.cec.CecBasicFunction.SCHAFFER_F7;
import static obbo.internal.problems.cec.CecBasicFunction.SCHWEFEL;
import static obbo.internal.problems.cec.CecBasicFunction.WEIERSTRASS;
import static obbo.internal.problems.cec.CecBasicFunction.ZAKHAROV;

import java.util.List;
import obbo.internal.problems.cec.CecDefinition.BlockDefinition;
import obbo.internal.problems.cec.CecDefinition.ComponentDefinition;

/**
 * The functions of both suites, numbered as in the official code. Two of them differ from the reports in both years. Schaffer's
 * F7 is not rotated, since the code measures the vector from before the rotation. The non-continuous Rastrigin (2017's f8 and
 * 2022's f4) is the plain one, since the code rounds a vector that it then overwrites.
 */
final class CecDefinitions {
    private CecDefinitions() {}

    static CecDefinition of2017(int function) {
        double bias = 100.0 * function;
        if (function <= 10) {
            return define(bias, simpleOf2017(function));
        }
        return function <= 20
                ? define(bias, hybridOf2017(function))
                : new CecDefinition(bias, compositionOf2017(function));
    }

    private static ComponentDefinition simpleOf2017(int function) {
        return switch (function) {
            case 1 -> simple(BENT_CIGAR);
            case 2 -> simple(DIFFERENT_POWERS);
            case 3 -> simple(ZAKHAROV);
            case 4 -> simple(ROSENBROCK);
            case 5 -> simple(RASTRIGIN);
            case 6 -> simple(SCHAFFER_F7).unrotated();
            case 7 -> simple(LUNACEK);
            case 8 -> simple(RASTRIGIN);
            case 9 -> simple(LEVY_AT_ONES);
            case 10 -> simple(SCHWEFEL);
            default -> throw unknown(function);
        };
    }

    private static ComponentDefinition hybridOf2017(int function) {
        return switch (function) {
            case 11 -> hybrid(block(ZAKHAROV, 0.2), block(ROSENBROCK, 0.4), block(RASTRIGIN, 0.4));
            case 12 -> hybrid(block(ELLIPSOID, 0.3), block(SCHWEFEL, 0.3), block(BENT_CIGAR, 0.4));
            case 13 -> hybrid(block(BENT_CIGAR, 0.3), block(ROSENBROCK, 0.3), block(LUNACEK, 0.4));
            case 14 ->
                hybrid(block(ELLIPSOID, 0.2), block(ACKLEY, 0.2), block(SCHAFFER_F7, 0.2), block(RASTRIGIN, 0.4));
            case 15 -> hybrid(block(BENT_CIGAR, 0.2), block(HGBAT, 0.2), block(RASTRIGIN, 0.3), block(ROSENBROCK, 0.3));
            case 16 ->
                hybrid(
                        block(EXPANDED_SCHAFFER_F6, 0.2),
                        block(HGBAT, 0.2),
                        block(ROSENBROCK, 0.3),
                        block(SCHWEFEL, 0.3));
            case 17 ->
                hybrid(
                        block(KATSUURA, 0.1),
                        block(ACKLEY, 0.2),
                        block(GRIEWANK_ROSENBROCK, 0.2),
                        block(SCHWEFEL, 0.2),
                        block(RASTRIGIN, 0.3));
            case 18 ->
                hybrid(
                        block(ELLIPSOID, 0.2),
                        block(ACKLEY, 0.2),
                        block(RASTRIGIN, 0.2),
                        block(HGBAT, 0.2),
                        block(DISCUS, 0.2));
            case 19 ->
                hybrid(
                        block(BENT_CIGAR, 0.2),
                        block(RASTRIGIN, 0.2),
                        block(GRIEWANK_ROSENBROCK, 0.2),
                        block(WEIERSTRASS, 0.2),
                        block(EXPANDED_SCHAFFER_F6, 0.2));
            case 20 ->
                hybrid(
                        block(HGBAT, 0.1),
                        block(KATSUURA, 0.1),
                        block(ACKLEY, 0.2),
                        block(RASTRIGIN, 0.2),
                        block(SCHWEFEL, 0.2),
                        block(SCHAFFER_F7, 0.2));
            default -> throw unknown(function);
        };
    }

    private static List<ComponentDefinition> compositionOf2017(int function) {
        return switch (function) {
            case 21 -> List.of(part(ROSENBROCK, 1, 10, 0), part(ELLIPSOID, 1e-6, 20, 100), part(RASTRIGIN, 1, 30, 200));
            case 22 -> List.of(part(RASTRIGIN, 1, 10, 0), part(GRIEWANK, 10, 20, 100), part(SCHWEFEL, 1, 30, 200));
            case 23 ->
                List.of(
                        part(ROSENBROCK, 1, 10, 0),
                        part(ACKLEY, 10, 20, 100),
                        part(SCHWEFEL, 1, 30, 200),
                        part(RASTRIGIN, 1, 40, 300));
            case 24 ->
                List.of(
                        part(ACKLEY, 10, 10, 0),
                        part(ELLIPSOID, 1e-6, 20, 100),
                        part(GRIEWANK, 10, 30, 200),
                        part(RASTRIGIN, 1, 40, 300));
            case 25 ->
                List.of(
                        part(RASTRIGIN, 10, 10, 0),
                        part(HAPPY_CAT, 1, 20, 100),
                        part(ACKLEY, 10, 30, 200),
                        part(DISCUS, 1e-6, 40, 300),
                        part(ROSENBROCK, 1, 50, 400));
            case 26 ->
                List.of(
                        part(EXPANDED_SCHAFFER_F6, 5e-4, 10, 0),
                        part(SCHWEFEL, 1, 20, 100),
                        part(GRIEWANK, 10, 20, 200),
                        part(ROSENBROCK, 1, 30, 300),
                        part(RASTRIGIN, 10, 40, 400));
            case 27 ->
                List.of(
                        part(HGBAT, 10, 10, 0),
                        part(RASTRIGIN, 10, 20, 100),
                        part(SCHWEFEL, 2.5, 30, 200),
                        part(BENT_CIGAR, 1e-26, 40, 300),
                        part(ELLIPSOID, 1e-6, 50, 400),
                        part(EXPANDED_SCHAFFER_F6, 5e-4, 60, 500));
            case 28 ->
                List.of(
                        part(ACKLEY, 10, 10, 0),
                        part(GRIEWANK, 10, 20, 100),
                        part(DISCUS, 1e-6, 30, 200),
                        part(ROSENBROCK, 1, 40, 300),
                        part(HAPPY_CAT, 1, 50, 400),
                        part(EXPANDED_SCHAFFER_F6, 5e-4, 60, 500));
            case 29 ->
                List.of(
                        hybridOf2017(15).blended(1, 10, 0),
                        hybridOf2017(16).blended(1, 30, 100),
                        hybridOf2017(17).blended(1, 50, 200));
            case 30 ->
                List.of(
                        hybridOf2017(15).blended(1, 10, 0),
                        hybridOf2017(18).blended(1, 30, 100),
                        hybridOf2017(19).blended(1, 50, 200));
            default -> throw unknown(function);
        };
    }

    static CecDefinition of2022(int function) {
        return switch (function) {
            case 1 -> define(300, simple(ZAKHAROV));
            case 2 -> define(400, simple(ROSENBROCK));
            case 3 -> define(600, simple(SCHAFFER_F7).unrotated());
            case 4 -> define(800, simple(RASTRIGIN));
            case 5 -> define(900, simple(LEVY));
            case 6 -> define(1800, hybrid(block(BENT_CIGAR, 0.4), block(HGBAT, 0.4), block(RASTRIGIN, 0.2)));
            case 7 ->
                define(
                        2000,
                        hybrid(
                                block(HGBAT, 0.1),
                                block(KATSUURA, 0.2),
                                block(ACKLEY, 0.2),
                                block(RASTRIGIN, 0.2),
                                block(SCHWEFEL, 0.1),
                                block(SCHAFFER_F7, 0.2)));
            case 8 ->
                define(
                        2200,
                        hybrid(
                                block(KATSUURA, 0.3),
                                block(HAPPY_CAT, 0.2),
                                block(GRIEWANK_ROSENBROCK, 0.2),
                                block(SCHWEFEL, 0.1),
                                block(ACKLEY, 0.2)));
            case 9 ->
                define(
                        2300,
                        part(ROSENBROCK, 1, 10, 0),
                        part(ELLIPSOID, 1e-6, 20, 200),
                        part(BENT_CIGAR, 1e-26, 30, 300),
                        part(DISCUS, 1e-6, 40, 100),
                        part(ELLIPSOID, 1e-6, 50, 400).unrotated());
            case 10 ->
                define(
                        2400,
                        part(SCHWEFEL, 1, 20, 0).unrotated(),
                        part(RASTRIGIN, 1, 10, 200),
                        part(HGBAT, 1, 10, 100));
            case 11 ->
                define(
                        2600,
                        part(EXPANDED_SCHAFFER_F6, 5e-4, 20, 0),
                        part(SCHWEFEL, 1, 20, 200),
                        part(GRIEWANK, 10, 30, 300),
                        part(ROSENBROCK, 1, 30, 400),
                        part(RASTRIGIN, 10, 20, 200));
            case 12 ->
                define(
                        2700,
                        part(HGBAT, 10, 10, 0),
                        part(RASTRIGIN, 10, 20, 300),
                        part(SCHWEFEL, 2.5, 30, 500),
                        part(BENT_CIGAR, 1e-26, 40, 100),
                        part(ELLIPSOID, 1e-6, 50, 400),
                        part(EXPANDED_SCHAFFER_F6, 5e-4, 60, 200));
            default -> throw unknown(function);
        };
    }

    private static CecDefinition define(double bias, ComponentDefinition... components) {
        return new CecDefinition(bias, List.of(components));
    }

    private static ComponentDefinition simple(CecBasicFunction function) {
        return hybrid(block(function, 1));
    }

    private static ComponentDefinition hybrid(BlockDefinition... blocks) {
        return new ComponentDefinition(List.of(blocks), true, 1, 1, 0);
    }

    private static BlockDefinition block(CecBasicFunction function, double share) {
        return new BlockDefinition(function, share);
    }

    private static ComponentDefinition part(CecBasicFunction function, double lambda, double sigma, double bias) {
        return simple(function).blended(lambda, sigma, bias);
    }

    private static IllegalArgumentException unknown(int function) {
        return new IllegalArgumentException("there is no function " + function);
    }
}
