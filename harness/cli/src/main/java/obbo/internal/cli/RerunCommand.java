package obbo.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import obbo.api.problem.BadInputException;
import obbo.internal.app.ReplayJob;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.problems.instance.Instance;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.Watcher;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rerun",
        description = "Replay a stored run on one thread, and check it against the record.",
        footer = "%nExample: obbo rerun out/quickstart RUN_ID --trace trace.csv")
final class RerunCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "DIR", description = "The result folder.")
    private Path directory;

    @Parameters(index = "1", arity = "0..1", paramLabel = "RUN_ID", description = "An id in runs.csv, or its start.")
    private @Nullable String id;

    @Option(names = "--seed", paramLabel = "S", order = 1, description = "Replay every run with this seed in runs.csv.")
    private @Nullable Long seed;

    @Mixin
    private RunFiles files;

    @Mixin
    private CommonOptions common;

    private boolean allMatch = true;
    private double lowest = Double.POSITIVE_INFINITY;

    @Override
    public Integer call() {
        if ((id == null) == (seed == null)) {
            throw new BadInputException("give either a run's id or --seed S; both are columns of runs.csv");
        }
        try (ReplayJob job = new ReplayJob(common.setup(), directory, id, seed)) {
            files.checkNoLinkIn(directory);
            files.check(job.records().stream().map(job::instanceOf).toList());
            files.tracing(
                    true, tracer -> job.records().forEach(record -> replay(job, record, tracer.apply(record.spec()))));
        }
        return allMatch ? Main.DONE : Main.FAILED;
    }

    private void replay(ReplayJob job, RunRecord record, Watcher watcher) {
        RunSpec spec = record.spec();
        Console console = common.console();
        console.result(spec.id() + ": " + spec.variant() + " on " + spec.instance() + ", run " + spec.run() + ", seed "
                + spec.seed());
        ReplayJob.Result result = job.replay(record, watcher);
        if (result.failure() != null) {
            console.error(ExceptionUtils.getStackTrace(result.failure()).stripTrailing());
        }
        Outcome now = result.outcome();
        if (now != null) {
            Instance instance = job.instanceOf(record);
            double cost = instance.toCost(now.best());
            if (files.solution != null && cost < lowest) {
                lowest = cost;
                RunFiles.write(files.solution, instance, now.solution());
            }
            console.flaw(instance, now.best());
        }
        console.result(result.finding().indent(2).stripTrailing());
        allMatch &= result.matches();
    }
}
