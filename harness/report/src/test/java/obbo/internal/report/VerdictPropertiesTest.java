package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import obbo.internal.problems.instance.PlainFamily;
import obbo.internal.report.analysis.Conclusion;
import obbo.internal.report.analysis.EffectText;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.Observation;
import obbo.internal.report.results.Scale;
import obbo.internal.report.verdict.Answer;
import obbo.internal.report.verdict.Significance;
import obbo.internal.report.verdict.Verdict;
import org.junit.jupiter.api.Test;

/** What holds for every verdict, on seeded random studies with ties, zeros, negative values, gaps and lone runs. */
class VerdictPropertiesTest {
    private static final int STUDIES = Boolean.getBoolean("thorough") ? 3000 : 300;
    private static final Scale COSTS = Scale.plain(PlainFamily.values(false));
    private static final Pattern PLUS_MINUS = Pattern.compile("([-+]?[\\d.]+)% ±([\\d.]+)");

    private static List<List<List<Observation>>> randomStudy(int seed, int variants) {
        SplittableRandom random = new SplittableRandom(seed);
        int kind = random.nextInt(5);
        int runs = new int[] {1, 2, 3, 6, 12, 30}[random.nextInt(6)];
        boolean paired = random.nextBoolean();
        double noise = Math.pow(10, random.nextDouble(-3, 0.5));
        double[] shifts = random.doubles(variants, -2 * noise, 2 * noise)
                .map(shift -> random.nextBoolean() ? shift : 0)
                .toArray();
        List<List<List<Observation>>> instances = new ArrayList<>();
        for (int instance = random.nextInt(12); instance >= 0; instance--) {
            List<List<Observation>> cells = new ArrayList<>();
            for (double shift : shifts) {
                int count = instance > 0 && random.nextInt(10) == 0 ? random.nextInt(runs) : runs;
                double[] values = DoubleStream.generate(() -> shift + noise * random.nextGaussian())
                        .map(draw -> switch (kind) {
                            case 0 -> 1000 * Math.exp(draw);
                            case 1 -> Math.rint(8 + 3 * draw);
                            case 2 -> draw - 0.5;
                            case 3 -> Math.exp(20 * draw);
                            default -> Math.max(0, draw);
                        })
                        .limit(count)
                        .toArray();
                cells.add(paired ? Studies.seeded(values) : Studies.unseeded(values));
            }
            instances.add(cells);
        }
        return instances;
    }

    /** With one noisy instance among quiet ones, a fourth run would leave Student's interval as likely as not to hold 0. */
    @Test
    void theAdvisedRunsAllowForAnInstanceThatHasAllTheVariance() {
        List<Observation> ones = Studies.seeded(1, 1, 1);
        List<List<List<Observation>>> instances =
                new ArrayList<>(Collections.nCopies(7, List.of(ones, Studies.seeded(1.001, 1.002, 1.003))));
        instances.add(List.of(ones, Studies.seeded(Math.exp(1), Math.exp(4), Math.exp(5.2))));

        Verdict verdict = Studies.of("a", COSTS, instances).verdicts().getFirst();
        assertThat(verdict.answer()).isEqualTo(Answer.UNCLEAR);
        assertThat(verdict.runsToSettle()).isEqualTo(6);
    }

    private static Answer mirrored(Answer answer) {
        return answer == Answer.BETTER ? Answer.WORSE : answer == Answer.WORSE ? Answer.BETTER : answer;
    }

    @Test
    void swappingTheSidesOrTheDirectionMirrorsEveryVerdict() {
        Set<Answer> met = EnumSet.noneOf(Answer.class);
        for (int seed = 0; seed < STUDIES; seed++) {
            List<List<List<Observation>>> instances = randomStudy(seed, 2);
            Verdict one = Studies.of("a", COSTS, instances).verdicts().getFirst();
            met.add(one.answer());
            for (Study study : List.of(
                    Studies.of("b", COSTS, instances),
                    Studies.of("a", Scale.plain(PlainFamily.values(true)), instances))) {
                Verdict other = study.verdicts().getFirst();
                assertThat(other.answer()).as("seed %d", seed).isEqualTo(mirrored(one.answer()));
                assertThat(other.effect().mean() + one.effect().mean())
                        .as("seed %d", seed)
                        .isZero();
                assertThat(other.halfWidth()).as("seed %d", seed).isCloseTo(one.halfWidth(), within(1e-9));
                assertThat(other.across().pHolm())
                        .as("seed %d", seed)
                        .isEqualTo(one.across().pHolm());
                assertThat(other.count(Significance.WORSE))
                        .as("seed %d", seed)
                        .isEqualTo(one.count(Significance.BETTER));
            }
        }
        assertThat(met).containsExactly(Answer.values());
    }

    @Test
    void theOrderOfRunsAndInstancesChangesNothing() {
        for (int seed = 0; seed < STUDIES; seed++) {
            List<List<List<Observation>>> instances = randomStudy(seed, 3);
            SplittableRandom random = new SplittableRandom(seed);
            List<List<List<Observation>>> shuffled = shuffled(
                    instances.stream()
                            .map(cells -> cells.stream()
                                    .map(runs -> shuffled(runs, random))
                                    .toList())
                            .toList(),
                    random);
            assertThat(figures(Studies.of("a", COSTS, shuffled)))
                    .as("seed %d", seed)
                    .isEqualTo(figures(Studies.of("a", COSTS, instances)));
        }
    }

    private static <T> List<T> shuffled(List<T> items, SplittableRandom random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static List<Object> figures(Study study) {
        return study.verdicts().stream()
                .<Object>map(verdict -> List.of(
                        verdict.answer(),
                        verdict.effect(),
                        verdict.halfWidth(),
                        verdict.runsToSettle(),
                        verdict.across(),
                        verdict.tests().stream()
                                .map(test -> test.on().figures() + " " + test.pHolm())
                                .sorted()
                                .toList()))
                .toList();
    }

    @Test
    void noWordContradictsItsNumber() {
        for (int seed = 0; seed < STUDIES; seed++) {
            boolean maximized = seed % 3 == 0;
            Study study = Studies.of(
                    "a", maximized ? Scale.plain(PlainFamily.values(true)) : COSTS, randomStudy(seed, 2 + seed % 2));
            for (Verdict verdict : study.verdicts()) {
                String text = EffectText.of(verdict, study);
                String label = "seed " + seed + ": " + verdict.answer() + " " + text;
                assertThat(text).as(label).doesNotContain("NaN", "Infinity");
                assertThat(text)
                        .as(label)
                        .doesNotContainPattern(verdict.hasRatios() ? "[-+]([2-9]\\d\\d|\\d{4,})%" : "times|×");
                if (verdict.answer().differs()) {
                    checkDirection(text, verdict.answer() == Answer.BETTER != maximized, label);
                }
                Matcher figures = PLUS_MINUS.matcher(text);
                if (figures.matches() && verdict.answer() != Answer.UNCLEAR) {
                    double size = Math.abs(Double.parseDouble(figures.group(1)));
                    double reach = Double.parseDouble(figures.group(2));
                    assertThat(verdict.answer() == Answer.SAME ? size + reach <= 1 + 1e-9 : size > reach)
                            .as(label)
                            .isTrue();
                }
            }
            if (study.verdicts().size() == 1) {
                Answer answer = study.verdicts().getFirst().answer();
                String conclusion = Conclusion.of(study);
                assertThat(conclusion.contains(study.words().better()))
                        .as(conclusion)
                        .isEqualTo(answer == Answer.BETTER);
                assertThat(conclusion.contains(study.words().worse()))
                        .as(conclusion)
                        .isEqualTo(answer == Answer.WORSE);
            }
        }
    }

    /** The effect and both ends of its interval must read as lower, or all as higher. */
    private static void checkDirection(String text, boolean lower, String label) {
        assertThat(text).as(label).containsPattern(lower ? "^-|lower" : "^\\+|higher");
        assertThat(text).as(label).doesNotContainPattern(lower ? "(?<!e)\\+|higher" : "(?<!e)-|lower");
        assertThat(text).as(label).doesNotContainPattern("\\(1(\\.0*)? to|\\(0|[( ]0%");
    }
}
