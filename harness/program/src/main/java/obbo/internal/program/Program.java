package obbo.internal.program;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A program as a result folder knows it, in terms that hold on any machine.
 *
 * @param command the words that start it in the folder of its copy
 * @param files the paths in that folder, sorted
 * @param digest of the command and of the files' paths and contents
 */
public record Program(List<String> command, List<String> files, String digest) {
    /** The keys under which a variant's settings or an instance's options hold a program. */
    public static final String COMMAND = "command";

    public static final String FILES = "files";
    public static final String DIGEST = "program";

    /** Only a grid file has this key. */
    public static final String DIRECTORY = "directory";

    /** With the value 2, this key says that a command speaks that version of the protocol, as every Python function does. */
    public static final String PROTOCOL = "protocol";

    /** What stands before each of these keys where the program is a variant's opposition. */
    public static final String OF_OPPOSITION = "opposition-";

    /** The sub-folder of a result folder that holds the copies. */
    public static final String COPIES = "programs";

    private static final int DIGITS = 16;

    /** Refuses what would lead out of the copy's folder, since result folders come from other people. */
    public Program {
        if (command.isEmpty()
                || !digest.matches("p[0-9a-f]+")
                || !files.stream().allMatch(Program::staysInside)) {
            throw new BadInputException(
                    "the record of the program '" + CommandWords.join(command) + "' is damaged; run the grid again");
        }
    }

    private static boolean staysInside(String file) {
        Path path = Path.of(file);
        return path.getRoot() == null && !path.normalize().startsWith("..");
    }

    /** Returns the program that some {@link #keys} hold, if they do. A plug-in may have settings of the same names. */
    public static Optional<Program> in(Map<String, String> keys) {
        String digest = keys.getOrDefault(DIGEST, "");
        return digest.matches("p[0-9a-f]{" + DIGITS + "}")
                ? Optional.of(new Program(
                        CommandWords.split(keys.getOrDefault(COMMAND, "")),
                        CommandWords.split(keys.getOrDefault(FILES, "")),
                        digest))
                : Optional.empty();
    }

    /** Returns the keys of a variant's opposition, without their prefix. */
    public static SortedMap<String, String> keysOfOpposition(Map<String, String> settings) {
        SortedMap<String, String> keys = new TreeMap<>();
        settings.forEach((key, value) -> {
            if (key.startsWith(OF_OPPOSITION)) {
                keys.put(key.substring(OF_OPPOSITION.length()), value);
            }
        });
        return keys;
    }

    /** Returns the programs of a variant: its algorithm, its opposition, both or none. */
    public static Stream<Program> allIn(Map<String, String> settings) {
        return Stream.concat(in(settings).stream(), in(keysOfOpposition(settings)).stream());
    }

    /** Tells whether a command's keys say that it speaks version 2 of the protocol. */
    public static boolean speaksVersion2(Map<String, String> keys) {
        return "2".equals(keys.get(PROTOCOL));
    }

    public boolean isPython() {
        return PythonHost.runs(command);
    }

    /** Returns the command as users would know it. */
    public String describe() {
        return PythonHost.describe(command);
    }

    /** Returns the settings or options that hold it. */
    public Map<String, String> keys() {
        Map<String, String> keys = new TreeMap<>();
        keys.put(COMMAND, CommandWords.join(command));
        keys.put(DIGEST, digest);
        if (!files.isEmpty()) {
            keys.put(FILES, CommandWords.join(files));
        }
        return keys;
    }

    /** Returns the first of its files that the command names. */
    public Optional<String> script() {
        return command.stream()
                .filter(word -> files.contains(word.replaceFirst("^\\./", "")))
                .findFirst();
    }

    /** Returns the folder of its copy, relative to a result folder. */
    public String copyPath() {
        return COPIES + "/" + digest;
    }

    /** Returns a digest that starts with a letter, so that no spreadsheet takes it for a number. */
    static String digest(List<String> command, SortedMap<String, Path> files) throws IOException {
        StringBuilder content = new StringBuilder(CommandWords.join(command));
        for (Map.Entry<String, Path> file : files.entrySet()) {
            try (InputStream in = Files.newInputStream(file.getValue())) {
                content.append('\n').append(file.getKey()).append(' ').append(DigestUtils.sha256Hex(in));
            }
        }
        return "p" + DigestUtils.sha256Hex(content.toString()).substring(0, DIGITS);
    }
}
