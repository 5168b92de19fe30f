package obbo.internal.search.population;

import java.util.List;
import java.util.Locale;
import obbo.api.search.Setting;
import obbo.api.search.Settings;

/** Who survives the opposition step. */
enum OppositeSurvivors {
    /** The best among all individuals and all opposites. */
    FITTEST,
    /** Of each individual and its opposite the better one, and on equal cost the opposite. */
    BETTER,
    /** Every opposite, in place of its individual. */
    OPPOSITE;

    static final Setting SETTING = Setting.choice(
            "opposite-survivors",
            "fittest",
            List.of("fittest", "better", "opposite"),
            "Who stays after a jump: the best of individuals and opposites, the better of each pair, or every opposite.");

    static OppositeSurvivors of(Settings settings) {
        return valueOf(settings.text(SETTING).toUpperCase(Locale.ROOT));
    }
}
