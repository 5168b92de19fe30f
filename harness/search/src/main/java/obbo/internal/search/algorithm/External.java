package obbo.internal.search.algorithm;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.api.search.DirectAlgorithm;
import obbo.api.search.Run;
import obbo.api.search.Setting;

/**
 * The name and the settings of an algorithm that is a user's program. The search starts no process, so whoever makes the run
 * first puts the program in this one's place.
 */
public record External<S>(Class<S> solutionType) implements DirectAlgorithm<S> {
    public static final String NAME = "external";
    public static final String PARAMETERS = "parameters";

    /** Each parameter is a setting of its own, so that it can be an axis, a column and a part of a variant's name. */
    public static final String PARAMETER = PARAMETERS + ".";

    public static final Setting COMMAND =
            text("command", "a list of words", "The program and its arguments, which are run without a shell.");
    public static final Setting FILES =
            text("files", "a list of paths", "Files that the program needs and its command does not name.");
    public static final Setting DIRECTORY =
            text("directory", "a path", "The folder in which the program runs, if not that of the grid file.");
    public static final Setting TIMEOUT = Setting.number(
            "timeout", 60, new Setting.Range(false, 0, true, 1e8), "The longest wait for one line, in seconds.");

    /** No user states this one. As a setting, it gives the runs of an edited program new ids. */
    public static final Setting PROGRAM = text("program", "a digest", "The digest of the command and its files.");

    private static Setting text(String name, String allowed, String meaning) {
        return Setting.text(name, "", allowed, Optional::of, meaning);
    }

    /** Returns the name of the parameter that a setting's key stands for, if it does. */
    public static Optional<String> parameterOf(String key) {
        return key.startsWith(PARAMETER) ? Optional.of(key.substring(PARAMETER.length())) : Optional.empty();
    }

    /** Returns the settings that no list can hold in advance: the digest, and the parameters among some keys. */
    public static List<Setting> settingsAmong(Collection<String> keys) {
        return Stream.concat(
                        Stream.of(PROGRAM),
                        keys.stream().filter(key -> key.startsWith(PARAMETER)).map(key -> text(key, "any value", "")))
                .toList();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Setting> settings() {
        return List.of(COMMAND, FILES, DIRECTORY, TIMEOUT);
    }

    @Override
    public void search(Run<S> run) {
        throw new IllegalStateException("no program was attached to this run");
    }
}
