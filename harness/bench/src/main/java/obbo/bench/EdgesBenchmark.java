package obbo.bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.LongToDoubleFunction;
import obbo.api.problem.Evaluator;
import obbo.internal.problems.tsp.Tsp;
import obbo.internal.problems.util.Permutations;

/** What an edge of a random tour costs to measure, beside the reads and square roots that it cannot do without. */
public final class EdgesBenchmark {
    private static final int TOURS = 50;

    private EdgesBenchmark() {}

    static void run() {
        Print.header("ns per edge", "Exact", "Lower bound", "One read", "Double root", "Single root");
        System.out.println(Command.java("-XX:+UseSuperWord", EdgesBenchmark.class, "vm1084", "")
                .output());
        System.out.println(Command.java("-XX:+UseSuperWord", EdgesBenchmark.class, "d18512", "")
                .output());
        System.out.println(Command.java("-XX:-UseSuperWord", EdgesBenchmark.class, "d18512", ", no vector instructions")
                .output());
    }

    /** Takes an instance, and what to add to its name. */
    public static void main(String[] arguments) {
        Tsp tsp = (Tsp) Products.instance(arguments[0]).problem();
        int size = tsp.size();
        SplittableRandom random = new SplittableRandom(1);
        int[][] tours = new int[TOURS][size];
        double[] lengths = new double[TOURS];
        for (int i = 0; i < TOURS; i++) {
            Permutations.randomize(tours[i], random);
            lengths[i] = tsp.cost(tours[i]);
        }
        Evaluator evaluator = tsp.evaluator();
        int[] words = random.ints(size).toArray();
        double[] doubles = random.doubles(size).toArray();
        float[] floats = new float[size];
        for (int i = 0; i < size; i++) {
            floats[i] = (float) doubles[i];
        }
        double[] doubleRoots = new double[size];
        float[] floatRoots = new float[size];
        List<LongToDoubleFunction> pieces = List.of(
                overTours(i -> evaluator.cost(tours[(int) i], Double.POSITIVE_INFINITY)),
                // A limit just short of the tour, so that the lower bound decides, but only at the last edge.
                overTours(i -> evaluator.cost(tours[(int) i], 0.998 * lengths[(int) i])),
                overTours(i -> read(words, tours[(int) i])),
                repeated(() -> roots(doubles, doubleRoots)),
                repeated(() -> roots(floats, floatRoots)));
        Print.row(pieces.stream()
                .map(Timing::of)
                .map(result -> Print.fixed(1e9 * result.seconds() / TOURS / size, 2))
                .reduce(arguments[0] + arguments[1], (row, cell) -> row + " | " + cell));
    }

    private static LongToDoubleFunction repeated(DoubleSupplier work) {
        return overTours(tour -> work.getAsDouble());
    }

    private static LongToDoubleFunction overTours(LongToDoubleFunction work) {
        return seed -> {
            double sum = 0;
            for (int tour = 0; tour < TOURS; tour++) {
                sum += work.applyAsDouble(tour);
            }
            return sum;
        };
    }

    private static double read(int[] words, int[] tour) {
        int sum = 0;
        for (int city : tour) {
            sum += words[city];
        }
        return sum;
    }

    private static double roots(double[] squares, double[] roots) {
        for (int i = 0; i < squares.length; i++) {
            roots[i] = Math.sqrt(squares[i]);
        }
        return roots[0];
    }

    private static double roots(float[] squares, float[] roots) {
        for (int i = 0; i < squares.length; i++) {
            roots[i] = (float) Math.sqrt(squares[i]);
        }
        return roots[0];
    }
}
