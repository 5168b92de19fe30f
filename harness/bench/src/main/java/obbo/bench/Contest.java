package obbo.bench;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import obbo.internal.problems.util.Numbers;

/** Times several ways of doing the same work. Each is measured in a process of its own, so none spoils another's compiled code. */
final class Contest {
    private static final int ROUNDS = 3;

    /**
     * One way of doing the work.
     *
     * @param peer whether it is one of those that the ratios refer to
     * @param process prints the seconds and the result of a mean run
     */
    record Entrant(String name, boolean peer, Supplier<Command> process) {}

    private Contest() {}

    /** Returns an entrant that is the main method of a benchmark, which calls {@link #report}. */
    static Entrant inJvm(String name, boolean peer, Class<?> main, Object... arguments) {
        return new Entrant(name, peer, () -> Command.java("-XX:+AlwaysPreTouch -Xms512m", main, arguments));
    }

    static void report(LongToDoubleFunction work) {
        Timing.Result result = Timing.of(work);
        System.out.println(result.seconds() + " " + result.value());
    }

    /** Prints a row for each entrant. They take turns and each one's best round counts, since a shared machine has slow spells. */
    static void print(String title, List<Entrant> entrants) {
        Map<Entrant, Timing.Result> results = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Entrant entrant : entrants) {
                String[] figures = entrant.process()
                        .get()
                        .output()
                        .lines()
                        .toList()
                        .getLast()
                        .split(" ");
                results.merge(
                        entrant,
                        new Timing.Result(Double.parseDouble(figures[0]), Double.parseDouble(figures[1])),
                        BinaryOperator.minBy(Comparator.comparingDouble(Timing.Result::seconds)));
            }
        }
        double fastestPeer = results.entrySet().stream()
                .filter(entry -> entry.getKey().peer())
                .mapToDouble(entry -> entry.getValue().seconds())
                .min()
                .orElseThrow();
        results.forEach((entrant, result) -> Print.row(
                entrant.equals(entrants.getFirst()) ? title : "",
                entrant.name(),
                Print.fixed(1000 * result.seconds(), 2),
                Print.fixed(fastestPeer / result.seconds(), 1),
                Numbers.rounded(result.value(), 5)));
    }
}
