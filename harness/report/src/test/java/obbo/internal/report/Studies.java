package obbo.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import obbo.internal.experiment.plan.Tolerances;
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
        Study.Builder builder = new Study.Builder(
                new Design("test", variants, baseline, List.of(Basis.FINAL), Tolerances.DEFAULT, null, null));
        for (int i = 0; i < instances.size(); i++) {
            builder.add(new InstanceResults("i" + i, null, scale, instances.get(i)));
        }
        return builder.build();
    }

    /** Returns the verdict on b against a, for costs. */
    static Verdict verdict(List<List<List<Observation>>> instances) {
        return of("a", Scale.plain(false, Scale.Words.MINIMIZED), instances)
                .verdicts()
                .getFirst();
    }
}
