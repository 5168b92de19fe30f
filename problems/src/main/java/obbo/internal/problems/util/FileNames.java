package obbo.internal.problems.util;

import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** File names made from names that users chose. */
public final class FileNames {
    private static final int LONGEST = 60;
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.+=-]|^[.=+-]|\\.$");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private FileNames() {}

    /** Returns one path element that is safe on any system. A name that had to change gets a digest, to stay distinct. */
    public static String safe(String name) {
        String safe = UNSAFE.matcher(name).replaceAll("_");
        if (WINDOWS_DEVICE.matcher(safe).matches()) {
            safe = "_" + safe;
        }
        if (safe.equals(name) && !name.isEmpty() && name.length() <= LONGEST) {
            return name;
        }
        return safe.substring(0, Math.min(safe.length(), LONGEST)) + "_"
                + DigestUtils.sha256Hex(name).substring(0, 6);
    }
}
