package obbo.internal.program;

import java.util.StringTokenizer;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;

/** Reads the lines that a program writes. One that is not what the protocol asks for fails the process. */
final class Protocol {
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
}
