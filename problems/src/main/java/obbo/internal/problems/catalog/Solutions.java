package obbo.internal.problems.catalog;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import obbo.api.problem.BadInputException;
import obbo.api.problem.Canvas;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.SolutionFormat;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.space.Solution;
import obbo.internal.problems.space.Space;
import obbo.internal.problems.text.TextFiles;
import obbo.internal.problems.util.FileNames;
import obbo.internal.problems.util.Permutations;

/** Writes, measures and draws an instance's solutions through its family. Values here are those that users see. */
public final class Solutions {
    private Solutions() {}

    private static SolutionFormat<Object> format(Instance instance) {
        TypedProblem typed = TypedProblem.of(instance);
        String name = instance.ref().name();
        return typed.family()
                .solutionFormat(typed.problem(), name)
                .orElseGet(() -> new PlainFormat(Space.of(typed.problem()), name));
    }

    /** The format of a family that has none of its own. */
    private record PlainFormat(Space<Object> space, String instance) implements SolutionFormat<Object> {
        @Override
        public String extension() {
            return ".txt";
        }

        @Override
        public String write(Object solution) {
            return Solution.of(solution).text();
        }

        @Override
        public Object read(Path file) {
            return space.read(file, instance);
        }
    }

    /** Returns how a solution file's name ends. A plug-in's extension is made safe as part of a name. */
    public static String extension(Instance instance) {
        return "." + FileNames.safe(format(instance).extension().replaceFirst("^\\.", ""));
    }

    /** Returns the file for an {@code int[]} order or a {@code double[]} point. */
    public static String write(Instance instance, Object solution) {
        return format(instance).write(solution);
    }

    public static void draw(Instance instance, Object solution, Canvas canvas) {
        TypedProblem typed = TypedProblem.of(instance);
        typed.family().draw(typed.problem(), solution, canvas);
    }

    /**
     * Returns the value of the solution in a file.
     *
     * @throws BadInputException if it is no solution of this instance
     */
    public static double cost(Instance instance, Path file) {
        Problem<Object> problem = TypedProblem.of(instance).problem();
        SolutionFormat<Object> format = format(instance);
        try {
            OptionalDouble own = format.ownCost(file);
            if (own.isPresent()) {
                return instance.toValue(own.getAsDouble());
            }
            Object solution = format.read(file);
            Space<Object> space = Space.of(problem);
            if (!space.contains(solution)) {
                throw new BadInputException(file + ": this is no " + space.rule());
            }
            return instance.toValue(problem.cost(solution));
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } catch (NumberFormatException e) {
            throw new BadInputException(file + ": a number cannot be read: " + e.getMessage(), e);
        }
    }

    /** Returns the value of the order 1..n. */
    public static double costOfIdentity(Instance instance) {
        if (instance.problem() instanceof PermutationProblem problem) {
            return instance.toValue(problem.cost(Permutations.identity(problem.size())));
        }
        throw new BadInputException(
                instance.ref().name()
                        + " is a problem on real vectors and has no order 1..n; give a solution file with one coordinate a line");
    }
}
