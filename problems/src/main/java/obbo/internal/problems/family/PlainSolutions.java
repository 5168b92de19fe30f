package obbo.internal.problems.family;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.SolutionFormat;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.util.Numbers;

/** The solution files of a family that has no format of its own: a number a line. */
public final class PlainSolutions {
    private PlainSolutions() {}

    @SuppressWarnings("unchecked") // Problem is sealed, and each kind fixes S.
    public static <S> SolutionFormat<S> of(Problem<S> problem, String instance) {
        return (SolutionFormat<S>)
                switch ((Problem<?>) problem) {
                    case PermutationProblem orders -> new ItemLines(instance, orders.size());
                    case VectorProblem vectors -> new CoordinateLines(instance, vectors);
                };
    }

    /**
     * Returns a line for each number, counted from 1 as users do.
     *
     * @param item gives the item that a line is about, whose name then follows a {@code #}
     * @param names the user's names for the items, or none
     */
    public static String lines(int[] numbers, IntUnaryOperator item, List<String> names) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < numbers.length; i++) {
            text.append(numbers[i] + 1)
                    .append(names.isEmpty() ? "" : " # " + names.get(item.applyAsInt(i)))
                    .append('\n');
        }
        return text.toString();
    }

    /** Returns the file of an {@code int[]} order or a {@code double[]} vector, for which no problem is needed. */
    public static String text(Object solution) {
        return solution instanceof int[] order
                ? lines(order, i -> order[i], List.of())
                : Arrays.stream((double[]) solution)
                        .mapToObj(Numbers::exact)
                        .collect(Collectors.joining("\n", "", "\n"));
    }

    private interface Plain<S> extends SolutionFormat<S> {
        @Override
        default String extension() {
            return ".txt";
        }

        @Override
        default String write(S solution) {
            return text(solution);
        }
    }

    private record ItemLines(String instance, int size) implements Plain<int[]> {
        @Override
        public int[] read(Path file) {
            return new SolutionReader(file, instance, size, List.of()).order("item");
        }
    }

    private record CoordinateLines(String instance, VectorProblem problem) implements Plain<double[]> {
        @Override
        public double[] read(Path file) {
            return new SolutionReader(file, instance, problem.size(), List.of()).point(problem);
        }
    }
}
