package obbo.internal.program;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import obbo.api.problem.BadInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The Python process that runs users' functions. Its code is the package in {@code harness/python}, which the jar carries. */
public final class PythonHost {
    /** The first word of such a process's command. It is stored in place of the interpreter, which differs between machines. */
    static final String WORD = "obbo:python";

    private static final String MARKER = "/python/obbo/_host.py";

    /** It must still parse in an old Python, to say that it is too old. */
    private static final String START = """
            import sys
            sys.path[:] = [sys.argv[1]] + [place for place in sys.path if place]
            if sys.version_info < (3, 10):
                sys.exit("obbo needs Python 3.10 or later; set OBBO_PYTHON to one")
            try:
                import numpy
            except ImportError:
                sys.exit(sys.executable + " has no NumPy; install it, or set OBBO_PYTHON to a Python that has it")
            from obbo._host import serve
            serve(sys.argv.pop())
            """;

    /** Runs are parallel already, and the order of a parallel sum or of a set must not change a seed's result. */
    private static final Map<String, String> ENVIRONMENT =
            Map.of("PYTHONHASHSEED", "0", "OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1", "MKL_NUM_THREADS", "1");

    private PythonHost() {}

    static boolean runs(List<String> words) {
        return words.getFirst().equals(WORD);
    }

    private static String interpreter() {
        String stated = Objects.requireNonNullElse(System.getenv("OBBO_PYTHON"), "");
        // The process starts in another folder. A link stays a link, since that is how a virtual environment is found.
        return stated.isBlank()
                ? "python3"
                : stated.contains(File.separator)
                        ? Path.of(stated).toAbsolutePath().toString()
                        : stated;
    }

    /** Returns a command as users would know it. */
    static String describe(List<String> words) {
        return CommandWords.join(runs(words) ? List.of(interpreter(), words.getLast()) : words);
    }

    /** Returns the process for a command, of which only the first word is still to be found. */
    static ProcessBuilder process(List<String> words) {
        ProcessBuilder process = new ProcessBuilder(new ArrayList<>(words));
        if (runs(words)) {
            process.command(interpreter(), "-c", START, packageFolder(), words.getLast());
            ENVIRONMENT.forEach(process.environment()::putIfAbsent);
        }
        // With this, the package moves a script's prints out of the protocol's way as soon as it is imported.
        process.environment().put("OBBO_PROGRAM", "1");
        return process;
    }

    /** Python imports from inside a jar as it does from a folder. */
    private static String packageFolder() {
        String address =
                Objects.requireNonNull(PythonHost.class.getResource(MARKER)).toString();
        String root = address.substring(0, address.length() - MARKER.length()).replaceFirst("^jar:(.*)!$", "$1");
        return Path.of(URI.create(root)).resolve("python").toString();
    }

    /**
     * Has Python load a function, so that a fault shows once and before any run.
     *
     * @return the user's {@code files} that it has loaded, and the {@code keys} that an objective carries
     */
    public static JsonNode inspect(Bundle bundle, String function, String role, Consent consent, double timeout) {
        ObjectNode header = JsonMapper.shared()
                .createObjectNode()
                .put("inspect", true)
                .put("role", role)
                .put("function", function);
        try (Launcher launcher = new Launcher(consent, null, List.of(bundle))) {
            return new Sessions(launcher)
                    .open(bundle.program(), timeout, header)
                    .greeting();
        } catch (ProgramFailure e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }
}
