package obbo.internal.experiment.program;

import java.util.Arrays;
import java.util.Map;
import java.util.StringTokenizer;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Run;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.algorithm.External;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The lines that obbo and a program exchange. */
final class Protocol {
    static final String ONLY_PROTOCOL = "; print anything else to the error output";
    private static final String NOT_FINITE = "(?i)[-+]?(nan|inf|infinity)";

    /** A line that is not what the protocol asks for. Its message follows the program's name. */
    static final class Violation extends Exception {
        Violation(String message) {
            super(message, null, false, false);
        }
    }

    private Protocol() {}

    /** Returns a solution's line. Java's text for a number is the shortest that reads back the same. */
    static String line(Object solution) {
        StringBuilder line = new StringBuilder();
        if (solution instanceof int[] order) {
            for (int item : order) {
                line.append(item).append(' ');
            }
        } else {
            for (double coordinate : (double[]) solution) {
                line.append(coordinate).append(' ');
            }
        }
        line.setCharAt(line.length() - 1, '\n');
        return line.toString();
    }

    static double value(String line) throws Violation {
        double value = Decimals.parse(line);
        if (Double.isNaN(value)) {
            throw new Violation(
                    line.matches(NOT_FINITE)
                            ? "answered " + line
                                    + ", but a value must be finite; give a bad solution a large penalty instead"
                            : "wrote " + Input.quote(line) + " in place of one number" + ONLY_PROTOCOL);
        }
        return value;
    }

    static double[] vector(String line, int size) throws Violation {
        double[] numbers = new double[size];
        int count = 0;
        for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); count++) {
            String word = words.nextToken();
            double number = Decimals.parse(word);
            if (Double.isNaN(number)) {
                throw new Violation(
                        word.matches(NOT_FINITE)
                                ? "wrote a solution that holds " + word
                                : "wrote " + Input.quote(line) + " in place of " + size + " numbers with spaces between"
                                        + ONLY_PROTOCOL);
            }
            if (count < size) {
                numbers[count] = number;
            }
        }
        if (count != size) {
            throw new Violation("wrote " + Numbers.count(count, "number") + " in the line " + Input.quote(line)
                    + ", but a solution has " + size);
        }
        return numbers;
    }

    static int[] order(String line, int size) throws Violation {
        int[] order = Arrays.stream(vector(line, size))
                .mapToInt(number -> Decimals.isWhole(number) ? (int) number : -1)
                .toArray();
        if (!Permutations.isPermutation(order, size)) {
            throw new Violation("wrote " + Input.quote(line) + ", which does not hold each of the numbers 0 to "
                    + (size - 1) + " once");
        }
        return order;
    }

    /** Returns the first line that an algorithm reads. */
    static String header(Run<?> run, long seed, Map<String, String> settings) {
        ObjectNode header = JsonMapper.shared().createObjectNode();
        Problem<?> problem = run.problem();
        header.put("type", problem instanceof VectorProblem ? "vector" : "permutation")
                .put("size", problem.size());
        if (problem instanceof VectorProblem box) {
            Arrays.stream(Vectors.lowerBounds(box)).forEach(header.putArray("lower")::add);
            Arrays.stream(Vectors.upperBounds(box)).forEach(header.putArray("upper")::add);
        }
        header.put("seed", seed).putNull("evaluations");
        run.plannedEvaluations().ifPresent(evaluations -> header.put("evaluations", evaluations));
        ObjectNode parameters = header.putObject(External.PARAMETERS);
        settings.forEach((key, value) ->
                External.parameterOf(key).ifPresent(name -> parameters.set(name, ParameterText.json(value))));
        return header + "\n";
    }
}
