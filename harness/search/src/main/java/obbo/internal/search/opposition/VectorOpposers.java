package obbo.internal.search.opposition;

import java.util.Arrays;
import java.util.SplittableRandom;
import obbo.api.problem.VectorProblem;
import obbo.api.random.Draws;
import obbo.api.search.Population;
import obbo.api.search.RankedOpposer;
import obbo.api.search.Setting;
import obbo.api.search.Settings;

/** The formulas of the oppositions on vectors. A coordinate x lies in [a, b], whose centre is c. */
final class VectorOpposers {
    private VectorOpposers() {}

    /** Gives the opposite of x in the interval from a to b. */
    interface Formula {
        double apply(double x, double a, double b, SplittableRandom random);
    }

    /** An opposer whose intervals follow the setting {@code bounds}. */
    abstract static class InRanges implements RankedOpposer<double[]> {
        final CoordinateRanges ranges;
        final SplittableRandom random;

        InRanges(Setting bounds, VectorProblem box, Settings settings, SplittableRandom random) {
            ranges = new CoordinateRanges(box, settings.text(bounds), settings);
            this.random = random;
        }

        @Override
        public void prepare(Population<double[]> population) {
            ranges.update(population);
        }
    }

    /** Equations 1 to 3 of the paper, applied to each coordinate. */
    static final class ByFormula extends InRanges {
        private final Formula formula;

        ByFormula(Formula formula, VectorProblem box, Settings settings, SplittableRandom random) {
            super(CoordinateRanges.BOUNDS, box, settings, random);
            this.formula = formula;
        }

        @Override
        public void oppose(double[] x, int rank, double[] opposite) {
            for (int i = 0; i < x.length; i++) {
                opposite[i] = ranges.clamp(i, formula.apply(x[i], ranges.lower(i), ranges.upper(i), random));
            }
        }
    }

    /** k(a + b) - x, with one uniform k for the whole jump. */
    static final class Generalized extends InRanges {
        private final VectorProblem box;
        private double k;

        Generalized(VectorProblem box, Settings settings, SplittableRandom random) {
            super(CoordinateRanges.POPULATION_BOUNDS, box, settings, random);
            this.box = box;
        }

        @Override
        public void prepare(Population<double[]> population) {
            super.prepare(population);
            k = Draws.unit(random);
        }

        @Override
        public void oppose(double[] x, int rank, double[] opposite) {
            for (int i = 0; i < x.length; i++) {
                double value = k * ranges.sum(i) - x[i];
                opposite[i] = value >= box.lower(i) && value <= box.upper(i) ? value : ranges.draw(i, random);
            }
        }
    }

    /** 2m - x, where m is the population's mean. Beyond a wall, it is uniform between m and that wall. */
    static final class Centroid extends InRanges {
        private final double[] mean;

        Centroid(VectorProblem box, Settings settings, SplittableRandom random) {
            super(CoordinateRanges.BOUNDS, box, settings, random);
            mean = new double[box.size()];
        }

        @Override
        public void prepare(Population<double[]> population) {
            super.prepare(population);
            Arrays.fill(mean, 0);
            for (int rank = 0; rank < population.size(); rank++) {
                double[] vector = population.get(rank);
                for (int i = 0; i < mean.length; i++) {
                    mean[i] += vector[i] / population.size();
                }
            }
        }

        @Override
        public void oppose(double[] x, int rank, double[] opposite) {
            for (int i = 0; i < x.length; i++) {
                double value = 2 * mean[i] - x[i];
                double inside = ranges.clamp(i, value);
                opposite[i] = value == inside ? value : ranges.clamp(i, Draws.between(random, mean[i], inside));
            }
        }
    }

    /** 2 best - x. */
    static final class CurrentOptimum extends InRanges {
        private final double[] best;

        CurrentOptimum(VectorProblem box, Settings settings, SplittableRandom random) {
            super(CoordinateRanges.POPULATION_BOUNDS, box, settings, random);
            best = new double[box.size()];
        }

        @Override
        public void prepare(Population<double[]> population) {
            super.prepare(population);
            System.arraycopy(population.get(0), 0, best, 0, best.length);
        }

        @Override
        public void oppose(double[] x, int rank, double[] opposite) {
            for (int i = 0; i < x.length; i++) {
                opposite[i] = ranges.keepOrDraw(i, 2 * best[i] - x[i], random);
            }
        }
    }

    /** x + w r1 (r2 (a + b - x) - x), with r1 and r2 uniform and the same for all coordinates of an individual. */
    static final class Dynamic extends InRanges {
        static final Setting WEIGHT = Setting.number(
                "dynamic-weight",
                12,
                new Setting.Range(false, 0, true, 1000),
                "w, the longest step as a multiple of the way to the shrunken opposite. Papers use 1 to 15.");

        private final double weight;

        Dynamic(VectorProblem box, Settings settings, SplittableRandom random) {
            super(CoordinateRanges.POPULATION_BOUNDS, box, settings, random);
            weight = settings.real(WEIGHT);
        }

        @Override
        public void oppose(double[] x, int rank, double[] opposite) {
            double step = weight * Draws.unit(random);
            double shrink = Draws.unit(random);
            for (int i = 0; i < x.length; i++) {
                opposite[i] = ranges.keepOrDraw(i, x[i] + step * (shrink * (ranges.sum(i) - x[i]) - x[i]), random);
            }
        }
    }

    /** c + (c - x)/k: the opposite, drawn in toward the centre. */
    static final class Lens extends InRanges {
        static final Setting FACTOR = Setting.wordOrNumber(
                "lens-factor",
                "growing",
                new Setting.Range(false, 0, true, 1e18),
                "k, by which the distance from the centre is divided. Growing is (1 + sqrt(progress))^10, from 1 to 1024.");

        private final boolean growing;
        private double k;

        Lens(VectorProblem box, Settings settings, SplittableRandom random) {
            super(CoordinateRanges.BOUNDS, box, settings, random);
            growing = settings.text(FACTOR).equals(FACTOR.defaultValue());
            k = growing ? 1 : settings.real(FACTOR);
        }

        @Override
        public void prepare(Population<double[]> population, double progress) {
            prepare(population);
            if (growing) {
                k = StrictMath.pow(1 + Math.sqrt(progress), 10);
            }
        }

        @Override
        public void oppose(double[] x, int rank, double[] opposite) {
            for (int i = 0; i < x.length; i++) {
                opposite[i] = ranges.clamp(i, ranges.centre(i) + (ranges.centre(i) - x[i]) / k);
            }
        }
    }

    /** x + (r/N)(c - x), where r counts the N individuals from 1 for the best. So the worst goes to the centre. */
    static final class WeightedReflection extends InRanges {
        private int size = 1;

        WeightedReflection(VectorProblem box, Settings settings, SplittableRandom random) {
            super(CoordinateRanges.BOUNDS, box, settings, random);
        }

        @Override
        public void prepare(Population<double[]> population) {
            super.prepare(population);
            size = population.size();
        }

        @Override
        public void oppose(double[] x, int rank, double[] opposite) {
            double weight = (rank + 1.0) / size;
            for (int i = 0; i < x.length; i++) {
                opposite[i] = ranges.clamp(i, x[i] + weight * (ranges.centre(i) - x[i]));
            }
        }
    }
}
