package obbo.internal.report.imported;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.NotePart;
import obbo.internal.report.results.Observation;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Tries the answers to a question on the files, so that each command that is printed works, and says what it gives. */
final class Answers {
    private static final int MOST_FOR_REFUSAL = 12;
    private static final int MOST_FOR_GUESS = 3;
    private static final int MOST_TRIALS = 200;
    private static final int FEWEST_TRIALS = 4;
    private static final int MANY_ALGORITHMS = 12;

    /** How much may be read in trials, which bounds the wait without a clock. */
    private static final long TRIAL_BYTES = 40 << 20;

    /** An answer that works. */
    private record Tried(Map<String, String> answer, String outcome, boolean compares, int oddness) {}

    private final List<Path> sources;
    private final ImportOptions options;
    private final Function<Map<String, String>, String> command;
    private final long trials;
    private @Nullable String firstFailure;

    /** Takes what spells the command with an answer added. */
    Answers(List<Path> sources, ImportOptions options, Function<Map<String, String>, String> command) {
        this.sources = sources;
        this.options = options;
        this.command = command;
        trials = Math.min(
                MOST_TRIALS,
                TRIAL_BYTES
                        / Math.max(
                                1,
                                sources.stream()
                                        .mapToLong(source -> source.toFile().length())
                                        .sum()));
    }

    BadInputException refusal(Question.Unanswered unanswered) {
        List<Tried> found = tried(unanswered.question, new HashSet<>(), Math.max(FEWEST_TRIALS, trials));
        List<Tried> likely = found.stream().anyMatch(Tried::compares)
                ? found.stream().filter(Tried::compares).toList()
                : found;
        StringBuilder text = new StringBuilder(unanswered.question.text());
        text.append("\n\nThe table begins:\n").append(unanswered.preview);
        for (Tried each : likely.stream().limit(MOST_FOR_REFUSAL).toList()) {
            text.append("\n\nFor ").append(each.outcome).append(":\n  ").append(command.apply(each.answer));
        }
        if (found.isEmpty() && firstFailure != null && !firstFailure.equals(unanswered.question.text())) {
            text.append("\n\nThe likeliest reading fails too: ").append(firstFailure);
        }
        return new BadInputException(text.toString(), unanswered);
    }

    /** Returns a note that states a guess, with the commands for the other readings. There is none if no other works. */
    Optional<String> note(Question guess, Sources read) {
        List<Tried> others = trials < FEWEST_TRIALS
                ? List.of(new Tried(after(Map.of(), guess).getFirst(), "another reading", true, 0))
                : tried(guess, new HashSet<>(Set.of(partition(read))), trials);
        List<Tried> comparing = others.stream().filter(Tried::compares).toList();
        String commands = comparing.stream()
                .takeWhile(each -> each.oddness == comparing.getFirst().oddness)
                .limit(MOST_FOR_GUESS)
                .map(each -> "For " + each.outcome + ":" + NotePart.command(command.apply(each.answer)))
                .collect(Collectors.joining());
        return commands.isEmpty() && read.runs.algorithms().size() > 1
                ? Optional.empty()
                : Optional.of((guess.text() + ". That is a guess. " + commands).strip());
    }

    /** An answer may raise the next question, whose answers are tried after the simpler ones. */
    private List<Tried> tried(Question question, Set<Object> seen, long most) {
        List<Tried> found = new ArrayList<>();
        Deque<Map<String, String>> waiting = new ArrayDeque<>(after(Map.of(), question));
        Set<Map<String, String>> asked = new HashSet<>();

        while (!waiting.isEmpty() && asked.size() < most) {
            Map<String, String> answer = waiting.remove();
            try {
                if (!contradicts(answer) && asked.add(answer)) {
                    Sources read = new Sources(sources, options.with(answer));
                    outcome(answer, read, seen).ifPresent(found::add);
                    read.guesses.values().forEach(guess -> waiting.addAll(after(answer, guess)));
                }
            } catch (Question.Unanswered next) {
                waiting.addAll(after(answer, next.question));
            } catch (BadInputException e) {
                firstFailure = firstFailure == null ? e.getMessage() : firstFailure;
            }
        }
        found.sort(Comparator.comparingInt(Tried::oddness));
        return found;
    }

    private static List<Map<String, String>> after(Map<String, String> earlier, Question question) {
        return question.answers().stream()
                .map(more -> Question.both(earlier, more))
                .toList();
    }

    private boolean contradicts(Map<String, String> answer) {
        return (answer.containsKey(ImportOptions.VALUE) && options.valueColumn() != null)
                || Stream.of(Statement.ROWS, Statement.COLUMNS, Statement.HEADER)
                        .anyMatch(key -> answer.containsKey(key)
                                && options.reading().containsKey(key)
                                && !answer.get(key).equals(options.reading().get(key)));
    }

    private Optional<Tried> outcome(Map<String, String> answer, Sources read, Set<Object> seen) {
        List<String> algorithms = read.runs.algorithms();
        StoredAnalysis.of("", algorithms, read.results, options).design();
        if (read.runs.hasFalseCurves() || !seen.add(partition(read))) {
            return Optional.empty();
        }
        List<List<Observation>> cells = read.results.stream()
                .flatMap(instance -> instance.cells().stream())
                .toList();
        IntSummaryStatistics runs = cells.stream().mapToInt(List::size).summaryStatistics();
        List<String> instances =
                read.results.stream().map(InstanceResults::name).toList();
        String outcome = counted(algorithms, "algorithm") + " on " + counted(instances, "instance") + ", "
                + (runs.getMin() < runs.getMax() ? runs.getMin() + " to " : "") + Numbers.count(runs.getMax(), "run")
                + " each"
                + (cells.stream().flatMap(List::stream).anyMatch(run -> run.curve() != null) ? ", with curves" : "");
        return Optional.of(new Tried(answer, outcome, algorithms.size() > 1, oddness(algorithms, read.results)));
    }

    /** Counts the ways in which a reading is unlike a study. That only orders the commands. */
    private static int oddness(List<String> algorithms, List<InstanceResults> results) {
        List<String> instances = results.stream().map(InstanceResults::name).toList();
        Predicate<String> measure =
                name -> Words.isMeasure(name) || Words.isTimeOrSpread(name) || Words.namesMean(name);
        return (int) Stream.of(
                        algorithms.stream().allMatch(name -> name.matches("[-\\d. ]+") || Words.isFunction(name)),
                        algorithms.stream().anyMatch(measure)
                                || instances.stream().anyMatch(measure),
                        algorithms.size() > Math.max(MANY_ALGORITHMS, instances.size()),
                        instances.stream().allMatch(name -> name.matches("\\d+"))
                                && results.stream()
                                        .anyMatch(instance ->
                                                instance.cells().getFirst().size() > 1),
                        Stream.of(algorithms, instances)
                                .anyMatch(names ->
                                        names.size() > 1 && names.getFirst().matches(".* [01]")),
                        Words.areAcronyms(instances) && !Words.areAcronyms(algorithms),
                        results.stream()
                                .anyMatch(instance -> instance.cells().stream().anyMatch(List::isEmpty)),
                        results.stream()
                                .allMatch(instance ->
                                        values(instance).stream().distinct().count() == 1))
                .filter(odd -> odd)
                .count();
    }

    private static String counted(List<String> names, String noun) {
        List<String> shown = names.stream()
                .limit(3)
                .map(name -> StringUtils.abbreviate(name, 24))
                .toList();
        return Numbers.count(names.size(), noun)
                + (names.equals(List.of("the " + noun))
                        ? ""
                        : " (" + String.join(", ", shown) + (names.size() > 3 ? ", …)" : ")"));
    }

    /** Two readings that put the same values into the same cells differ in names alone. */
    private static Object partition(Sources read) {
        return read.results.stream().map(Answers::values).toList();
    }

    private static List<Integer> values(InstanceResults instance) {
        return instance.cells().stream()
                .map(runs -> runs.stream().map(Observation::value).toList().hashCode())
                .toList();
    }
}
