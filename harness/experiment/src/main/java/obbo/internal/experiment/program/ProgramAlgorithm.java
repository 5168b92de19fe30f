package obbo.internal.experiment.program;

import java.util.Arrays;
import obbo.api.problem.Objective;
import obbo.api.problem.VectorProblem;
import obbo.api.random.Draws;
import obbo.api.search.DirectAlgorithm;
import obbo.api.search.Run;
import obbo.internal.problems.instance.Vectors;
import obbo.internal.problems.util.Numbers;
import obbo.internal.search.algorithm.External;
import obbo.internal.search.run.RunContext;
import obbo.internal.search.run.StartsProcess;
import obbo.internal.search.runner.Configuration;

/** An algorithm that is a program. Each run has a process of its own, which writes solutions and reads their costs. */
record ProgramAlgorithm<S>(Class<S> solutionType, Launcher launcher, Configuration<S> configuration)
        implements DirectAlgorithm<S>, StartsProcess {
    private static final int BYTES_A_NUMBER = 400;

    @Override
    public String name() {
        return External.NAME;
    }

    @Override
    public void search(Run<S> run) {
        RunningProgram process = launcher.start(
                Program.ofVariant(configuration.settings()).orElseThrow(), configuration.real(External.TIMEOUT));
        try (Answers answers = new Answers(process)) {
            // R and NumPy's older generator take no larger seed.
            answers.send(Protocol.header(run, Draws.below(run.random(), Integer.MAX_VALUE), configuration.settings()));
            serve((RunContext<S>) run, process, answers);
        } catch (Protocol.Violation e) {
            throw process.failure(String.valueOf(e.getMessage()));
        } catch (RuntimeException | Error e) {
            process.kill();
            throw e;
        }
        process.awaitEnd();
    }

    private void serve(RunContext<S> run, RunningProgram process, Answers answers) throws Protocol.Violation {
        int size = run.problem().size();
        Objective objective = configuration.instance().family().objective();
        while (run.running()) {
            String line = process.exchange("", BYTES_A_NUMBER * size);
            if (line == null) {
                break;
            }
            Object solution = run.problem() instanceof VectorProblem box
                    ? clipped(Protocol.vector(line, size), box, run)
                    : Protocol.order(line, size);
            double cost = run.evaluate(solutionType.cast(solution));
            if (Double.isFinite(cost)) {
                answers.send(Numbers.exact(objective.signed(run.toValue(cost))) + "\n");
            }
        }
        if (run.evaluations() == 0) {
            throw new Protocol.Violation("ended without writing a solution");
        }
    }

    private static double[] clipped(double[] point, VectorProblem box, RunContext<?> run) {
        if (!Vectors.liesIn(box, point)) {
            run.countClipped();
            Arrays.setAll(point, i -> Math.clamp(point[i], box.lower(i), box.upper(i)));
        }
        return point;
    }
}
