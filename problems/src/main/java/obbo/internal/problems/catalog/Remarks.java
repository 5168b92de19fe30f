package obbo.internal.problems.catalog;

import java.nio.file.Path;
import java.util.Optional;
import obbo.api.problem.VectorProblem;
import obbo.internal.problems.instance.Instance;

/** What an instance's family has to say about it and about its solutions. */
public final class Remarks {
    private Remarks() {}

    /** Returns the sentence that says what a file was taken for. */
    public static String reading(Instance instance) {
        TypedProblem typed = TypedProblem.of(instance);
        String what = typed.builtIn()
                .map(family -> family.describe(typed.problem()))
                .orElse("a plug-in's problem of " + instance.problem().size()
                        + (instance.problem() instanceof VectorProblem ? " dimensions" : " items"));
        Path file = instance.ref().file();
        return "Read " + (file == null ? instance.ref().name() : file.getFileName()) + " as " + what + "."
                + (instance.guessed() ? " That is a guess, which a header or the option 'format' settles." : "");
    }

    /** Says what is wrong with a solution of a value, if anything is, as in "uses a missing road". */
    public static Optional<String> flaw(Instance instance, double value) {
        TypedProblem typed = TypedProblem.of(instance);
        return typed.builtIn().flatMap(family -> family.flaw(typed.problem(), instance.toCost(value)));
    }
}
