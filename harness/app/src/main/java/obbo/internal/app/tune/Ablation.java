package obbo.internal.app.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import obbo.internal.experiment.grid.Tunable;
import obbo.internal.experiment.plan.Role;
import obbo.internal.report.analysis.EffectText;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.Basis;
import obbo.internal.report.verdict.Verdict;

/** Finds which settings mattered: the winner is compared with itself after each of them in turn has gone back to its default. */
public final class Ablation {
    public static final String TUNED = "tuned";

    /**
     * What one of the winner's settings is worth.
     *
     * @param usual its default, as far as obbo knows it
     * @param verdict on the winner with that default, against the winner
     * @param change the verdict's figures
     */
    public record Worth(String setting, String tuned, String usual, Verdict verdict, String change) {}

    private final Candidate winner;
    private final Map<String, Candidate> reverted = new LinkedHashMap<>();

    public Ablation(SettingSpace space, Candidate winner) {
        this.winner = winner;
        Set<Object> seen = new HashSet<>(List.of(winner.identity()));
        for (Tunable tunable : space.tunables()) {
            Map<String, String> values = new TreeMap<>(winner.chosen());
            if (values.remove(tunable.name()) != null) {
                space.usualValue(tunable).ifPresent(value -> values.put(tunable.name(), value));
                space.candidate(values)
                        .filter(other -> seen.add(other.identity()))
                        .ifPresent(other -> reverted.put(tunable.name(), other));
            }
        }
    }

    private static String label(String setting) {
        return "default " + setting;
    }

    /** Returns the variants to run by their labels, the winner first. */
    public Map<String, Map<String, String>> variants() {
        Map<String, Map<String, String>> variants = new LinkedHashMap<>();
        variants.put(TUNED, winner.settings());
        reverted.forEach((setting, candidate) -> variants.put(label(setting), candidate.settings()));
        return variants;
    }

    /** Reads the study of those variants. The setting that mattered most comes first. */
    public List<Worth> worths(Study study) {
        List<Worth> worths = new ArrayList<>();
        reverted.forEach((setting, candidate) -> study.verdict(
                        study.design().profile(label(setting)), Role.BASELINE, Basis.FINAL)
                .ifPresent(verdict -> worths.add(new Worth(
                        setting,
                        Objects.requireNonNull(winner.chosen().get(setting)),
                        SettingSpace.valueIn(candidate, setting).orElse("its own"),
                        verdict,
                        EffectText.of(verdict, study)))));
        worths.sort(
                Comparator.comparingDouble(worth -> -worth.verdict().effect().mean()));
        return worths;
    }
}
