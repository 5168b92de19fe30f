package obbo.internal.program;

import java.util.Arrays;
import java.util.Map;
import java.util.StringTokenizer;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The headers that programs get, and the lines of version 1. A line that is not what the protocol asks for fails the process. */
public final class Protocol {
    static final String ONLY_PROTOCOL = "; print anything else to the error output";
    private static final String NOT_FINITE = "(?i)[-+]?(nan|inf|infinity)";

    private Protocol() {}

    static double value(String line, RunningProgram process) {
        double value = Decimals.parse(line);
        if (Double.isNaN(value)) {
            throw process.failure(
                    line.matches(NOT_FINITE)
                            ? "answered " + line
                                    + ", but a value must be finite; give a bad solution a large penalty instead"
                            : "wrote " + Input.quote(line) + " in place of one number" + ONLY_PROTOCOL);
        }
        return value;
    }

    static double[] numbers(String line, int size, RunningProgram process) {
        double[] numbers = new double[size];
        int count = 0;
        for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); count++) {
            String word = words.nextToken();
            double number = Decimals.parse(word);
            if (Double.isNaN(number)) {
                throw process.failure(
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
            throw process.failure("wrote " + Numbers.count(count, "number") + " in the line " + Input.quote(line)
                    + ", but a solution has " + size);
        }
        return numbers;
    }

    /** Returns what every header says of the problem. */
    public static ObjectNode header(Problem<?> problem) {
        ObjectNode header = JsonMapper.shared().createObjectNode();
        header.put("type", problem instanceof VectorProblem ? "vector" : "permutation")
                .put("size", problem.size());
        if (problem instanceof VectorProblem box) {
            Arrays.stream(Vectors.lowerBounds(box)).forEach(header.putArray("lower")::add);
            Arrays.stream(Vectors.upperBounds(box)).forEach(header.putArray("upper")::add);
        }
        return header;
    }

    /** Returns the header of a {@link Session}, for a method that is named so and has these keys. */
    public static ObjectNode header(Problem<?> problem, String role, String name, Map<String, String> keys, int seed) {
        ObjectNode header = header(problem).put("role", role).put("seed", seed);
        FunctionName.in(name).ifPresent(function -> header.put("function", function.function()));
        return header.set(ParameterText.KEY, ParameterText.among(keys));
    }
}
