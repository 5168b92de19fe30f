package obbo.internal.report.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.Json;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.store.Results;
import obbo.internal.experiment.store.Series;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.util.DistinctNames;
import obbo.internal.problems.util.FileNames;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.WholeFiles;
import obbo.internal.search.run.Curve;
import obbo.internal.search.run.Outcome;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes runs as IOHexperimenter does, for IOHanalyzer. A problem's id is its place in the grid, from 1. */
public final class IohProfiler {
    /** The version of the format, by which readers choose how to parse it. */
    private static final String FORMAT = "0.3.5";

    private IohProfiler() {}

    /**
     * Writes a folder for each variant.
     *
     * @param afterOneEvaluation gives a run's value at that point, if it can, for the runs whose curves start later
     */
    public static void write(Results results, Path to, Function<RunSpec, OptionalDouble> afterOneEvaluation) {
        Plan plan = results.plan();
        DistinctNames names = new DistinctNames();
        List<Path> folders = plan.variants().stream()
                .map(variant -> to.resolve(names.claim(FileNames.safe(variant.name()))))
                .toList();
        Set<Path> indexes = new HashSet<>();
        for (int id = 1; id <= plan.instances().size(); id++) {
            for (Path folder : folders) {
                indexes.add(index(folder, id, plan.instances().get(id - 1)));
            }
        }
        checkNoOtherIndex(to, indexes);
        results.checkAnyFinished();
        for (int id = 1; id <= plan.instances().size(); id++) {
            PlannedInstance instance = plan.instances().get(id - 1);
            List<Series> variants = results.read(instance);
            for (int i = 0; i < variants.size(); i++) {
                if (!variants.get(i).runs().isEmpty()) {
                    write(folders.get(i), id, instance, variants.get(i), afterOneEvaluation);
                }
            }
        }
    }

    private static String stem(int id, PlannedInstance instance) {
        return "f" + id + "_" + FileNames.safe(instance.name());
    }

    private static Path index(Path folder, int id, PlannedInstance instance) {
        return folder.resolve("IOHprofiler_" + stem(id, instance) + ".json");
    }

    /** IOHanalyzer takes every .json and .info file for an index. */
    public static boolean isIndex(Path file) {
        return file.toString().endsWith(".json") || file.toString().endsWith(".info");
    }

    /** Returns the indexes in and below a folder, which may be a link, without the hidden ones. An index stands for itself. */
    public static List<Path> indexesIn(Path place) {
        return filesIn(place, IohProfiler::isIndex);
    }

    public static List<Path> filesIn(Path place, Predicate<Path> wanted) {
        try (Stream<Path> files = Files.walk(place, Limits.FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> wanted.test(file) && Files.isRegularFile(file))
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw WholeFiles.failure("read", place, e);
        } catch (UncheckedIOException e) {
            throw WholeFiles.failure("read", place, Objects.requireNonNull(e.getCause()));
        }
    }

    private static void checkNoOtherIndex(Path to, Set<Path> ours) {
        for (Path index : Files.isDirectory(to) ? indexesIn(to) : List.<Path>of()) {
            if (!ours.contains(index)) {
                throw new BadInputException(
                        index
                                + " is no part of this export, and IOHanalyzer would try to read it; give --to a new or empty folder");
            }
        }
    }

    private static void write(
            Path folder, int id, PlannedInstance instance, Series series, Function<RunSpec, OptionalDouble> first) {
        String data = "data_" + stem(id, instance) + "/IOHprofiler_f" + id + "_DIM" + instance.size() + ".dat";
        String none = instance.objective().maximized() ? "-inf" : "inf";
        WholeFiles.write(folder.resolve(data), stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            for (RunRecord run : series.runs()) {
                out.write("evaluations raw_y\n");
                // IOHinspector finds a run by its line for evaluation 1.
                if (Double.isInfinite(run.result().curve().atEvaluation(1))) {
                    OptionalDouble value = first.apply(run.spec());
                    out.write("1 " + (value.isPresent() ? Numbers.exact(value.getAsDouble()) : none) + "\n");
                }
                if (run.result().violation() > 0) {
                    out.write(Math.max(2, run.result().evaluations()) + " " + none + "\n");
                }
                writeCurve(run.result(), out);
            }
            out.flush();
        });
        ObjectNode index = Json.MAPPER.createObjectNode();
        index.put("version", FORMAT).put("suite", "obbo").put("function_id", id);
        index.put("function_name", instance.name())
                .put("maximization", instance.objective().maximized());
        String settings = series.cell().settings().entrySet().stream()
                .map(Object::toString)
                .collect(Collectors.joining(" "));
        index.putObject("algorithm").put("name", series.cell().variant()).put("info", settings);
        index.putArray("attributes").add("evaluations").add("raw_y");
        ArrayNode runs = index.putArray("scenarios")
                .addObject()
                .put("dimension", instance.size())
                .put("path", data)
                .putArray("runs");
        for (Outcome run : series.outcomes().toList()) {
            long[] improved = run.curve().evaluations();
            ObjectNode best = runs.addObject()
                    .put("instance", 1)
                    .put("evals", run.evaluations())
                    .putObject("best");
            best.put("evals", improved.length == 0 ? run.evaluations() : improved[improved.length - 1])
                    .put("y", improved.length == 0 ? null : Double.valueOf(run.best()))
                    .putArray("x");
        }
        WholeFiles.write(index(folder, id, instance), Json.pretty(index));
    }

    /**
     * Writes a line for each improvement, and one for the last evaluation, which tells readers the run's length. IOHanalyzer
     * cannot read runs of one line, so a run of one evaluation repeats its value at the second.
     */
    private static void writeCurve(Outcome run, Writer out) throws IOException {
        Curve curve = run.curve().extendedTo(Math.max(2, run.evaluations()));
        for (int i = 0; i < curve.costs().length; i++) {
            out.write(curve.evaluations()[i] + " " + Numbers.exact(curve.costs()[i]) + "\n");
        }
    }
}
