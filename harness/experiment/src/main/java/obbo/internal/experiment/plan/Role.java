package obbo.internal.experiment.plan;

import java.util.Locale;

/** What a variant is compared with. Corrections for many tests go by role and basis. */
public enum Role {
    /** The one variant that all others are compared with: which is best? */
    BASELINE,
    /** The same settings with no opposition: did the opposition help? */
    TWIN,
    /** The same settings with random changes in place of the opposites: was it the opposition that helped? */
    CONTROL,
    /** In an audit, independent uniform solutions: does the method search at all? */
    RANDOM_SEARCH,
    /** In an audit, the strongest solver of the problem's family: is the method worth using? */
    STRONGEST,
    /** Any other variant that is no control: which leads, and which are level? */
    PAIR;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
