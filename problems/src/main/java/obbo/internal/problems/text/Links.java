package obbo.internal.problems.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.util.WholeFiles;

/** A result folder may come from someone else, and a link in it could lead obbo to write or delete anywhere. */
public final class Links {
    private Links() {}

    /** Refuses a place in a result folder that is a link, or is reached through one. A place elsewhere is the user's choice. */
    public static void checkNoneOnWay(Path root, Path place) {
        Path whole = place.toAbsolutePath();
        Path step = Objects.requireNonNull(whole.getRoot());
        for (Path name : whole) {
            boolean inside = isInside(root, step);
            step = step.resolve(name);
            if (inside && Files.isSymbolicLink(step)) {
                throw new BadInputException(
                        step + " is a link, and obbo never writes or deletes through a link in a result folder;"
                                + " remove it, or put a copy of what it leads to in its place");
            }
        }
    }

    /** Does the same for a place and all that lies below it. */
    public static void checkNoneIn(Path root, Path place) {
        checkNoneOnWay(root, place);
        if (Files.isDirectory(place, LinkOption.NOFOLLOW_LINKS)) {
            WholeFiles.list(place).stream()
                    .filter(entry -> !Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS))
                    .forEach(entry -> checkNoneIn(root, entry));
        }
    }

    private static boolean isInside(Path root, Path folder) {
        try {
            return folder.toRealPath().startsWith(root.toRealPath());
        } catch (IOException e) {
            return false; // It does not exist yet, and so holds no link.
        }
    }

    /** Returns where a file really is, or its plain absolute path if it does not exist. */
    public static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }
}
