package obbo.internal.report.imported;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import obbo.api.problem.BadInputException;
import obbo.api.problem.BestKnown;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.experiment.plan.Json;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.experiment.store.Format;
import obbo.internal.problems.instance.PlainFamily;
import obbo.internal.problems.util.Invocation;
import obbo.internal.problems.util.WholeFiles;
import obbo.internal.report.analysis.Standings;
import obbo.internal.report.paper.Material;
import obbo.internal.report.paper.Paper;
import obbo.internal.report.paper.PaperOptions;
import obbo.internal.report.paper.Provenance;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.report.results.VariantProfile;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamWriteFeature;

/**
 * What {@code analyze} understood of its files. Its folder keeps this, so that an export needs neither the files nor the options.
 *
 * @param margin as stated, as is the precision
 */
public record StoredAnalysis(
        int format,
        String name,
        List<String> algorithms,
        String baseline,
        @Nullable Double margin,
        @Nullable Double precision,
        boolean byCurve,
        List<Subject> instances) {
    private static final String FILE = "analysis.json.gz";
    private static final Pattern DIMENSION = Pattern.compile("(?i)[-_ ]d(\\d{1,6})$");

    /**
     * An instance, with an entry for each algorithm in its lists.
     *
     * @param errors whether it is judged by the errors from its best known value, if no run beats that
     */
    record Subject(
            String name,
            @Nullable BestKnown bestKnown,
            boolean maximized,
            boolean errors,
            List<List<Observation>> runs,
            List<List<InstanceResults.FailedRun>> failures) {}

    static StoredAnalysis of(
            String name, List<String> algorithms, List<InstanceResults> results, ImportOptions options) {
        Tolerances tolerances = options.tolerances();
        return new StoredAnalysis(
                Format.CURRENT,
                name,
                algorithms,
                Objects.requireNonNullElse(options.baseline(), algorithms.getFirst()),
                tolerances.margin(),
                tolerances.precision(),
                options.byCurve(),
                results.stream()
                        .map(each -> new Subject(
                                each.name(),
                                each.bestKnown(),
                                each.scale().maximized(),
                                each.scale().errors() || each.scale().beaten(),
                                each.cells(),
                                each.failures()))
                        .toList());
    }

    public static StoredAnalysis in(Path folder) {
        Path file = folder.resolve(FILE);
        try (InputStream in = new GZIPInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            StoredAnalysis stored = Json.MAPPER.readValue(in, StoredAnalysis.class);
            Format.check(stored.format, file);
            return stored;
        } catch (IOException | JacksonException e) {
            throw new BadInputException(
                    file + " is " + (Files.exists(file) ? "damaged" : "missing") + "; make the folder again with '"
                            + Invocation.of("analyze") + "'",
                    e);
        }
    }

    void write(Path folder) {
        WholeFiles.write(folder.resolve(FILE), out -> {
            GZIPOutputStream packed = new GZIPOutputStream(out, 1 << 16);
            Json.MAPPER.writer().without(StreamWriteFeature.AUTO_CLOSE_TARGET).writeValue(packed, this);
            packed.finish();
        });
    }

    private Tolerances tolerances() {
        return new Tolerances(margin, precision);
    }

    private List<InstanceResults> results() {
        return instances.stream()
                .map(each -> {
                    Scale scale = Scale.plain(PlainFamily.values(each.maximized));
                    BestKnown known = each.bestKnown;
                    return new InstanceResults(
                            each.name,
                            known,
                            each.errors && known != null
                                    ? scale.orErrors(known.value(), tolerances().smallestError(), each.runs)
                                    : scale,
                            each.runs,
                            each.failures,
                            null,
                            0);
                })
                .toList();
    }

    Design design() {
        boolean curves = instances.stream()
                .flatMap(instance -> instance.runs.stream())
                .flatMap(List::stream)
                .anyMatch(run -> run.curve() != null && run.evaluations() != null);
        if (byCurve && !curves) {
            throw new BadInputException(
                    "the files hold no curves by evaluations, so only the runs' ends can be judged; leave out --judge curve");
        }
        return Standings.withPairs(
                new Design(
                        name,
                        algorithms.stream().map(VariantProfile::named).toList(),
                        baseline,
                        Comparison.withBaseline(algorithms, baseline),
                        curves ? List.of(Basis.FINAL, Basis.CURVE) : List.of(Basis.FINAL),
                        tolerances(),
                        null,
                        byCurve ? Basis.CURVE : Basis.FINAL,
                        null),
                results()::forEach);
    }

    public Paper.Written writePaper(PaperOptions options, Path to, Consumer<String> notes) {
        Material material = new Material(design(), options, null);
        for (InstanceResults instance : results()) {
            Matcher dimension = DIMENSION.matcher(instance.name());
            material.add(instance, dimension.find() ? Integer.valueOf(dimension.group(1)) : null);
        }
        notes.accept(
                "the files do not say how the runs were made, so add their budget, settings and references to paper.tex");
        return Paper.write(material, Provenance.unknown(), to, notes);
    }
}
