package obbo.internal.report.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.report.stats.RoundOff;
import obbo.internal.report.stats.Sample;
import obbo.internal.report.stats.TwoSamples;

/**
 * The runs that a comparison takes from two cells. Paired runs stand at the same index.
 *
 * @param fewest the fewest evaluations of any run in the two cells
 * @param budget the evaluations that a run could spend: what the budget says, or else the most of any run in the two cells
 */
record Pairing(
        List<Observation> runs,
        List<Observation> others,
        boolean paired,
        long fewest,
        long budget,
        InstanceResults on) {
    /** Pairs by seed if that finds a partner for more than half of the smaller cell, and otherwise takes all runs. */
    static Pairing of(List<Observation> runs, List<Observation> others, InstanceResults on) {
        Map<String, Observation> bySeed = new HashMap<>();
        for (Observation other : others) {
            if (other.seed() != null) {
                bySeed.put(other.seed(), other);
            }
        }
        List<Observation> own = new ArrayList<>();
        List<Observation> partners = new ArrayList<>();
        for (Observation run : runs) {
            Observation partner = bySeed.get(run.seed());
            if (partner != null) {
                own.add(run);
                partners.add(partner);
            }
        }
        LongSummaryStatistics spent = Stream.concat(runs.stream(), others.stream())
                .mapToLong(Pairing::spent)
                .summaryStatistics();
        long budget = Math.max(on.allowed(), spent.getMax());
        return 2 * own.size() > Math.min(runs.size(), others.size())
                ? new Pairing(own, partners, true, spent.getMin(), budget, on)
                : new Pairing(runs, others, false, spent.getMin(), budget, on);
    }

    /** Tells whether the runs' ends are at equal evaluations. */
    boolean spentTheSame() {
        return IntStream.range(0, runs.size()).allMatch(i -> spent(runs.get(i)) <= limit(i))
                && IntStream.range(0, others.size()).allMatch(i -> spent(others.get(i)) <= limit(i));
    }

    /** Returns the variant's mean evaluations over the reference's, or NaN if they are not known. */
    double spending() {
        return meanSpent(runs) / meanSpent(others);
    }

    /**
     * Returns the values to compare, or nothing if a run had none yet. To drop just that pair would keep only the runs
     * that were quick to hand in a solution.
     */
    Optional<TwoSamples> samples(Basis basis) {
        return switch (basis) {
            case FINAL -> compared((run, index) -> run.value());
            case EQUAL_EVALUATIONS -> compared((run, index) -> run.atEvaluation(limit(index)));
            case CURVE -> hasCurves() ? areas() : Optional.empty();
            case TO_TARGET ->
                samples((run, index) -> (double) (on.succeeded(run) ? spent(run) : budget), value -> value);
        };
    }

    /** Returns the values once a share of the curves' length is spent. */
    Optional<TwoSamples> samplesAt(double share) {
        return hasCurves()
                ? compared((run, index) -> run.atEvaluation((long) Math.ceil(share * (double) end(index))))
                : Optional.empty();
    }

    /** What is compared of a run that stands at an index. */
    private interface Figure {
        double of(Observation run, int index);
    }

    private Optional<TwoSamples> compared(Figure figure) {
        return samples(figure, on.scale()::compared);
    }

    private Optional<TwoSamples> samples(Figure figure, DoubleUnaryOperator scale) {
        double[] all = figures(figure).toArray();
        if (Arrays.stream(all).anyMatch(Double::isInfinite)) {
            return Optional.empty();
        }
        DoubleUnaryOperator tied = RoundOff.tiesAmong(Arrays.stream(all));
        Arrays.setAll(all, i -> scale.applyAsDouble(tied.applyAsDouble(all[i])));
        double[] own = Arrays.copyOf(all, runs.size());
        double[] other = Arrays.copyOfRange(all, runs.size(), all.length);
        return Optional.of(paired ? TwoSamples.paired(own, other) : TwoSamples.unpaired(own, other));
    }

    private DoubleStream figures(Figure figure) {
        return Stream.of(runs, others)
                .flatMapToDouble(side -> IntStream.range(0, side.size()).mapToDouble(i -> figure.of(side.get(i), i)));
    }

    private boolean hasCurves() {
        return Stream.concat(runs.stream(), others.stream()).allMatch(run -> run.curve() != null);
    }

    private Optional<TwoSamples> areas() {
        long latest = Stream.concat(runs.stream(), others.stream())
                .mapToLong(CurveArea::start)
                .max()
                .orElseThrow();
        IntToLongFunction start =
                i -> paired ? Math.max(CurveArea.start(runs.get(i)), CurveArea.start(others.get(i))) : latest;
        Scale scale = on.scale();
        boolean geometric = figures((run, i) -> CurveArea.isPositive(run, start.applyAsLong(i), scale) ? 1 : 0)
                .allMatch(positive -> positive > 0);
        return samples(
                (run, i) -> start.applyAsLong(i) > end(i)
                        ? Double.POSITIVE_INFINITY
                        : CurveArea.mean(run, start.applyAsLong(i), end(i), scale, geometric),
                value -> value);
    }

    /** Returns where the curves end. A run that has reached the target keeps its value for the rest of the budget. */
    private long end(int index) {
        return paired ? Math.min(length(runs.get(index)), length(others.get(index))) : fewest;
    }

    private long length(Observation run) {
        return on.succeeded(run) ? budget : spent(run);
    }

    /** Returns the evaluations at which runs are equal: the fewer of a pair's, or without pairs the fewest of all. */
    private long limit(int index) {
        return paired ? Math.min(spent(runs.get(index)), spent(others.get(index))) : fewest;
    }

    static long spent(Observation run) {
        return Objects.requireNonNullElse(run.evaluations(), 0L);
    }

    private static double meanSpent(List<Observation> side) {
        return side.stream().allMatch(run -> spent(run) > 0)
                ? new Sample(side.stream()
                                .mapToDouble(run -> (double) spent(run))
                                .toArray())
                        .mean()
                : Double.NaN;
    }
}
