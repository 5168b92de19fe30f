package obbo.internal.cli;

import obbo.internal.experiment.grid.Grid;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.report.results.Basis;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is judged, and how small a difference or an error must be not to count. The flags are spelt as a grid's keys are. */
final class ToleranceOptions {
    @Option(
            names = "--margin",
            paramLabel = "SHARE",
            order = 27,
            description = "Differences within this share are the same; default 0.01, or 0.1 for errors.")
    private @Nullable String margin;

    @Option(
            names = "--precision",
            paramLabel = "X",
            order = 28,
            description = "Errors below X count as X; default 1e-8.")
    private @Nullable String precision;

    @Option(
            names = "--judge",
            paramLabel = "BASIS",
            order = 28,
            description = "Lead with the runs' ends (final) or the whole runs (curve).")
    private @Nullable String judge;

    boolean byCurve() {
        return judge != null && Grid.JUDGE.canonical(judge).equals(Basis.CURVE.key());
    }

    void applyTo(Grid grid) {
        grid.setByFlag(Grid.JUDGE.name(), judge);
        grid.setByFlag(Tolerances.MARGIN.name(), margin);
        grid.setByFlag(Tolerances.PRECISION.name(), precision);
    }

    Tolerances tolerances() {
        return new Tolerances(
                margin == null ? null : Double.valueOf(Tolerances.MARGIN.canonical(margin)),
                precision == null ? null : Double.valueOf(Tolerances.PRECISION.canonical(precision)));
    }
}
