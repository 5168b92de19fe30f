package obbo.internal.experiment.plan;

import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import obbo.api.search.Opposition;
import obbo.internal.program.Program;
import obbo.internal.search.opposition.MatchedControl;
import obbo.internal.search.run.Budget;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.MethodRegistry;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * One variant on one instance.
 *
 * @param runs how many the plan wants
 * @param settings every setting that can affect the runs
 * @param key the digest of what identifies the runs, apart from their seeds; no display name enters it
 * @param revision as {@link Revisions} names it; runs stored by another revision do not belong to this cell
 * @param pluginOpposition true if the opposition is a plug-in's, whatever its name; otherwise absent
 */
public record Cell(
        String instance,
        String variant,
        int runs,
        SortedMap<String, String> settings,
        String key,
        String revision,
        @Nullable Boolean pluginOpposition) {
    /** Returns a cell with no runs yet. */
    public static Cell of(String instance, String variant, Configuration<?> configuration, Budget budget) {
        StringBuilder identity = new StringBuilder(configuration.instance().sha256());
        configuration.identity().forEach((key, value) -> identity.append('\n').append(key + "=" + value));
        budget.limits().forEach((key, value) -> identity.append("\nbudget ").append(key + "=" + value));
        Opposition<?> opposition = configuration.opposition();
        boolean ofPlugin = opposition != null && configuration.pluginClasses().contains(opposition.getClass());
        return new Cell(
                instance,
                variant,
                0,
                configuration.settings(),
                DigestUtils.sha256Hex(identity.toString()),
                Revisions.of(configuration),
                ofPlugin ? true : null);
    }

    public Cell with(String otherVariant, int otherRuns, SortedMap<String, String> otherSettings) {
        return new Cell(instance, otherVariant, otherRuns, otherSettings, key, revision, pluginOpposition);
    }

    public String algorithm() {
        return Objects.requireNonNull(settings.get(MethodRegistry.ALGORITHM));
    }

    /** Tells whether the algorithm is a program, whose generations obbo may not see. */
    public boolean isProgram() {
        return Program.in(settings).isPresent();
    }

    public boolean isControl() {
        return isControl(settings);
    }

    public static boolean isControl(Map<String, String> settings) {
        String control = settings.get(MatchedControl.SETTING.name());
        return MatchedControl.MATCHED.equals(control) || MatchedControl.RANGE.equals(control);
    }

    public String opposition() {
        return Objects.requireNonNull(settings.get(MethodRegistry.OPPOSITION));
    }
}
