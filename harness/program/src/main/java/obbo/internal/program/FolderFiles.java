package obbo.internal.program;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

/** Lists the files below a folder of a program's, following links. */
final class FolderFiles extends SimpleFileVisitor<Path> {
    private final List<Path> found = new ArrayList<>();

    private FolderFiles() {}

    /** Returns a file, or those below a folder, sorted. */
    static List<Path> in(Path path) throws IOException {
        FolderFiles visitor = new FolderFiles();
        Files.walkFileTree(path, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
        return visitor.found.stream().sorted().toList();
    }

    /** Tells whether obbo writes in a folder: the results of a grid, a tuning or an analysis. */
    static boolean holdsResults(Path folder) {
        return Stream.of("journal/report.lock", "journal/plan.json", "race/journal/plan.json")
                        .map(folder::resolve)
                        .anyMatch(Files::exists)
                || Stream.of("analysis.txt", "verdicts.csv")
                        .map(folder::resolve)
                        .allMatch(Files::exists);
    }

    /** Python's caches and obbo's results change by themselves, and would change the digest at each run. */
    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        return folder.endsWith("__pycache__") || holdsResults(folder)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (attributes.isRegularFile()) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
        if (failure instanceof FileSystemLoopException) {
            return FileVisitResult.CONTINUE;
        }
        throw failure;
    }
}
