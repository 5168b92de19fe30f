package obbo.internal.experiment.program;

import java.util.List;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import obbo.api.problem.Evaluator;
import obbo.api.problem.Objective;
import obbo.api.problem.PermutationProblem;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemFamily;
import obbo.api.problem.VectorProblem;
import obbo.api.search.Setting;
import obbo.api.search.Settings;
import obbo.internal.problems.instance.Digest;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.instance.InstanceRef;
import obbo.internal.search.algorithm.External;
import obbo.internal.search.run.StartsProcess;

/** A problem whose costs come from a program. As it is loaded it refuses to measure, until a launcher has attached it. */
public sealed interface ProgramProblem extends StartsProcess {
    Setting DIMENSIONS = Setting.whole("dimensions", 1, 1, 100_000, "The length of a program's vectors.");
    Setting ITEMS = Setting.whole("items", 2, 2, 100_000, "The length of a program's orders.");
    Setting LOWER = Setting.real("lower", 0, -1e150, 1e150, "The least value of every coordinate, or a list of them.");
    Setting UPPER =
            Setting.real("upper", 0, -1e150, 1e150, "The greatest value of every coordinate, or a list of them.");
    Setting MAXIMIZE = Setting.flag("maximize", false, "Whether a program's higher values are better.");

    Problem<?> startedBy(Launcher launcher);

    /** Makes an instance from options that were checked: a program's keys, and those above in their canonical spelling. */
    static Instance instance(String name, SortedMap<String, String> options) {
        Program program = Program.ofInstance(options).orElseThrow();
        Settings settings = setting -> options.getOrDefault(setting.name(), setting.defaultValue());
        Objective objective = settings.flag(MAXIMIZE)
                ? new Objective(true, "value", "higher values", "lower values")
                : new Objective(false, "value", "lower values", "higher values");
        ProgramObjective costs =
                new ProgramObjective(program, settings.real(External.TIMEOUT), objective, Launcher.refusing());
        Digest digest = new Digest("program " + program.digest() + (objective.maximized() ? " max" : " min"));
        Problem<?> problem;
        if (options.containsKey(ITEMS.name())) {
            problem = new OnOrders(settings.whole(ITEMS), costs);
            digest.add(problem.size());
        } else {
            int size = settings.whole(DIMENSIONS);
            OnVectors box =
                    new OnVectors(bounds(settings.text(LOWER), size), bounds(settings.text(UPPER), size), costs);
            problem = box;
            digest.add(box.lower()).add(box.upper());
        }
        return new Instance(
                new InstanceRef(name, null, options),
                new ProgramFamily<>(objective),
                problem,
                digest.finish(),
                0,
                null,
                List.of(),
                List.of(),
                false,
                null);
    }

    private static double[] bounds(String text, int size) {
        List<String> words = CommandWords.split(text);
        return IntStream.range(0, size)
                .mapToDouble(i -> Double.parseDouble(words.get(words.size() == 1 ? 0 : i)))
                .toArray();
    }

    record ProgramFamily<S>(Objective objective) implements ProblemFamily<Problem<S>, S> {
        @Override
        public String name() {
            return "program";
        }
    }

    record OnOrders(int size, ProgramObjective costs) implements ProgramProblem, PermutationProblem {
        @Override
        public double cost(int[] order) {
            return costs.cost(order);
        }

        @Override
        public Evaluator evaluator() {
            return costs.open();
        }

        @Override
        public Problem<?> startedBy(Launcher launcher) {
            return new OnOrders(size, costs.startedBy(launcher));
        }
    }

    record OnVectors(double[] lower, double[] upper, ProgramObjective costs) implements ProgramProblem, VectorProblem {
        @Override
        public int size() {
            return lower.length;
        }

        @Override
        public double lower(int coordinate) {
            return lower[coordinate];
        }

        @Override
        public double upper(int coordinate) {
            return upper[coordinate];
        }

        @Override
        public double cost(double[] vector) {
            return costs.cost(vector);
        }

        @Override
        public ToDoubleFunction<double[]> evaluator() {
            return costs.open();
        }

        @Override
        public Problem<?> startedBy(Launcher launcher) {
            return new OnVectors(lower, upper, costs.startedBy(launcher));
        }
    }
}
