package obbo.internal.report.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.store.ResultFolder;
import obbo.internal.experiment.store.Results;
import obbo.internal.experiment.store.Series;
import obbo.internal.report.Csv;
import obbo.internal.search.run.Curve;
import obbo.internal.search.run.Outcome;

/** Writes every run's curve as one CSV file: a row for each stored improvement, and one for the last evaluation. */
public final class RunCurves {
    private static final List<String> COLUMNS = List.of("id", "instance", "variant", "run", "evaluations", "best");

    private RunCurves() {}

    public static void write(Results results, Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder; give --to a file's name");
        }
        if (new ResultFolder(results.root()).owns(file)) {
            throw new BadInputException(file + " belongs to the result folder; give --to another name");
        }
        results.checkAnyFinished();
        Csv.write(file, COLUMNS, csv -> {
            for (PlannedInstance instance : results.plan().instances()) {
                for (Series series : results.read(instance)) {
                    series.runs().forEach(run -> addRun(csv, run.spec(), run.result()));
                }
            }
        });
    }

    private static void addRun(Csv csv, RunSpec spec, Outcome run) {
        String start =
                String.join(",", spec.id(), Csv.field(spec.instance()), Csv.field(spec.variant()), "" + spec.run());
        Curve curve = run.curve().extendedTo(run.evaluations());
        for (int i = 0; i < curve.costs().length; i++) {
            csv.raw(start).whole(curve.evaluations()[i]).exact(curve.costs()[i]).endRow();
        }
    }
}
