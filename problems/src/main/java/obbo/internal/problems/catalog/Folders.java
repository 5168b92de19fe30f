package obbo.internal.problems.catalog;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import obbo.internal.problems.instance.Limits;

/** The files in the instance folders, in the order in which a name is looked up. */
public final class Folders {
    /** These are as likely to be notes or solutions, so they are taken only if no instance file has the name. */
    private static final List<String> DOUBTFUL = List.of(".txt", ".dat", "");

    /** These come last of all, so that a name which found a file before obbo could read them still finds that one. */
    private static final List<String> LAST = List.of(".mtx", ".graphml", ".adjlist", ".geojson", ".json", ".xlsx");

    private static final Comparator<Path> BY_FORMAT = Comparator.<Path>comparingInt(
                    file -> Names.EXTENSIONS.indexOf(Names.extension(file)))
            .thenComparing(Path::toString);

    /** Every file, whatever its extension. */
    final List<Path> all;

    final List<Path> instances = new ArrayList<>();
    private final List<Path> others = new ArrayList<>();

    private final List<Path> last = new ArrayList<>();

    /** Lists the folders. With plug-ins, a file of any extension may be an instance. */
    Folders(List<Path> roots, boolean anyExtension) {
        all = files(roots, Limits.FOLDER_DEPTH);
        for (Path file : all) {
            String extension = Names.extension(file);
            if (Names.EXTENSIONS.contains(extension)) {
                instances.add(file);
            } else if (DOUBTFUL.contains(extension) || (anyExtension && !extension.equals(".tour"))) {
                others.add(file);
            } else if (LAST.contains(extension)) {
                last.add(file);
            }
        }
    }

    /**
     * Returns the files under each folder in turn, nearest the top first. Hidden files are passed over, and so are
     * result folders further down, whose copies of instances may be out of date.
     */
    public static List<Path> files(List<Path> roots, int levels) {
        List<Path> files = new ArrayList<>();
        Set<Path> visited = new HashSet<>();
        for (Path root : roots) {
            List<Path> level = List.of(root);
            for (int depth = 0; depth <= levels && !level.isEmpty(); depth++) {
                List<Path> children = level.stream()
                        .flatMap(folder -> children(folder, visited).stream())
                        .toList();
                children.stream().filter(Files::isRegularFile).sorted(BY_FORMAT).forEach(files::add);
                level = children.stream()
                        .filter(path -> Files.isDirectory(path) && !Files.exists(path.resolve("journal/plan.json")))
                        .sorted(Comparator.comparing(Path::toString))
                        .toList();
            }
        }
        return files;
    }

    /** Returns what is in a folder and not hidden; nothing if it cannot be read, or a link has led to it before. */
    private static List<Path> children(Path folder, Set<Path> visited) {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            if (visited.add(folder.toRealPath())) {
                stream.forEach(children::add);
            }
        } catch (IOException | DirectoryIteratorException e) {
            return List.of();
        }
        children.removeIf(path -> String.valueOf(path.getFileName()).startsWith("."));
        return children;
    }

    Optional<Path> find(String name) {
        return find(name, instances).or(() -> find(name, others)).or(() -> find(name, last));
    }

    /** Returns the first file of that name; in its folder, one spelt exactly so wins. */
    private static Optional<Path> find(String name, List<Path> files) {
        String key = Names.key(name);
        List<Path> matches = files.stream()
                .filter(file -> Names.key(Names.stem(file)).equals(key))
                .toList();
        return matches.stream()
                .filter(file -> Names.stem(file).equals(name)
                        && file.resolveSibling("").equals(matches.getFirst().resolveSibling("")))
                .findFirst()
                .or(() -> matches.stream().findFirst());
    }
}
