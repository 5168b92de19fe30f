package obbo.internal.problems.space;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import obbo.api.problem.Evaluator;
import obbo.api.problem.PermutationProblem;
import obbo.internal.problems.family.SolutionReader;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.util.Permutations;

/** The permutations of a problem's items. */
public record Orders(PermutationProblem problem) implements Space<int[]> {
    /** In a fingerprint, these stand before the first item and after the last. */
    public static final int START = Integer.MAX_VALUE - 1;

    public static final int END = Integer.MAX_VALUE;

    @Override
    public CostFunction<int[]> open() {
        Evaluator evaluator = problem.evaluator();
        return new CostFunction<>(evaluator, evaluator::cost);
    }

    @Override
    public Class<int[]> solutionType() {
        return int[].class;
    }

    @Override
    public int[] blank() {
        return new int[problem.size()];
    }

    @Override
    public void copy(int[] from, int[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }

    @Override
    public void randomize(int[] order, SplittableRandom random) {
        Permutations.randomize(order, random);
    }

    /**
     * Sums over the unordered pairs of neighbours, the two markers included.
     * These pairs fix the array, and a reversal changes only two of them.
     */
    @Override
    public long fingerprint(int[] order) {
        long sum = 0;
        int previous = START;
        for (int item : order) {
            sum += pair(previous, item);
            previous = item;
        }
        return sum + pair(previous, END);
    }

    /** Returns what reversing the items from head to tail, which stand between two others, adds to the fingerprint. */
    public static long fingerprintChange(int before, int head, int tail, int after) {
        return pair(before, tail) + pair(head, after) - pair(before, head) - pair(tail, after);
    }

    private static long pair(int a, int b) {
        return Space.mix((long) Math.min(a, b) << 32 | Math.max(a, b));
    }

    @Override
    public double distance(int[] one, int[] other) {
        int size = one.length;
        boolean circular = problem.circular();
        int[] positions = new int[size];
        Permutations.invert(other, positions);
        int pairs = circular ? size : size - 1;
        int lacking = 0;
        for (int i = 0; i < pairs; i++) {
            int apart = Math.abs(positions[one[i]] - positions[one[(i + 1) % size]]);
            if (apart != 1 && !(circular && apart == size - 1)) {
                lacking++;
            }
        }
        return (double) lacking / Math.max(1, pairs);
    }

    @Override
    public boolean contains(int[] order) {
        return Permutations.isPermutation(order, problem.size());
    }

    @Override
    public String rule() {
        return "order that has each of the " + problem.size() + " items once";
    }

    @Override
    public boolean repair(int[] order) {
        return false;
    }

    @Override
    public String line(int[] order) {
        return Arrays.stream(order).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    @Override
    public void toNumbers(int[] order, double[] numbers, int from) {
        for (int i = 0; i < order.length; i++) {
            numbers[from + i] = order[i];
        }
    }

    @Override
    public int[] fromNumbers(double[] numbers) {
        return Arrays.stream(numbers)
                .mapToInt(number -> Decimals.isWhole(number) ? (int) number : -1)
                .toArray();
    }

    @Override
    public int[] read(Path file, String instance) {
        return new SolutionReader(file, instance, problem.size(), List.of()).order("item");
    }
}
