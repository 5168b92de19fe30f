package obbo.internal.report.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.internal.problems.instance.PlainFamily;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.report.stats.Contrast;
import obbo.internal.report.stats.Effect;
import obbo.internal.report.stats.Holm;
import obbo.internal.report.stats.Sample;
import obbo.internal.report.stats.TwoSamples;
import obbo.internal.report.verdict.Answer;
import obbo.internal.report.verdict.WorstCase;

/**
 * How much higher a variant's errors are once the optimum is moved off the centre of the box. This is Kudela's test
 * (2022), with an interval: the geometric mean over the functions of the ratio of shifted to unshifted errors.
 */
public record CentreBias(String variant, List<OnFunction> functions, int looks) {
    public static final String BIASED = "biased";
    static final String UNBIASED = "unbiased";

    /** A shift alone changes errors a little, as it takes the optimum farther from a random point. */
    public static final int THRESHOLD = 10;

    /** One function's geometric mean errors, and their contrast. */
    public record OnFunction(
            String name, double shifted, double unshifted, Contrast contrast, Map<WorstCase, Contrast> worstCases) {

        /** Returns nothing if a side has no runs. The two are different instances, so their runs are not paired. */
        public static Optional<OnFunction> of(String name, Errors shifted, Errors unshifted) {
            if (shifted.runs().isEmpty() || unshifted.runs().isEmpty()) {
                return Optional.empty();
            }
            Map<WorstCase, Contrast> worstCases = new EnumMap<>(WorstCase.class);
            for (WorstCase worstCase : WorstCase.values()) {
                worstCases.put(
                        worstCase,
                        contrast(shifted.filled(worstCase, unshifted), unshifted.filled(worstCase, shifted)));
            }
            return Optional.of(new OnFunction(
                    name,
                    new Sample(values(shifted.runs())).geometricMean(),
                    new Sample(values(unshifted.runs())).geometricMean(),
                    contrast(shifted.runs(), unshifted.runs()),
                    worstCases));
        }

        private static Contrast contrast(List<Observation> shifted, List<Observation> unshifted) {
            return TwoSamples.unpaired(values(shifted), values(unshifted)).contrast();
        }

        private static double[] values(List<Observation> runs) {
            return runs.stream().mapToDouble(Observation::value).toArray();
        }
    }

    /** One variant's runs on one instance, with their errors as values, raised to the precision. */
    public record Errors(List<Observation> runs, List<InstanceResults.FailedRun> failures) {
        public static Errors of(InstanceResults results, int variant) {
            return new Errors(
                    results.cells().get(variant).stream()
                            .map(run -> new Observation(results.scale().compared(run.value()), null, null, null, null))
                            .toList(),
                    results.failures().get(variant));
        }

        private List<Observation> filled(WorstCase worstCase, Errors other) {
            return worstCase.fill(runs, failures, other.runs, Scale.plain(PlainFamily.values(false)));
        }
    }

    public Effect effect() {
        return Effect.of(functions.stream().map(OnFunction::contrast).toList());
    }

    /** Returns NaN if a function has a single run. */
    double halfWidth() {
        return effect().halfWidth(Holm.LEVEL / looks);
    }

    String word() {
        return undoneByFailures() ? Answer.UNCLEAR.key() : word(effect());
    }

    /** Tells whether more runs could settle it. */
    public boolean isOpen() {
        return word(effect()).equals(Answer.UNCLEAR.key());
    }

    boolean undoneByFailures() {
        String observed = word(effect());
        return !observed.equals(Answer.UNCLEAR.key())
                && Stream.of(WorstCase.values())
                        .map(worstCase -> Effect.of(functions.stream()
                                .map(function -> Objects.requireNonNull(
                                        function.worstCases().get(worstCase)))
                                .toList()))
                        .anyMatch(effect -> !word(effect).equals(observed));
    }

    private String word(Effect effect) {
        double excess = effect.mean() - StrictMath.log(THRESHOLD);
        return Math.abs(excess) > effect.halfWidth(Holm.LEVEL / looks)
                ? (excess > 0 ? BIASED : UNBIASED)
                : Answer.UNCLEAR.key();
    }
}
