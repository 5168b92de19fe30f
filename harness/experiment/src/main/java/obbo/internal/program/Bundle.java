package obbo.internal.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.util.WholeFiles;

/**
 * A program as it lies on this machine.
 *
 * @param folder where it runs
 * @param words its command there
 * @param files where each of the program's files is
 */
public record Bundle(Program program, Path folder, List<String> words, SortedMap<String, Path> files) {
    private static final String ORIGIN = ".origin";

    /** Returns the program as it lies in a folder, if it lies there unchanged. */
    static Optional<Bundle> in(Path folder, Program program) {
        SortedMap<String, Path> files = new TreeMap<>();
        program.files().forEach(file -> files.put(file, folder.resolve(file)));
        return Optional.of(new Bundle(program, folder, program.command(), files))
                .filter(Bundle::isUnchanged);
    }

    /** Returns a result folder's copy of a program, if that is whole. */
    public static Optional<Bundle> copyIn(Path root, Program program) {
        return in(root.resolve(program.copyPath()), program);
    }

    /** Returns the program in the folder that a result folder's copy was taken from, if it is still there. */
    static Optional<Bundle> originOf(Path root, Program program) {
        try {
            return in(Path.of(Files.readString(root.resolve(program.copyPath() + ORIGIN))), program);
        } catch (IOException | InvalidPathException e) {
            return Optional.empty(); // The copy serves instead.
        }
    }

    /** Returns what would run, and where. */
    public String describe() {
        return CommandWords.join(words) + ", in " + folder;
    }

    boolean isUnchanged() {
        try {
            return Files.isDirectory(folder)
                    && files.values().stream().allMatch(Files::isRegularFile)
                    && Program.digest(program.command(), files).equals(program.digest());
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns what changes when a file is edited, and is cheaper to read than the files. */
    List<Long> stamp() {
        return files.values().stream()
                .map(Path::toFile)
                .flatMap(file -> Stream.of(file.length(), file.lastModified()))
                .toList();
    }

    /** Copies the files into a result folder, with a note of where they came from. */
    public void copyTo(Path root) {
        Path copy = root.resolve(program.copyPath());
        if (!isUnchanged()) {
            if (copyIn(root, program).isEmpty()) {
                throw new BadInputException(
                        "the files of " + describe() + " have just changed; run the same command again");
            }
            return;
        }
        try {
            Files.createDirectories(copy);
            for (Map.Entry<String, Path> file : files.entrySet()) {
                copy(file.getValue(), copy.resolve(file.getKey()));
            }
            if (!Files.isSameFile(folder, copy)) {
                WholeFiles.write(
                        root.resolve(program.copyPath() + ORIGIN),
                        folder.toRealPath().toString());
            }
        } catch (IOException e) {
            throw WholeFiles.failure("write", copy, e);
        }
    }

    private static void copy(Path original, Path copy) throws IOException {
        WholeFiles.copy(original, copy);
        if (Files.isExecutable(original)
                && !Files.isExecutable(copy)
                && !copy.toFile().setExecutable(true, false)) {
            throw new IOException("its permissions cannot be set");
        }
    }
}
