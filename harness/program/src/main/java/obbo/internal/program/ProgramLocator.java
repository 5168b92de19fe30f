package obbo.internal.program;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Knows where each program runs. Its own folder may hold more than was copied, so that is used for as long as the files there
 * are the same, and after that the result folder's copy. The launcher's lock guards it.
 */
final class ProgramLocator {
    /** A program whose files were touched so often runs in its copy, even if their bytes are the same. */
    private static final int MOST_RETURNS = 2;

    /** A place with the state of its files before they were checked. A copy has no stamp, since nobody edits it. */
    record Located(Bundle bundle, @Nullable List<Object> stamp) {
        boolean isUntouched() {
            return stamp == null || stamp.equals(bundle.stamp());
        }
    }

    private final @Nullable Path root;
    private final List<Bundle> planned;
    private final Map<Program, Located> located = new HashMap<>();
    private final Map<Program, Bundle> pinned = new HashMap<>();
    private final Map<Program, Integer> searches = new HashMap<>();

    ProgramLocator(@Nullable Path root, List<Bundle> planned) {
        this.root = root;
        this.planned = planned;
    }

    /** Returns where a program is about to run. */
    Located locate(Program program) {
        Located known = located.get(program);
        if (known == null || !known.isUntouched()) {
            searches.merge(program, 1, Integer::sum);
            known = find(program)
                    .orElseThrow(() -> new ProgramFailure("the files of '" + program.describe()
                            + "' have changed, also in their copy, " + program.copyPath() + ". They are: "
                            + ProgramCopy.some(program.files())
                            + ". If the program writes one of them, do not name that in its command"));
            if (known.stamp() != null) {
                known.bundle().files().values().forEach(PythonFiles::dropDoubtfulCaches);
            }
            located.put(program, known);
        }
        return known;
    }

    /** From now on, has a program run where it came from, whatever its files hold by now. */
    void useCurrent(Program program) {
        Bundle current = copyOf(program)
                .flatMap(ProgramCopy::current)
                .orElseThrow(() -> new BadInputException("the folder that '" + program.describe()
                        + "' came from is not on this machine, so only its copy can be replayed; leave out --current"));
        pinned.put(program, current);
    }

    Optional<Located> find(Program program) {
        if (pinned.containsKey(program)) {
            return Optional.of(
                    new Located(pinned.get(program), pinned.get(program).stamp()));
        }
        Optional<ProgramCopy> copy = copyOf(program);
        boolean restless = copy.isPresent() && searches.getOrDefault(program, 0) > 1 + MOST_RETURNS;
        // Only an origin that has all files at their places in its folder can run the stored command.
        Stream<Bundle> origin =
                copy.flatMap(ProgramCopy::origin).map(found -> Bundle.in(found.folder(), program)).stream();
        return Stream.concat(planned.stream().filter(bundle -> bundle.program().equals(program)), origin)
                .filter(bundle -> !restless)
                .map(bundle -> new Located(bundle, bundle.stamp()))
                .filter(own -> own.bundle().isUnchanged())
                .findFirst()
                .or(() -> copy.flatMap(ProgramCopy::whole).map(whole -> new Located(whole, null)));
    }

    /** Returns a sentence for the user, if a program would run in its copy. */
    Optional<String> whyCopyRuns(Program program) {
        return copyOf(program)
                .filter(copy ->
                        find(program).filter(found -> found.stamp() == null).isPresent())
                .map(copy -> {
                    List<String> changed = copy.origin().map(copy::filesUnlike).orElse(List.of());
                    String name = "'" + program.describe() + "'";
                    String place = copy.root().resolve(program.copyPath()).toString();
                    return changed.isEmpty()
                            ? "The copy of " + name + " in " + place + " is used."
                            : ProgramCopy.some(changed) + (changed.size() == 1 ? " has" : " have")
                                    + " changed since the run was made, so the copy in " + place
                                    + " is used. Your changes take no part in this replay; --current would use them.";
                });
    }

    private Optional<ProgramCopy> copyOf(Program program) {
        return Optional.ofNullable(root).map(folder -> new ProgramCopy(folder, program));
    }
}
