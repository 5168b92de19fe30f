package obbo.internal.problems.cec;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.internal.problems.family.BenchmarkSeries;
import obbo.internal.problems.family.DataArchive;
import obbo.internal.problems.family.NamePattern;
import obbo.internal.problems.family.Suite;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;

/** The names of one year's functions. */
record CecSeries(CecSuite year, NamePattern pattern) implements BenchmarkSeries {
    CecSeries(CecSuite year) {
        this(year, new NamePattern(year.label() + "-fF-dD"));
    }

    @Override
    public String summary() {
        return year.title() + "'s function F from 1 to " + year.functions + ", in " + dimensionsOf(1) + " dimensions";
    }

    @Override
    public Optional<DataArchive> archive() {
        return Optional.of(year.archive());
    }

    @Override
    public Parsed generate(long[] numbers, Input input, Supplier<List<Path>> files) {
        CecFunction function = function(numbers[0], numbers[1]).orElseThrow(() -> input.error(whyNone(numbers[0])));
        CecData data = new CecDataFinder(function, files.get()).load(input);
        return new Parsed(CecFamily.INSTANCE, new CecProblem(data), data.sha256(), 0, List.of());
    }

    @Override
    public Optional<String> missingData(long[] numbers, Supplier<List<Path>> files) {
        return function(numbers[0], numbers[1])
                .map(function -> new CecDataFinder(function, files.get()))
                .filter(finder -> !finder.isPresent())
                .map(CecDataFinder::whyMissing);
    }

    @Override
    public boolean hasAnyData(Supplier<List<Path>> files) {
        return year.dimensions(1).stream()
                .anyMatch(size -> new CecDataFinder(new CecFunction(year, 1, size), files.get()).isPresent());
    }

    Suite suite() {
        return new Suite(
                new NamePattern(year.label() + "-dD"),
                year.isWithdrawn(2) ? "all functions but the withdrawn f2" : "all " + year.functions + " functions",
                (numbers, input) -> members(numbers[0], input));
    }

    private List<String> members(long size, Input input) {
        List<String> members = IntStream.rangeClosed(1, year.functions)
                .filter(number -> !year.isWithdrawn(number))
                .mapToObj(number -> function(number, size))
                .flatMap(Optional::stream)
                .map(CecFunction::name)
                .toList();
        if (members.isEmpty()) {
            throw input.error(year.title() + " has data only in " + dimensionsOf(1) + " dimensions");
        }
        return members;
    }

    private Optional<CecFunction> function(long number, long size) {
        return isFunction(number) && year.dimensions((int) number).stream().anyMatch(each -> each == size)
                ? Optional.of(new CecFunction(year, (int) number, (int) size))
                : Optional.empty();
    }

    private boolean isFunction(long number) {
        return number >= 1 && number <= year.functions;
    }

    private String whyNone(long number) {
        return isFunction(number)
                ? year.title() + " has data for f" + number + " only in " + dimensionsOf((int) number) + " dimensions"
                : year.title() + "'s functions are f1 to f" + year.functions + ", so there is no f" + number;
    }

    private String dimensionsOf(int number) {
        List<Integer> sizes = year.dimensions(number);
        return sizes.stream().limit(sizes.size() - 1L).map(String::valueOf).collect(Collectors.joining(", ")) + " or "
                + sizes.getLast();
    }
}
