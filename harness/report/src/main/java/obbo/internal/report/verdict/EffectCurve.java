package obbo.internal.report.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.stats.Contrast;
import obbo.internal.report.stats.Effect;
import obbo.internal.report.stats.Holm;
import obbo.internal.report.stats.TwoSamples;

/** One comparison's effect along the budget, which shows when a variant is ahead. It takes the instances one at a time. */
public final class EffectCurve {
    /** The shares of the evaluations at which the effect is measured. They lie closer at the start, where most happens. */
    private static final double[] SHARES = DoubleStream.concat(
                    DoubleStream.of(0.005, 0.01, 0.02, 0.035),
                    IntStream.rangeClosed(1, 20).mapToDouble(i -> i / 20.0))
            .toArray();

    /** The effect as a loss, with the half-width of a plain 95% interval, which is NaN if there is none. */
    public record Point(double share, double mean, double halfWidth) {}

    private final Comparison comparison;
    private final List<List<Contrast>> contrasts =
            Stream.<List<Contrast>>generate(ArrayList::new).limit(SHARES.length).toList();
    private int instances;

    public EffectCurve(Comparison comparison) {
        this.comparison = comparison;
    }

    public Comparison comparison() {
        return comparison;
    }

    public void add(InstanceResults all, Design design) {
        InstanceResults results = design.counted(all, stopping -> stopping.runsOf(comparison));
        List<Observation> runs = results.cells().get(design.names().indexOf(comparison.variant()));
        List<Observation> others = results.cells().get(design.names().indexOf(comparison.reference()));
        if (runs.isEmpty() || others.isEmpty()) {
            return;
        }
        instances++;
        Pairing pairing = Pairing.of(runs, others, results);
        for (int i = 0; i < SHARES.length; i++) {
            pairing.samplesAt(SHARES[i])
                    .map(TwoSamples::contrast)
                    .map(contrast -> results.scale().higherIsBetter() ? contrast.mirrored() : contrast)
                    .ifPresent(contrasts.get(i)::add);
        }
    }

    /** Returns the points at which every instance has values, so that all are about the same instances. */
    public List<Point> points() {
        return IntStream.range(0, SHARES.length)
                .filter(i -> instances > 0 && contrasts.get(i).size() == instances)
                .mapToObj(i -> {
                    Effect effect = Effect.of(contrasts.get(i));
                    return new Point(SHARES[i], effect.mean(), effect.halfWidth(Holm.LEVEL));
                })
                .toList();
    }
}
