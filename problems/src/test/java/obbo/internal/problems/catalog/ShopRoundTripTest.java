package obbo.internal.problems.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.text.Input;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

/** Random shops and assignments of 2 to 30 items are read back equal or refused, and never read as something else. */
class ShopRoundTripTest {
    private static final int ROUNDS = Integer.getInteger("roundTrips", 1500);

    private final SplittableRandom random = new SplittableRandom(28);
    private final List<String> wrong = new ArrayList<>();

    /** Half have at most six items, where layouts look most alike. */
    private int size() {
        return random.nextInt(2, random.nextBoolean() ? 7 : 31);
    }

    private static String rows(int height, int width, IntBinaryOperator entry) {
        return IntStream.range(0, height)
                .mapToObj(row -> IntStream.range(0, width)
                        .mapToObj(column -> "" + entry.applyAsInt(row, column))
                        .collect(Collectors.joining(" ", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String digest(String text, Map<String, String> options) {
        return Formats.read(text.getBytes(StandardCharsets.UTF_8), ".txt", new Input("file", options))
                .sha256();
    }

    private void check(String text, String expected, boolean mayBeRefused) {
        try {
            if (!digest(text, Map.of()).equals(expected)) {
                wrong.add("misread " + StringUtils.abbreviate(text.replace("\n", " / "), 100));
            }
        } catch (BadInputException e) {
            if (!mayBeRefused) {
                wrong.add("refused " + StringUtils.abbreviate(text.replace("\n", " / "), 100) + e.getMessage());
            }
        }
    }

    @Test
    void shops() {
        for (int round = 0; round < ROUNDS; round++) {
            int jobs = size();
            int machines = List.of(jobs, 2 * jobs, size()).get(round % 3);
            int[] times = random.ints((long) jobs * machines, 1, 100).toArray();
            IntBinaryOperator time = (job, machine) -> times[job * machines + machine];
            String counts = jobs + " " + machines;
            String byJob = rows(jobs, machines, time);
            String byMachine = rows(machines, jobs, (machine, job) -> time.applyAsInt(job, machine));
            String expected = digest(counts + "\n" + byMachine, Map.of("format", "flowshop"));
            int first = round % 2;
            check(
                    counts + "\n"
                            + rows(
                                    jobs,
                                    2 * machines,
                                    (job, i) -> i % 2 == 0 ? first + i / 2 : time.applyAsInt(job, i / 2)),
                    expected,
                    false);
            check(
                    "number of jobs, number of machines, seed:\n" + counts + " 77\nprocessing times:\n" + byMachine,
                    expected,
                    false);
            boolean doubtful = jobs == machines || Math.min(jobs, machines) < 4;
            for (String name : List.of("", " shop7")) {
                check(counts + name + "\n" + byJob, expected, doubtful);
                check(counts + name + "\n" + byMachine, expected, doubtful);
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void assignments() {
        for (int round = 0; round < ROUNDS; round++) {
            int size = size();
            boolean diagonals = round % 3 == 0;
            int[] entries =
                    random.ints(2L * size * size, 0, round % 2 == 0 ? 10 : 100).toArray();
            entries[1] = 0; // As in every real one, some pair has no flow.
            Arrays.setAll(entries, i -> diagonals || i / size % size != i % size ? entries[i] : 0);
            String square = rows(2 * size, size, (row, column) -> entries[row * size + column]);
            String wide = rows(size, 2 * size, (row, column) -> entries[2 * row * size + column]);
            String expected = digest(size + "\n" + square, Map.of("format", "qaplib"));
            for (String matrices : List.of(square, wide)) {
                check(size + "\n\n" + matrices, expected, false);
                // With diagonals, two items under a best known value are five points to the letter, and obbo says that
                // it guesses.
                for (int best : size == 2 && diagonals ? List.<Integer>of() : List.of(2 * size, 1000 + round)) {
                    check(size + " " + best + "\n" + matrices, expected, size < 4 || (diagonals && best == 2 * size));
                }
            }
        }
        assertThat(wrong).isEmpty();
    }
}
