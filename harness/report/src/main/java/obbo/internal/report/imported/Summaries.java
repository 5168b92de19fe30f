package obbo.internal.report.imported;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.text.Decimals;
import obbo.internal.problems.text.Input;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;

/** Finds, by their numbers, the summaries whose labels we do not know: a mean, a sum, a count of wins or a mean rank. */
final class Summaries {
    /** Among fewer, a value is too often the sum or the mean of the others by chance. */
    private static final int FEWEST_OTHERS = 3;

    /** How many summaries may stand at a table's end. */
    private static final int MOST = 4;

    /** Papers print three digits. */
    private static final double ROUNDING = 0.006;

    private Summaries() {}

    /** Asks about an instance or an algorithm that sums up the others. Returns a guess where only its name stands out. */
    static Optional<Question> check(
            List<String> algorithms, List<InstanceResults> results, ImportOptions options, String preview) {
        if (options.reading().containsKey(Statement.KEEP)) {
            return Optional.empty();
        }
        List<String> instances = results.stream().map(InstanceResults::name).toList();
        double[][] means = results.stream()
                .map(each -> each.cells().stream()
                        .mapToDouble(runs -> runs.stream()
                                .mapToDouble(Observation::value)
                                .average()
                                .orElse(Double.NaN))
                        .toArray())
                .toArray(double[][]::new);
        double[][] turned = IntStream.range(0, algorithms.size())
                .mapToObj(algorithm ->
                        Stream.of(means).mapToDouble(row -> row[algorithm]).toArray())
                .toArray(double[][]::new);
        List<String> found = Stream.of(among(instances, means), among(algorithms, turned))
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (!found.isEmpty()) {
            throw new Question.Unanswered(
                    new BadInputException(
                            "the values of " + Input.quote(found.getFirst()) + " seem to be a summary of the others"),
                    List.of(
                            ignoring(found, options),
                            ignoring(found.subList(0, 1), options),
                            Map.of(Statement.KEEP, found.getFirst())),
                    preview);
        }
        List<String> odd = instances.stream().filter(name -> !isNumbered(name)).toList();
        return odd.isEmpty()
                        || odd.size() > MOST
                        || instances.size() - odd.size() < Math.max(FEWEST_OTHERS, 2 * odd.size())
                        || !(odd.contains(instances.getFirst()) || odd.contains(instances.getLast()))
                ? Optional.empty()
                : Optional.of(new Question(
                        Input.quote(odd.getFirst()) + " is taken for an instance, although the others are numbered",
                        List.of(ignoring(odd, options))));
    }

    private static boolean isNumbered(String name) {
        return name.chars().anyMatch(Character::isDigit);
    }

    private static Map<String, String> ignoring(List<String> names, ImportOptions options) {
        return Statement.adding(options.reading(), Statement.IGNORE, String.join("+", names));
    }

    /** Returns the first name if its values sum up the rest, or else the names from such a one to the end. */
    private static List<String> among(List<String> names, double[][] values) {
        for (int i = Math.max(FEWEST_OTHERS, names.size() - MOST); i < names.size(); i++) {
            if (sumsUp(names, i, values[i], Arrays.copyOf(values, i))) {
                return names.subList(i, names.size());
            }
        }
        return names.size() > FEWEST_OTHERS && sumsUp(names, 0, values[0], Arrays.copyOfRange(values, 1, values.length))
                ? names.subList(0, 1)
                : List.of();
    }

    private static boolean sumsUp(List<String> names, int place, double[] own, double[][] others) {
        String name = names.get(place);
        if (isNumbered(name)
                || Words.isFunction(name)
                || Words.areAcronyms(List.of(name))
                || name.length() < 3
                || own.length < 2) {
            return false;
        }
        DoubleSummaryStatistics[] columns = IntStream.range(0, own.length)
                .mapToObj(i -> Stream.of(others).mapToDouble(row -> row[i]).summaryStatistics())
                .toArray(DoubleSummaryStatistics[]::new);
        // Values that all lie close together are near their mean anyway.
        boolean spread = Stream.of(columns)
                .anyMatch(column -> column.getMax() - column.getMin() > 20 * ROUNDING * Math.abs(column.getAverage()));
        boolean mean = IntStream.range(0, own.length).allMatch(i -> isNear(own[i], columns[i].getAverage()));
        boolean sum = IntStream.range(0, own.length)
                .allMatch(i -> isNear(own[i], columns[i].getSum()) && columns[i].getSum() != columns[i].getMax());
        double total = Arrays.stream(own).sum();
        boolean wins =
                total == others.length && Arrays.stream(own).allMatch(value -> value >= 0 && Decimals.isWhole(value));
        boolean ranks = isNear(total, own.length * (own.length + 1) / 2.0)
                && Arrays.stream(own).allMatch(value -> value >= 1 && value <= own.length);
        boolean standsOut = names.stream().filter(Summaries::isNumbered).count() >= others.length;
        return (spread && (mean || sum)) || (standsOut && (mean || wins || ranks));
    }

    private static boolean isNear(double value, double other) {
        return Math.abs(value - other) <= ROUNDING * Math.abs(other);
    }
}
