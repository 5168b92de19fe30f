package obbo.internal.experiment.plan;

import java.util.stream.Collectors;
import obbo.internal.search.runner.Configuration;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Names the code that makes a run, as in "bbo 1, cw 1" or "bbo 1, backward 1, code 3fa2c1d09b7e". A stored run counts
 * only under the revision that made it.
 */
public final class Revisions {
    private static final String CODE = ", code ";
    private static final int DIGITS = 12;

    private Revisions() {}

    public static String of(Configuration<?> configuration) {
        if (configuration.pluginClasses().isEmpty()) {
            return configuration.declaredRevision();
        }
        String digests =
                configuration.pluginClasses().stream().map(CodeDigest::of).collect(Collectors.joining());
        return configuration.declaredRevision()
                + CODE
                + DigestUtils.sha256Hex(digests).substring(0, DIGITS);
    }

    /** Returns the part that the methods declare, which is all that obbo 1.0 stored. */
    public static String declared(String revision) {
        int code = revision.indexOf(CODE);
        return code < 0 ? revision : revision.substring(0, code);
    }

    public static boolean namesCode(String revision) {
        return revision.contains(CODE);
    }
}
