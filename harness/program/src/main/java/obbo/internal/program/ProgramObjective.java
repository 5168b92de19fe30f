package obbo.internal.program;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import obbo.api.problem.BadInputException;
import obbo.api.problem.Objective;
import obbo.api.problem.Problem;
import obbo.internal.problems.space.Space;
import tools.jackson.databind.node.ObjectNode;

/**
 * An objective that is a program, as it is loaded. Each run {@linkplain #start starts} a process of its own.
 *
 * @param keys its instance's options, which hold the program
 */
public record ProgramObjective(SortedMap<String, String> keys, double timeout, Objective objective)
        implements ProgramCosts {
    /** The key that holds a Python objective's {@link FunctionName}. */
    public static final String FUNCTION = "function";

    /** With the value true, this key says that the objective wants many solutions at once. */
    public static final String BATCH = "batch";

    Program program() {
        return Program.in(keys).orElseThrow();
    }

    @Override
    public <S> double cost(Space<S> space, S solution) {
        throw new BadInputException("only a run starts '" + program().describe() + "'; run the grid itself");
    }

    @Override
    public ProgramCosts start(Sessions sessions, Problem<?> problem) {
        if (!keys.containsKey(FUNCTION) && !Program.speaksVersion2(keys)) {
            return new RunningObjective(new LineAsker(sessions.launcher(), program(), timeout), objective, false);
        }
        boolean batch = Boolean.parseBoolean(keys.get(BATCH));
        ObjectNode header = Protocol.header(problem, "objective", keys.getOrDefault(FUNCTION, ""), Map.of(), 0)
                .put(BATCH, batch);
        return new RunningObjective(
                new SessionAsker(sessions.open(program(), timeout, header), problem.size()), objective, batch);
    }

    private record SessionAsker(Session session, int size) implements RunningObjective.Asker {
        @Override
        public <S> double[] values(Space<S> space, List<S> solutions) {
            double[] numbers = new double[solutions.size() * size];
            for (int i = 0; i < solutions.size(); i++) {
                space.toNumbers(solutions.get(i), numbers, i * size);
            }
            return session.ask("evaluate", numbers, "values", solutions.size());
        }

        @Override
        public ProgramFailure failure(String what) {
            return session.failure(what);
        }
    }
}
