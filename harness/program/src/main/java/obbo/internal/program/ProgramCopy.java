package obbo.internal.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.text.Links;
import obbo.internal.problems.util.Spelling;
import obbo.internal.problems.util.WholeFiles;

/** A result folder's copy of a program, with a note of where its files came from. */
public record ProgramCopy(Path root, Program program) {

    private static final int MOST_NAMED = 10;

    private Bundle bundle() {
        return Bundle.in(root.resolve(program.copyPath()), program);
    }

    /** Returns the copy, if it is whole. */
    public Optional<Bundle> whole() {
        return Optional.of(bundle()).filter(Bundle::isUnchanged);
    }

    /** Its first line is the program's folder. If some file lay elsewhere, a line follows for each file. */
    private Path note() {
        return root.resolve(program.copyPath() + ".origin");
    }

    /** Returns the files that the copy was taken from, as they are now, if their folder is still there. */
    Optional<Bundle> origin() {
        try {
            List<String> lines = Files.readString(note()).lines().toList();
            Bundle origin = Bundle.in(Path.of(lines.isEmpty() ? "" : lines.getFirst()), program);
            for (int i = 0;
                    lines.size() == 1 + program.files().size()
                            && i < program.files().size();
                    i++) {
                origin.files().put(program.files().get(i), Path.of(lines.get(i + 1)));
            }
            return Optional.of(origin).filter(found -> Files.isDirectory(found.folder()));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty(); // The copy serves instead.
        }
    }

    /** Returns the program as it is now where it came from, with a command that leads to the files which lay outside its folder. */
    Optional<Bundle> current() {
        return origin().map(origin -> new Bundle(
                program,
                origin.folder(),
                program.command().stream()
                        .map(word -> withOriginal(word, origin))
                        .toList(),
                origin.files()));
    }

    private static String withOriginal(String word, Bundle origin) {
        return origin.files().entrySet().stream()
                .filter(file -> word.endsWith("./" + file.getKey()))
                .map(file ->
                        word.substring(0, word.length() - file.getKey().length() - "./".length()) + file.getValue())
                .findFirst()
                .orElse(word);
    }

    /** Returns the names of the files in which a program differs from this copy. */
    List<String> filesUnlike(Bundle other) {
        return bundle().filesUnlike(other);
    }

    /** Copies a program into a result folder. A copy that is whole is never written again, as the original may be changing. */
    public static void keep(Bundle original, Path root) {
        ProgramCopy copy = new ProgramCopy(root, original.program());
        Bundle target = copy.bundle();
        Links.checkNoneOnWay(root, target.folder());
        target.files().values().forEach(file -> Links.checkNoneOnWay(root, file));
        if (original.isUnchanged()) {
            WholeFiles.attempt("write", target.folder(), () -> copy.write(original, target));
        }
        if (!target.isUnchanged()) {
            throw new BadInputException(
                    "the files of " + original.describe() + " have just changed; run the same command again");
        }
    }

    private void write(Bundle original, Bundle target) throws IOException {
        boolean whole = target.isUnchanged();
        Files.createDirectories(target.folder());
        for (Map.Entry<String, Path> file : original.files().entrySet()) {
            Path copy = target.folder().resolve(file.getKey());
            if (!whole) {
                WholeFiles.copy(file.getValue(), copy);
            }
            if (Files.isExecutable(file.getValue())
                    && !Files.isExecutable(copy)
                    && !copy.toFile().setExecutable(true, false)) {
                throw new IOException("its permissions cannot be set");
            }
        }
        if (!Files.isSameFile(original.folder(), target.folder())) {
            boolean allInFolder = original.files()
                    .equals(Bundle.in(original.folder(), program).files());
            WholeFiles.write(
                    note(),
                    Stream.concat(
                                    Stream.of(original.folder().toRealPath()),
                                    allInFolder ? Stream.empty() : original.files().values().stream())
                            .map(Path::toString)
                            .collect(Collectors.joining("\n")));
        }
    }

    /** Returns why a program's runs are made anew, if a folder has another version of it and not this one. */
    public static Optional<String> whyAnew(Bundle program, List<Program> earlier, Path root) {
        if (Files.exists(root.resolve(program.program().copyPath()))) {
            return Optional.empty();
        }
        return earlier.stream()
                .filter(old -> old.command().equals(program.program().command()))
                .map(old -> new ProgramCopy(root, old).filesUnlike(program))
                .findFirst()
                .map(files -> "the runs of '" + PythonHost.describe(program.words())
                        + "' are made anew, since its files have changed: " + some(files));
    }

    /** Lists the first few of some files. */
    static String some(List<?> files) {
        return Spelling.firstFew(files, MOST_NAMED);
    }
}
