package obbo.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.experiment.plan.Role;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.problems.instance.PlainFamily;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.report.verdict.Verdict;

/** Makes studies straight from values, with no result folder. The variants are a, b, c and so on. */
final class Studies {
    private Studies() {}

    static List<Observation> seeded(double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Observation(values[i], "s" + i, null, null, null))
                .toList();
    }

    static List<Observation> unseeded(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> new Observation(value, null, null, null, null))
                .toList();
    }

    /** Takes for each instance the cells of all variants. */
    static Study of(String baseline, Scale scale, List<List<List<Observation>>> instances) {
        List<VariantProfile> variants = IntStream.range(0, instances.getFirst().size())
                .mapToObj(i -> VariantProfile.named(Character.toString('a' + i)))
                .toList();
        Study.Builder builder = new Study.Builder(design(variants, baseline, List.of(Basis.FINAL)));
        for (int i = 0; i < instances.size(); i++) {
            builder.add(new InstanceResults("i" + i, null, scale, instances.get(i)));
        }
        return builder.build();
    }

    /** Returns the verdict on b against a, for costs. */
    static Verdict verdict(List<List<List<Observation>>> instances) {
        return of("a", Scale.plain(PlainFamily.values(false)), instances)
                .verdicts()
                .getFirst();
    }

    /** Compares each variant with the baseline, its twin and its control. */
    static Design design(List<VariantProfile> variants, String baseline, List<Basis> bases) {
        List<Comparison> comparisons = new ArrayList<>();
        for (VariantProfile variant : variants) {
            comparisons.addAll(Comparison.withBaseline(List.of(variant.name()), baseline));
            if (variant.twin() != null) {
                comparisons.add(new Comparison(variant.name(), variant.twin(), Role.TWIN));
            }
            if (variant.control() != null) {
                comparisons.add(new Comparison(variant.name(), variant.control(), Role.CONTROL));
            }
        }
        return new Design("test", variants, baseline, comparisons, bases, Tolerances.DEFAULT, null, Basis.FINAL, null);
    }
}
