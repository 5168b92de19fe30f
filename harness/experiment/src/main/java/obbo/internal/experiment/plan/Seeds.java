package obbo.internal.experiment.plan;

import org.apache.commons.codec.digest.DigestUtils;

/** How a run gets its seed. Stored results depend on this function, so it never changes. */
public final class Seeds {
    private Seeds() {}

    /**
     * Returns the first 48 bits of the SHA-256 of "master:instance:run" in UTF-8. The variant has no part in it, so
     * variants can be compared in pairs; and 48 bits survive a spreadsheet.
     */
    public static long of(long master, String instance, int run) {
        return Long.parseLong(DigestUtils.sha256Hex(master + ":" + instance + ":" + run), 0, 12, 16);
    }
}
