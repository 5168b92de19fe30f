package obbo.internal.report.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.report.stats.RoundOff;
import obbo.internal.report.stats.Sample;
import obbo.internal.report.stats.TwoSamples;

/**
 * The runs that a comparison takes from two cells. Paired runs stand at the same index.
 *
 * @param fewest the fewest evaluations of any run in the two cells
 */
record Pairing(List<Observation> runs, List<Observation> others, boolean paired, long fewest) {
    /** Pairs by seed if that finds a partner for more than half of the smaller cell, and otherwise takes all runs. */
    static Pairing of(List<Observation> runs, List<Observation> others) {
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
        long fewest = Stream.concat(runs.stream(), others.stream())
                .mapToLong(Pairing::spent)
                .min()
                .orElse(0);
        return 2 * own.size() > Math.min(runs.size(), others.size())
                ? new Pairing(own, partners, true, fewest)
                : new Pairing(runs, others, false, fewest);
    }

    /** Tells whether both bases take the same values. */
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
    Optional<TwoSamples> samples(Basis basis, Scale scale) {
        double[] own = values(runs, basis);
        double[] other = values(others, basis);
        if (DoubleStream.concat(Arrays.stream(own), Arrays.stream(other)).anyMatch(Double::isInfinite)) {
            return Optional.empty();
        }
        DoubleUnaryOperator tied = RoundOff.tiesAmong(DoubleStream.concat(Arrays.stream(own), Arrays.stream(other)));
        Arrays.setAll(own, i -> scale.compared(tied.applyAsDouble(own[i])));
        Arrays.setAll(other, i -> scale.compared(tied.applyAsDouble(other[i])));
        return Optional.of(paired ? TwoSamples.paired(own, other) : TwoSamples.unpaired(own, other));
    }

    private double[] values(List<Observation> side, Basis basis) {
        return IntStream.range(0, side.size())
                .mapToDouble(i ->
                        basis == Basis.FINAL ? side.get(i).value() : side.get(i).atEvaluation(limit(i)))
                .toArray();
    }

    /** Returns the evaluations at which runs are equal: the fewer of a pair's, or without pairs the fewest of all. */
    private long limit(int index) {
        return paired ? Math.min(spent(runs.get(index)), spent(others.get(index))) : fewest;
    }

    private static long spent(Observation run) {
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
