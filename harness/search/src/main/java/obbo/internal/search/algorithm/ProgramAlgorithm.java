package obbo.internal.search.algorithm;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.api.problem.Problem;
import obbo.api.problem.VectorProblem;
import obbo.api.random.Draws;
import obbo.api.search.DirectAlgorithm;
import obbo.api.search.Run;
import obbo.api.search.Setting;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.problems.util.Numbers;
import obbo.internal.program.ParameterText;
import obbo.internal.program.Program;
import obbo.internal.program.SearchProcess;
import obbo.internal.search.run.RunContext;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * An algorithm that is a user's program. Each run has a process of its own, which writes solutions and reads their costs.
 *
 * @param stated the variant's settings, which hold the program and its parameters; none in the list of built-in algorithms
 */
public record ProgramAlgorithm<S>(Class<S> solutionType, Map<String, String> stated) implements DirectAlgorithm<S> {
    public static final String NAME = "external";

    public static final Setting COMMAND =
            text(Program.COMMAND, "a list of words", "The program and its arguments, which are run without a shell.");
    public static final Setting FILES =
            text(Program.FILES, "a list of paths", "Files that the program needs and its command does not name.");
    public static final Setting DIRECTORY =
            text(Program.DIRECTORY, "a path", "The folder in which the program runs, if not that of the grid file.");
    public static final Setting TIMEOUT = Setting.number(
            "timeout", 60, new Setting.Range(false, 0, true, 1e8), "The longest wait for one line, in seconds.");

    private static Setting text(String name, String allowed, String meaning) {
        return Setting.text(name, "", allowed, Optional::of, meaning);
    }

    /**
     * Returns the settings that no list can hold in advance: the parameters among some keys, and the digest. No user states that
     * one. As a setting, it gives the runs of an edited program new ids.
     */
    public static List<Setting> settingsAmong(Collection<String> keys) {
        return Stream.concat(
                        Stream.of(Program.DIGEST), keys.stream().filter(key -> key.startsWith(ParameterText.PREFIX)))
                .map(key -> text(key, "any value", ""))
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

    public Program program() {
        return Program.in(stated).orElseThrow();
    }

    @Override
    public void search(Run<S> anyRun) {
        RunContext<S> run = (RunContext<S>) anyRun;
        try (SearchProcess process =
                new SearchProcess(run.launcher(), program(), run.settings().real(TIMEOUT))) {
            process.send(header(run));
            while (run.running()) {
                S solution = process.nextSolution(run.space(), run.problem().size(), run::countClipped);
                if (solution == null) {
                    break;
                }
                double cost = run.evaluate(solution);
                if (Double.isFinite(cost)) {
                    process.send(Numbers.exact(run.unscaled(cost)));
                }
            }
            process.finish(run.evaluations() > 0);
        }
    }

    /** Returns the first line that the program reads. */
    private String header(Run<S> run) {
        ObjectNode header = JsonMapper.shared().createObjectNode();
        Problem<?> problem = run.problem();
        header.put("type", problem instanceof VectorProblem ? "vector" : "permutation")
                .put("size", problem.size());
        if (problem instanceof VectorProblem box) {
            Arrays.stream(Vectors.lowerBounds(box)).forEach(header.putArray("lower")::add);
            Arrays.stream(Vectors.upperBounds(box)).forEach(header.putArray("upper")::add);
        }
        // R and NumPy's older generator take no larger seed.
        header.put("seed", Draws.below(run.random(), Integer.MAX_VALUE)).putNull("evaluations");
        run.plannedEvaluations().ifPresent(evaluations -> header.put("evaluations", evaluations));
        ObjectNode parameters = header.putObject(ParameterText.KEY);
        stated.forEach((key, value) ->
                ParameterText.nameIn(key).ifPresent(name -> parameters.set(name, ParameterText.json(value))));
        return header.toString();
    }
}
