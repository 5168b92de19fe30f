package obbo.internal.experiment.grid;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.PatternSyntaxException;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.catalog.Folders;
import obbo.internal.problems.instance.InstanceRef;
import obbo.internal.problems.instance.Limits;
import org.apache.commons.lang3.StringUtils;

/** Finds what a user means by an instance: a path, a glob or a name in the catalog. */
final class InstanceFiles {
    private InstanceFiles() {}

    /** Returns the instances meant, which are none if they are missing. */
    static List<InstanceRef> find(String text, Path base, Catalog catalog) {
        if (looksLikePath(text)) {
            return files(text, base);
        }
        // A file beside the grid wins only with its extension, so that a stray file cannot hide a catalog name.
        List<InstanceRef> files = files(text, base);
        if (files.isEmpty()) {
            return catalog.find(text).stream().toList();
        }
        // The names that were added after obbo 1.0 yield to any file, which an older grid may have meant.
        return text.contains(".")
                ? files
                : catalog.findBeforeAddedNames(text).map(List::of).orElse(files);
    }

    /** Returns the names of the members of the suite that is meant, which are none if it is no suite. */
    static List<String> members(String text, Path base, Catalog catalog) {
        if (looksLikePath(text) || !files(text, base).isEmpty()) {
            return List.of();
        }
        List<String> names = catalog.expand(text);
        return names.equals(List.of(text)) ? List.of() : names;
    }

    static String whyMissing(String text, Path base, Catalog catalog) {
        if (looksLikePath(text) || isFolder(text, base)) {
            return noFile(text, base);
        }
        if (text.contains(",")) {
            return "no instance is named '" + text
                    + "'; write a list as [a, b] in a grid, and as a b on the command line";
        }
        return (text.matches(".*\\.[A-Za-z]+") ? noFile(text, base) + ", and " : "") + catalog.whyMissing(text);
    }

    static String noFile(String text, Path base) {
        return isFolder(text, base)
                ? "'" + text + "' is a folder; name its files, as in " + text.replaceFirst("[/\\\\]*$", "/*.tsp")
                : "no file matches '" + text + "', looking from "
                        + base.toAbsolutePath().normalize();
    }

    private static boolean isFolder(String text, Path base) {
        return !text.isEmpty() && globStart(text) < 0 && Files.isDirectory(base.resolve(text));
    }

    private static boolean looksLikePath(String text) {
        return text.contains("/") || text.contains("\\") || globStart(text) >= 0;
    }

    private static int globStart(String text) {
        return StringUtils.indexOfAny(text, "*?[{");
    }

    static List<InstanceRef> files(String text, Path base) {
        String home = Matcher.quoteReplacement(System.getProperty("user.home", "~"));
        // Grids travel between systems, so a backslash is a separator everywhere.
        String path = text.replace('\\', '/').replaceFirst("^~(?=/)", home);
        int wildcard = globStart(path);
        for (String literal : List.of(text, path)) {
            try {
                if (Files.isRegularFile(base.resolve(literal))) {
                    return List.of(Catalog.file(base.resolve(literal)));
                }
            } catch (InvalidPathException e) {
                if (wildcard < 0) {
                    throw new BadInputException("'" + text + "' is not a path on this system: " + e.getReason(), e);
                }
            }
        }
        if (wildcard < 0) {
            return List.of();
        }
        int split = path.lastIndexOf('/', wildcard) + 1;
        return matches(base.resolve(path.substring(0, split)), path.substring(split));
    }

    private static List<InstanceRef> matches(Path folder, String glob) {
        try {
            // As in a shell, **/ also stands for no folder at all.
            PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
            PathMatcher shallow = FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", ""));
            int depth = glob.contains("**") ? Limits.FOLDER_DEPTH : glob.split("/").length - 1;
            return Folders.files(List.of(folder), depth).stream()
                    .filter(file ->
                            matcher.matches(folder.relativize(file)) || shallow.matches(folder.relativize(file)))
                    .sorted(Comparator.comparing(file -> file.toString().replace('\\', '/')))
                    .map(Catalog::file)
                    .toList();
        } catch (PatternSyntaxException e) {
            throw new BadInputException("'" + glob + "' is not a glob: " + e.getDescription(), e);
        }
    }
}
