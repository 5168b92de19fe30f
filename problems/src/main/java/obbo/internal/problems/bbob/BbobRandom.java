package obbo.internal.problems.bbob;

import java.util.Arrays;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.problems.landscape.ColumnMatrix;
import obbo.internal.problems.util.Permutations;

/** BBOB's random numbers. Every draw starts a generator afresh, so draws with one seed share their first uniform numbers. */
record BbobRandom(long seed) {
    private static final long MODULUS = Integer.MAX_VALUE;
    private static final int TABLE_SIZE = 32;
    private static final int DISCARDED = 8;
    private static final long VALUES_A_SLOT = 67_108_865;

    BbobRandom plus(long offset) {
        return new BbobRandom(seed + offset);
    }

    /** Park and Miller's generator with Bays and Durham's shuffle. It gives neither 0 nor 1. */
    double[] uniform(int count) {
        long state = seed;
        for (int i = 0; i < DISCARDED; i++) {
            state = next(state);
        }
        long[] table = new long[TABLE_SIZE];
        for (int slot = TABLE_SIZE - 1; slot >= 0; slot--) {
            state = next(state);
            table[slot] = state;
        }
        double[] numbers = new double[count];
        long drawn = table[0];
        for (int i = 0; i < count; i++) {
            int slot = (int) (drawn / VALUES_A_SLOT);
            drawn = table[slot];
            state = next(state);
            table[slot] = state;
            numbers[i] = (double) drawn / MODULUS;
        }
        return numbers;
    }

    private static long next(long state) {
        return state * 16_807 % MODULUS;
    }

    /** Box and Muller's method, with all the radii drawn before the angles. */
    double[] normal(int count) {
        double[] uniform = uniform(2 * count);
        double[] numbers = new double[count];
        Arrays.setAll(
                numbers,
                i -> Math.sqrt(-2 * StrictMath.log(uniform[i])) * StrictMath.cos(2 * Math.PI * uniform[count + i]));
        return numbers;
    }

    /** Returns the order that sorts uniform numbers. */
    int[] permutation(int size) {
        double[] keys = uniform(size);
        return Permutations.sortedBy(size, i -> keys[i]);
    }

    /** Returns a point of a grid within 4 of the origin. No coordinate is 0, since some functions need its sign. */
    double[] point(int size) {
        return Arrays.stream(uniform(size))
                .map(u -> 8 * Math.floor(1e4 * u) / 1e4 - 4)
                .map(x -> x == 0 ? -1e-5 : x)
                .toArray();
    }

    /** Returns the optimal value: a Cauchy number with two decimals, cut off at 1000. */
    double optimalValue() {
        double hundredths = Math.floor(1e4 * normal(1)[0] / plus(1).normal(1)[0] + 0.5);
        return Math.clamp(hundredths / 100, -1000, 1000);
    }

    /** Returns an orthogonal matrix, made from columns of normal numbers by the modified Gram-Schmidt process. */
    ColumnMatrix rotation(int size) {
        double[] entries = normal(size * size);
        double[][] columns = new double[size][];
        for (int next = 0; next < size; next++) {
            double[] column = Arrays.copyOfRange(entries, next * size, (next + 1) * size);
            for (int earlier = 0; earlier < next; earlier++) {
                double overlap = Vectors.dot(column, columns[earlier]);
                Vectors.addMultiple(column, -overlap, columns[earlier]);
            }
            double length = Math.sqrt(Vectors.dot(column, column));
            columns[next] = Arrays.stream(column).map(entry -> entry / length).toArray();
        }
        return new ColumnMatrix(columns);
    }
}
