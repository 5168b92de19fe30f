package obbo.internal.program;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a command's first word starts. Java would look for a relative path in obbo's folder on some systems. */
final class Executables {
    private Executables() {}

    static Optional<Path> find(String word, Path folder) {
        Stream<Path> places = isPath(word)
                ? Stream.of(folder)
                : Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "")
                                .split(File.pathSeparator))
                        .map(folder::resolve);
        try {
            return places.flatMap(place -> Stream.of(place.resolve(word), place.resolve(word + ".exe")))
                    .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                    .map(Path::toAbsolutePath)
                    .findFirst();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    static String whyMissing(String word, Path folder) {
        boolean exists =
                new File(word).isAbsolute() ? new File(word).isFile() : new File(folder.toFile(), word).isFile();
        if (isPath(word)) {
            return exists
                    ? word + " is not executable; use chmod +x, or put its interpreter before it"
                    : "there is no file " + word + ", looking from " + folder;
        }
        return "there is no program " + word + " on the PATH" + (exists ? "; for the file here, write ./" + word : "");
    }

    private static boolean isPath(String word) {
        return word.contains("/") || word.contains(File.separator);
    }
}
