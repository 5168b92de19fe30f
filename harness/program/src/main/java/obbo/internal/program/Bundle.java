package obbo.internal.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import obbo.internal.problems.text.Links;
import org.jspecify.annotations.Nullable;

/**
 * A program as it lies on this machine.
 *
 * @param folder where it runs
 * @param words its command there
 * @param files where each of the program's files is
 */
public record Bundle(Program program, Path folder, List<String> words, SortedMap<String, Path> files) {

    static Bundle in(Path folder, Program program) {
        SortedMap<String, Path> files = new TreeMap<>();
        program.files().forEach(file -> files.put(file, folder.resolve(file)));
        return new Bundle(program, folder, program.command(), files);
    }

    /** Returns what would run, and where. */
    public String describe() {
        return PythonHost.describe(words) + ", in " + folder;
    }

    /** Returns the real paths of the files that lie outside the program's folder, also by way of a link. */
    List<Path> outsideFiles() {
        return files.values().stream()
                .map(Links::real)
                .filter(file -> !file.startsWith(Links.real(folder)))
                .toList();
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

    /** Returns the names of the files that another bundle lacks, adds or has with other bytes. */
    List<String> filesUnlike(Bundle other) {
        return Stream.concat(files.keySet().stream(), other.files.keySet().stream())
                .distinct()
                .sorted()
                .filter(name -> !haveSameBytes(files.get(name), other.files.get(name)))
                .toList();
    }

    private static boolean haveSameBytes(@Nullable Path one, @Nullable Path other) {
        try {
            return one != null
                    && other != null
                    && Files.isRegularFile(one)
                    && Files.isRegularFile(other)
                    && Files.mismatch(one, other) < 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns what changes when a file is edited, even if the edit is undone, and is cheaper to read than the files. */
    List<Object> stamp() {
        return files.values().stream().map(Bundle::stamp).toList();
    }

    private static Object stamp(Path file) {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            // A tool can put back the time of modification, but not that of the last change.
            return Files.readAttributes(file, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime");
        } catch (IOException e) {
            return "unreadable";
        }
    }
}
