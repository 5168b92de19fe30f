package obbo.internal.report.verdict;

import java.util.Objects;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.search.run.Curve;

/** A run's best value so far, averaged over a span of evaluations. */
final class CurveArea {
    private CurveArea() {}

    /** Returns the first evaluation at which a run that has a curve has a value. */
    static long start(Observation run) {
        return curve(run).evaluations()[0];
    }

    /** A curve is monotonic, so its two ends tell. */
    static boolean isPositive(Observation run, long from, Scale scale) {
        return scale.compared(run.value()) > 0 && scale.compared(run.atEvaluation(from)) > 0;
    }

    /**
     * Returns the mean over the evaluations from one to another, both included. With geometric means, the logarithm of two runs'
     * ratio is the mean of the logarithms of their ratios.
     */
    static double mean(Observation run, long from, long to, Scale scale, boolean geometric) {
        long[] steps = curve(run).evaluations();
        double[] values = curve(run).costs();
        double sum = 0;
        for (int i = 0; i < steps.length; i++) {
            long length = (i + 1 < steps.length ? Math.min(steps[i + 1], to + 1) : to + 1) - Math.max(steps[i], from);
            if (length > 0) {
                double value = scale.compared(values[i]);
                sum += (double) length / (double) (to + 1 - from) * (geometric ? StrictMath.log(value) : value);
            }
        }
        return geometric ? StrictMath.exp(sum) : sum;
    }

    private static Curve curve(Observation run) {
        return Objects.requireNonNull(run.curve());
    }
}
