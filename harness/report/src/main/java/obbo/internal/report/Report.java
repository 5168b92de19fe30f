package obbo.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import obbo.internal.problems.util.WholeFiles;
import obbo.internal.report.analysis.Axis;
import obbo.internal.report.analysis.Band;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.page.Origin;
import obbo.internal.report.page.Page;
import obbo.internal.report.page.RunDetails;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.table.Contents;
import obbo.internal.report.table.Latex;
import obbo.internal.report.table.Markdown;
import org.jspecify.annotations.Nullable;

/** The files that every report has. It takes the instances one at a time, and writes each file whole or not at all. */
public final class Report {

    private final Path root;
    private final Design design;
    private final Study.Builder builder;
    private final Page page;

    public Report(Path root, Design design, Page page) {
        this.root = root;
        this.design = design;
        this.builder = new Study.Builder(design);
        this.page = page;
    }

    /** Where a source puts its instances. */
    public interface Sink {
        /** Takes an instance, with the details that only obbo's own runs have. */
        void accept(InstanceResults results, @Nullable RunDetails details);
    }

    /** Has a source hand over its instances, and returns what they show. */
    public Study read(Consumer<Sink> source) {
        CsvFiles.writeCurves(
                root,
                csv -> source.accept((results, details) -> {
                    List<Band> byGeneration = Band.of(Axis.GENERATION, results);
                    List<Band> byEvaluation = Band.of(Axis.EVALUATION, results);
                    for (int i = 0; i < design.variants().size(); i++) {
                        String variant = design.variants().get(i).name();
                        CsvFiles.addCurve(csv, results.name(), variant, byGeneration.get(i));
                        CsvFiles.addCurve(csv, results.name(), variant, byEvaluation.get(i));
                    }
                    builder.add(results);
                    page.add(results, byGeneration, byEvaluation, details);
                }));
        return builder.build();
    }

    /** Writes the files that need all instances, and returns a note on each one that it had to leave out. */
    public List<String> write(Study study, Contents contents, Origin origin, List<CsvFiles.InstanceRow> instances) {
        List<String> notes = new ArrayList<>();
        CsvFiles.writeInstances(root, instances, notes::add);
        CsvFiles.writeSummary(root, study);
        CsvFiles.writeComparisons(root, study);
        CsvFiles.writeVerdicts(root, study, notes::add);
        CsvFiles.writeSuccess(root, study);
        CsvFiles.writeAudit(root, contents.answers());
        WholeFiles.write(root.resolve("summary.md"), Markdown.of(contents));
        WholeFiles.write(root.resolve("tables.tex"), Latex.of(contents));
        page.write(root.resolve("report.html"), study, contents, origin);
        return notes;
    }
}
