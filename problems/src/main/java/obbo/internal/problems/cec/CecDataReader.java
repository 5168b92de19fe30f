package obbo.internal.problems.cec;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.instance.Digest;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Lines;
import obbo.internal.problems.text.Text;
import obbo.internal.problems.util.Permutations;
import obbo.internal.problems.util.Resources;

/**
 * Reads a function's files from one folder. A file is a stream of numbers, and must have the checksum of the official one where
 * that is known: for every file of shifts, and for the others in the dimensions that checksums.tsv lists.
 */
record CecDataReader(CecFunction function, DataFolder folder) {

    /** By the suite's label and the file's name, with a tab between them. */
    private static final Map<String, String> CHECKSUMS = Resources.text(CecDataReader.class, "checksums.tsv")
            .lines()
            .skip(1)
            .map(line -> line.split("\t"))
            .collect(Collectors.toUnmodifiableMap(row -> row[0] + "\t" + row[1], row -> row[2]));

    /**
     * Reads all the files.
     *
     * @throws BadInputException naming the file that is missing, damaged or not of this suite
     */
    CecData read() {
        int size = function.size();
        double[] shifts = shifts();
        double[] matrices = numbers(function.matrixFile(), size * size);
        double[] shuffles = function.definition().shuffles() ? numbers(function.shuffleFile(), size) : new double[0];
        CecData data = new CecData(function, shifts, matrices, shuffles);
        for (int component = 0; component < shuffles.length / size; component++) {
            if (!Arrays.stream(shuffles).allMatch(Decimals::isWhole)
                    || !Permutations.isPermutation(data.shuffle(component), size)) {
                throw input(function.shuffleFile()).error("it does not list each number from 1 to " + size + " once");
            }
        }
        return data;
    }

    /** Tells whether the folder has this suite's shifts for the function. */
    boolean hasOfficialShifts() {
        try {
            return shifts().length > 0;
        } catch (BadInputException e) {
            return false;
        }
    }

    private double[] shifts() {
        return numbers(function.shiftFile(), CecFunction.SHIFT_LENGTH);
    }

    /** Returns the numbers of the components that the function has. A composition's files hold spare ones after them. */
    private double[] numbers(String name, int perComponent) {
        Input input = input(name);
        double[] all = parse(folder.read(name).orElseThrow(() -> input.error("this file is missing")), input);
        int needed = perComponent * function.definition().components().size();
        if (all.length < needed) {
            throw input.error("the file is cut short: it has " + all.length + " of " + needed + " numbers");
        }
        double[] numbers = Arrays.copyOf(all, needed);
        String official = CHECKSUMS.get(function.suite().label() + "\t" + name);
        if (official == null && all.length % perComponent != 0) {
            throw input.error("it has " + all.length + " numbers, which is no multiple of " + perComponent);
        }
        // The checksum is the start of a digest of the numbers, so line endings and spacing do not matter.
        if (official != null && !new Digest("cec data").add(numbers).finish().startsWith(official)) {
            throw input.error("its numbers are not those of " + function.suite().title()
                    + "'s file of this name; it may be changed, rounded or of another year");
        }
        return numbers;
    }

    private static double[] parse(byte[] bytes, Input input) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        Lines lines = new Lines(Text.decode(bytes, input).content(), input);
        while (lines.next()) {
            while (lines.hasWord()) {
                numbers.add(lines.number("a number"));
            }
        }
        return numbers.build().toArray();
    }

    private Input input(String name) {
        return new Input(folder.locate(name), Map.of());
    }
}
