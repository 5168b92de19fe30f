package obbo.internal.problems.cec;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.internal.problems.cec.CecDefinition.ComponentDefinition;
import obbo.internal.problems.instance.Digest;
import obbo.internal.problems.landscape.ColumnMatrix;
import obbo.internal.problems.util.Numbers;

/**
 * The numbers that a function takes from each of its files, one component after another.
 *
 * @param shuffles orders of the coordinates, counted from 1; empty unless the function has hybrids
 */
record CecData(CecFunction function, double[] shifts, double[] matrices, double[] shuffles) {
    List<CecComponent> components() {
        List<ComponentDefinition> definitions = function.definition().components();
        return IntStream.range(0, definitions.size())
                .mapToObj(i -> new CecComponent(definitions.get(i), shift(i), rotation(i), shuffle(i)))
                .toList();
    }

    double[] shift(int component) {
        int start = component * CecFunction.SHIFT_LENGTH;
        return Arrays.copyOfRange(shifts, start, start + function.size());
    }

    private ColumnMatrix rotation(int component) {
        return ColumnMatrix.ofRows(matrices, component * function.size() * function.size(), function.size());
    }

    /** Returns a component's order of the coordinates, counted from 0. */
    int[] shuffle(int component) {
        return Arrays.stream(shuffles)
                .skip((long) component * function.size())
                .limit(function.size())
                .mapToInt(coordinate -> (int) coordinate - 1)
                .toArray();
    }

    String sha256() {
        return new Digest("vector " + function.name())
                .add(shifts)
                .add(matrices)
                .add(shuffles)
                .finish();
    }

    /** Returns the texts of files from which the same data are read again, by their names. */
    Map<String, String> files() {
        Map<String, String> files = new TreeMap<>();
        files.put(function.shiftFile(), text(shifts));
        files.put(function.matrixFile(), text(matrices));
        if (shuffles.length > 0) {
            files.put(function.shuffleFile(), text(shuffles));
        }
        return files;
    }

    private static String text(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Numbers::exact).collect(Collectors.joining("\n", "", "\n"));
    }
}
