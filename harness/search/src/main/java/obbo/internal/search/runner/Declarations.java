package obbo.internal.search.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import obbo.api.problem.BadInputException;
import obbo.api.search.Algorithm;
import obbo.api.search.Method;
import obbo.api.search.Setting;

/** Checks what a method says about itself, since a plug-in's slip would otherwise show far from its cause. */
final class Declarations {
    /** What survives a flag such as {@code --set key=a,b} and the making of a variant's name. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][-_.+\\p{L}\\p{N}]*");

    /**
     * The harness's keys in a variant and the fixed columns of runs.csv, as of obbo 1.0. Never add to this list: a
     * released plug-in may use any other name, and then {@link Overrides} lets it win.
     */
    private static final List<String> RESERVED = List.of(("label algorithm opposition population survivors elites"
                    + " local-search jumping-rate initial-opposition id instance variant run seed best evaluations"
                    + " generations opposites_tried opposites_kept")
            .split(" "));

    private Declarations() {}

    static void check(Method<?> method) {
        checkSpelling(method, method.name());
        if (method.solutionType() != int[].class && method.solutionType() != double[].class) {
            throw fault(method, "has the solution type " + method.solutionType() + "; it must be int[] or double[]");
        }
        List<String> taken = new ArrayList<>(RESERVED);
        for (Setting setting : method.settings()) {
            checkSpelling(method, setting.name());
            if (taken.contains(setting.name())) {
                throw fault(method, "has a setting '" + setting.name() + "', but that name is taken; give it another");
            }
            taken.add(setting.name());
        }
        if (method instanceof Algorithm<?> algorithm) {
            try {
                MethodRegistry.settingsOf(algorithm);
            } catch (BadInputException e) {
                throw fault(method, "has a bad default: " + e.getMessage());
            }
        }
    }

    private static void checkSpelling(Method<?> method, String name) {
        if (name == null || !NAME.matcher(name).matches()) {
            throw fault(method, "uses the name '" + name + "'; start it with a letter or digit, and add only - _ . +");
        }
    }

    private static BadInputException fault(Method<?> method, String what) {
        return new BadInputException(method.getClass().getName() + " " + what);
    }
}
