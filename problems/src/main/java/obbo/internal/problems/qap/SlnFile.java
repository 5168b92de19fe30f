package obbo.internal.problems.qap;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.api.problem.SolutionFormat;
import obbo.internal.problems.family.SolutionReader;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.TextFiles;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.Permutations;

/**
 * QAPLIB's solution files: the size, the cost and the order. Some published ones count from 0, and some list the inverse order,
 * which only their cost shows. A plain list of items is read too.
 */
record SlnFile(Qap qap, String instance) implements SolutionFormat<int[]> {
    @Override
    public String extension() {
        return ".sln";
    }

    @Override
    public String write(int[] order) {
        return qap.size() + " " + Numbers.exact(qap.cost(order)) + "\n"
                + Arrays.stream(order)
                        .mapToObj(item -> Integer.toString(item + 1))
                        .collect(Collectors.joining(" ", "", "\n"));
    }

    @Override
    public int[] read(Path file) {
        int size = qap.size();
        String withoutComments = TextFiles.read(file).replaceAll("#.*", "");
        double[] numbers = Stream.of(withoutComments.strip().split("[\\s,;]+", size + 4))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Decimals::parse)
                .toArray();
        if (numbers.length != size + 2 || !Arrays.stream(numbers).allMatch(Decimals::isWhole)) {
            Input input = new Input(file, Map.of());
            if (numbers.length > 1 && numbers[1] > size && numbers[0] <= Limits.MATRIX_CITIES) {
                throw input.error("expected the size " + size + " of " + instance + ", a cost and " + size + " items");
            }
            return new SolutionReader(file, instance, size, List.of()).order("item");
        }
        int first = Arrays.stream(numbers).skip(2).anyMatch(number -> number == 0) ? 0 : 1;
        int[] order = Arrays.stream(numbers)
                .skip(2)
                .mapToInt(number -> (int) number - first)
                .toArray();
        if (numbers[0] != size || !Permutations.isPermutation(order, size)) {
            throw new BadInputException(
                    file + ": expected the size " + size + " of " + instance + ", a cost, and each item once");
        }
        int[] inverse = new int[size];
        Permutations.invert(order, inverse);
        return Stream.of(order, inverse)
                .filter(reading -> qap.cost(reading) == numbers[1])
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException(file + ": it states the cost " + Numbers.exact(numbers[1]) + ", but on "
                                + instance + " its order costs " + Numbers.exact(qap.cost(order)) + ", and the inverse "
                                + Numbers.exact(qap.cost(inverse)) + "; correct the cost, or list the items alone"));
    }
}
