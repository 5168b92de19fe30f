package obbo.internal.problems.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names of instances and of their files. */
final class Names {
    /** The extensions of instance files. Of two files of one name in one folder, the earlier here is taken. */
    static final List<String> EXTENSIONS = Families.ALL.stream()
            .flatMap(family -> family.extensions().stream())
            .distinct()
            .toList();

    private static final String GZIP = ".gz";
    private static final Pattern ANY_EXTENSION = Pattern.compile("\\.[A-Za-z][A-Za-z0-9]*");

    private Names() {}

    /** Returns the form in which names are compared: papers write queen5.5 for queen5_5. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace('.', '_');
    }

    static String stem(Path file) {
        String name = withoutGzip(file);
        return name.substring(0, name.length() - extension(file).length());
    }

    /** Returns the extension in lower case, without any .gz. The end of DSJC125.1 or r250.1c is none. */
    static String extension(Path file) {
        String name = withoutGzip(file);
        for (String extension : EXTENSIONS) {
            if (endsWith(name, extension)) {
                return extension;
            }
        }
        int dot = name.lastIndexOf('.');
        String last = dot > 0 ? name.substring(dot) : "";
        return ANY_EXTENSION.matcher(last).matches() ? last.toLowerCase(Locale.ROOT) : "";
    }

    private static String withoutGzip(Path file) {
        String name = String.valueOf(file.getFileName());
        return endsWith(name, GZIP) ? name.substring(0, name.length() - GZIP.length()) : name;
    }

    private static boolean endsWith(String name, String end) {
        return name.length() > end.length()
                && name.regionMatches(true, name.length() - end.length(), end, 0, end.length());
    }
}
