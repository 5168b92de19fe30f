package obbo.internal.report.imported;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Environment;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.problems.text.Links;
import obbo.internal.problems.util.FileNames;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.WholeFiles;
import obbo.internal.report.Csv;
import obbo.internal.report.CsvFiles;
import obbo.internal.report.Report;
import obbo.internal.report.Summary;
import obbo.internal.report.analysis.Axis;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.page.Origin;
import obbo.internal.report.page.Page;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.table.Contents;
import obbo.internal.report.table.SourceTables;

/** Reads the results of other tools, and writes the report that a grid with those results would have. */
public final class Analysis {
    private final ImportOptions options;
    private final Sources read;

    private Analysis(ImportOptions options, Sources read) {
        this.options = options;
        this.read = read;
    }

    /**
     * Writes the report, after all sources were read.
     *
     * @param told hears what each source was taken for
     * @param command spells the user's command with more options, which are keys of {@code --read} or the flags in {@link ImportOptions}
     */
    public static Summary write(
            List<Path> sources,
            Path out,
            ImportOptions options,
            Consumer<String> told,
            Function<Map<String, String>, String> command) {
        checkFolder(out, sources);
        Answers answers = new Answers(sources, options, command);
        Sources read;
        try {
            read = new Sources(sources, options);
        } catch (Question.Unanswered question) {
            throw answers.refusal(question);
        }
        read.readings().forEach(told);
        List<String> guesses = read.guesses.values().stream()
                .flatMap(guess -> answers.note(guess, read).stream())
                .toList();
        return new Analysis(options, read).write(nameOf(sources), out, guesses);
    }

    public static Path usualFolder(List<Path> sources) {
        return Path.of("out", FileNames.safe(nameOf(sources) + "-analysis"));
    }

    /** Returns the study's name: that of its one source, or else a general one. */
    private static String nameOf(List<Path> sources) {
        return sources.size() == 1 ? Sources.stem(sources.getFirst()) : "analysis";
    }

    private static void checkFolder(Path out, List<Path> sources) {
        if (Files.exists(out.resolve("journal"))) {
            throw new BadInputException(out + " holds the results of a grid; choose another folder with --out");
        }
        for (String name : ResultFolder.REPORT_FILES) {
            Path file = out.resolve(name);
            if (sources.stream().map(Links::real).anyMatch(Links.real(file)::equals)) {
                throw new BadInputException(file + " would be overwritten; choose another folder with --out");
            }
            if (Files.exists(file) && !Files.exists(out.resolve(ResultFolder.ANALYSIS))) {
                throw new BadInputException(out + " holds a " + name
                        + " that 'obbo analyze' did not write; choose another folder with --out");
            }
        }
    }

    private Summary write(String name, Path out, List<String> guesses) {
        List<InstanceResults> results = read.results;
        List<String> algorithms = read.runs.algorithms();
        StoredAnalysis stored = StoredAnalysis.of(name, algorithms, results, options);
        Design design = stored.design();
        WholeFiles.write(out.resolve(ResultFolder.ANALYSIS), String.join("\n", read.readings()) + "\n");
        stored.write(out);
        writeRuns(out, algorithms, results);
        Report report = new Report(out, design, new Page(results.size() * algorithms.size()));
        Study study = report.read(sink -> results.forEach(instance -> sink.accept(instance, null)));
        List<String> notes = Stream.of(
                        guesses.stream(),
                        read.warnings.stream().map(warning -> warning + "."),
                        ImportNotes.of(study, results).stream())
                .flatMap(some -> some)
                .toList();
        Contents contents = Contents.of(study, notes, SourceTables.NONE, Optional.empty());
        List<CsvFiles.InstanceRow> rows = results.stream()
                .map(each -> new CsvFiles.InstanceRow(
                        each.name(), "", null, each.bestKnown(), each.scale().maximized()))
                .toList();
        List<String> leftOut = report.write(study, contents, origin(results, algorithms), rows);
        return new Summary(
                study,
                contents,
                Stream.concat(contents.notes().stream(), leftOut.stream()).toList(),
                new LinkedHashMap<>(),
                0,
                0);
    }

    private Origin origin(List<InstanceResults> results, List<String> algorithms) {
        long count = results.stream()
                .flatMap(instance -> instance.cells().stream())
                .mapToLong(List::size)
                .sum();
        return new Origin(
                Numbers.count(results.size(), "instance") + " × "
                        + Numbers.count(algorithms.size(), "algorithm") + " · "
                        + Numbers.count(count, "run") + ", made by another tool",
                List.of(),
                "Sources",
                String.join("\n", read.readings()),
                new LinkedHashMap<>(Map.of("obbo", Environment.productVersion())),
                results.stream().anyMatch(instance -> Axis.of(instance) == Axis.GENERATION)
                        ? Axis.GENERATION
                        : Axis.EVALUATION,
                List.of(),
                List.of());
    }

    /** Lists the runs as they were understood, in the columns of a grid's runs.csv. */
    private static void writeRuns(Path out, List<String> algorithms, List<InstanceResults> results) {
        Csv.write(out.resolve("runs.csv"), CsvFiles.RUNS, csv -> {
            for (InstanceResults instance : results) {
                for (int i = 0; i < algorithms.size(); i++) {
                    int number = 0;
                    for (Observation run : instance.cells().get(i)) {
                        String seed = Objects.requireNonNullElse(run.seed(), "");
                        csv.raw("")
                                .text(instance.name())
                                .text(algorithms.get(i))
                                .text(algorithms.get(i));
                        csv.raw("").whole(++number).raw(seed.matches("-\\d+") ? seed : Csv.field(seed));
                        csv.exact(run.value()).raw(Objects.toString(run.evaluations(), ""));
                        csv.raw(",,").endRow();
                    }
                }
            }
        });
    }
}
