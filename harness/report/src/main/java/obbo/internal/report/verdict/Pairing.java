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
import java.util.function.ToLongBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.report.stats.RoundOff;
import obbo.internal.report.stats.Sample;
import obbo.internal.report.stats.Signs;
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

    /** The values to compare, and how their pairs came out. */
    record Compared(TwoSamples samples, Contest contest) {}

    /**
     * Returns the values to compare, or nothing if a run had none yet. To drop just that pair would keep only the runs that
     * were quick to hand in a solution. With constraints, such a run is infeasible instead.
     */
    Optional<Compared> on(Basis basis) {
        return switch (basis) {
            case FINAL -> compared((run, index) -> run.value());
            case EQUAL_EVALUATIONS -> compared((run, index) -> run.atEvaluation(limit(index)));
            case CURVE -> hasCurves() ? areas() : Optional.empty();
            case TO_TARGET ->
                compared((run, index) -> (double) (on.succeeded(run) ? spent(run) : budget), value -> value, false);
        };
    }

    /** Returns the values once a share of the curves' length is spent, if all runs have one by then. */
    Optional<TwoSamples> samplesAt(double share) {
        return Optional.of(this)
                .filter(Pairing::hasCurves)
                .flatMap(own ->
                        compared((run, index) -> run.atEvaluation((long) Math.ceil(share * (double) end(index)))))
                .filter(found -> !found.contest().hasInfeasible())
                .map(Compared::samples);
    }

    /** What is compared of a run that stands at an index. */
    private interface Figure {
        double of(Observation run, int index);
    }

    private Optional<Compared> compared(Figure figure) {
        return compared(figure, on.scale()::compared, on.scale().higherIsBetter());
    }

    private Optional<Compared> compared(Figure figure, DoubleUnaryOperator scale, boolean higherIsBetter) {
        double[] all = figures(figure).toArray();
        double[] lacking = Arrays.stream(all)
                .map(value -> Double.isInfinite(value) ? 1 : 0)
                .toArray();
        if (!on.scale().constrained() && Arrays.stream(all).anyMatch(Double::isInfinite)) {
            return Optional.empty();
        }
        DoubleUnaryOperator tied = RoundOff.tiesAmong(Arrays.stream(all).filter(Double::isFinite));
        Arrays.setAll(all, i -> lacking[i] > 0 ? all[i] : scale.applyAsDouble(tied.applyAsDouble(all[i])));
        putInfeasibleLast(all, higherIsBetter ? -1 : 1);
        TwoSamples samples =
                paired ? TwoSamples.paired(own(all), other(all)) : TwoSamples.unpaired(own(all), other(all));
        // Runs that are no true pairs are matched by their order, which nothing else may depend on.
        Signs signs = paired || on.scale().constrained() ? samples.signs() : new Signs(0, 0);
        return Optional.of(new Compared(
                samples,
                new Contest(
                        samples.size(),
                        higherIsBetter ? signs.mirrored() : signs,
                        Signs.of(own(lacking), other(lacking)),
                        (int) Arrays.stream(own(lacking)).sum(),
                        (int) Arrays.stream(other(lacking)).sum())));
    }

    /** Gives the runs that have no value one just beyond the worst of both sides, in the order of their last violations. */
    private void putInfeasibleLast(double[] values, int worse) {
        if (Arrays.stream(values).allMatch(Double::isFinite)) {
            return;
        }
        double worst = worse
                * Arrays.stream(values)
                        .filter(Double::isFinite)
                        .map(value -> worse * value)
                        .max()
                        .orElse(worse);
        double[] violations = figures((run, index) -> run.violation()).toArray();
        double[] sorted = Arrays.stream(violations).sorted().distinct().toArray();
        double hair = WorstCase.HAIR * (worst == 0 ? 1 : Math.abs(worst));
        Arrays.setAll(
                values,
                i -> Double.isFinite(values[i])
                        ? values[i]
                        : worst + worse * hair * (1 + Arrays.binarySearch(sorted, violations[i])));
    }

    private double[] own(double[] all) {
        return Arrays.copyOf(all, runs.size());
    }

    private double[] other(double[] all) {
        return Arrays.copyOfRange(all, runs.size(), all.length);
    }

    private DoubleStream figures(Figure figure) {
        return Stream.of(runs, others)
                .flatMapToDouble(side -> IntStream.range(0, side.size()).mapToDouble(i -> figure.of(side.get(i), i)));
    }

    private boolean hasCurves() {
        return Stream.concat(runs.stream(), others.stream())
                .allMatch(run -> run.curve() != null && run.evaluations() != null);
    }

    /** An area begins once both runs of a pair have a value, or without pairs once all have. A run that gets none in time is passed over. */
    private Optional<Compared> areas() {
        ToLongBiFunction<Stream<Observation>, Integer> latest = (some, i) -> some.mapToLong(CurveArea::start)
                .filter(first -> first <= end(i))
                .max()
                .orElse(1);
        long ofAll = latest.applyAsLong(Stream.concat(runs.stream(), others.stream()), 0);
        IntToLongFunction start = i -> paired ? latest.applyAsLong(Stream.of(runs.get(i), others.get(i)), i) : ofAll;
        Scale scale = on.scale();
        boolean geometric = figures((run, i) -> CurveArea.isPositive(run, start.applyAsLong(i), scale) ? 1 : 0)
                .allMatch(positive -> positive > 0);
        return compared(
                (run, i) -> CurveArea.start(run) > end(i)
                        ? Double.POSITIVE_INFINITY
                        : CurveArea.mean(run, start.applyAsLong(i), end(i), scale, geometric),
                value -> value,
                scale.higherIsBetter());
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
