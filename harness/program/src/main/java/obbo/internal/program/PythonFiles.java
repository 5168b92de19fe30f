package obbo.internal.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What obbo knows of how Python finds and caches code. */
final class PythonFiles {
    private static final Pattern IMPORT = Pattern.compile(
            "(?m)(?:^|[;:])\\h*+(?:from\\h+(\\w+)|import\\h+([\\w., \\t]+))|(?:import_module|__import__)\\(\\h*['\"](\\w+)");

    /** Python trusts a cache if the source has the same size and was changed in the same second. */
    private static final long DOUBTFUL_MILLIS = 2000;

    private PythonFiles() {}

    /** Returns the top-level modules and packages that some code imports. */
    static List<String> importedBy(String code) {
        return IMPORT.matcher(code)
                .results()
                .flatMap(found -> Stream.of(found.group(1), found.group(2), found.group(3))
                        .filter(Objects::nonNull))
                .flatMap(clauses -> Stream.of(clauses.split(",")))
                .map(clause -> clause.strip().replaceFirst("\\W.*", ""))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** Removes a source's caches that are so nearly of its own age that they could hold the code of an edit just before. */
    static void dropDoubtfulCaches(Path source) {
        String name = String.valueOf(source.getFileName());
        Path folder = source.resolveSibling("__pycache__");
        if (!name.endsWith(".py") || !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Pattern own = Pattern.compile(Pattern.quote(name.substring(0, name.length() - "py".length())) + ".*\\.pyc");
        try (Stream<Path> caches = Files.list(folder)) {
            for (Path cache : caches.filter(file ->
                            own.matcher(String.valueOf(file.getFileName())).matches())
                    .toList()) {
                if (Math.abs(cache.toFile().lastModified() - source.toFile().lastModified()) < DOUBTFUL_MILLIS) {
                    Files.deleteIfExists(cache);
                }
            }
        } catch (IOException e) {
            // Then the folder is not ours to change, and no quick edit of ours is in it.
        }
    }
}
