package obbo.internal.report.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.report.results.Basis;
import obbo.internal.report.stats.Holm;

/** Holm's correction, applied to each family of a list of tests. */
final class TestFamilies {
    private TestFamilies() {}

    /** Makes a result from a test, its adjusted p-value and the size of its family. */
    interface Adjusted<T, R> {
        R of(T test, double pHolm, int family);
    }

    /** A family is a role and a basis. By the reference's name, each of ten controls would be a family of its own. */
    static Object key(Comparison comparison, Basis basis) {
        return List.of(comparison.role(), basis);
    }

    /** Returns the results in the order of the tests. Those with equal keys are a family. */
    static <T, R> List<R> adjust(List<T> tests, Function<T, Object> key, ToDoubleFunction<T> p, Adjusted<T, R> result) {
        double[] adjusted = new double[tests.size()];
        int[] sizes = new int[tests.size()];
        for (List<Integer> family :
                group(IntStream.range(0, tests.size()).boxed().toList(), i -> key.apply(tests.get(i)))) {
            double[] own =
                    Holm.adjust(family.stream().map(tests::get).mapToDouble(p).toArray());
            for (int i = 0; i < own.length; i++) {
                adjusted[family.get(i)] = own[i];
                sizes[family.get(i)] = own.length;
            }
        }
        return IntStream.range(0, tests.size())
                .mapToObj(i -> result.of(tests.get(i), adjusted[i], sizes[i]))
                .toList();
    }

    /** Groups items in the order in which their keys first appear. */
    static <T> List<List<T>> group(List<T> items, Function<T, Object> key) {
        return new ArrayList<>(items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
