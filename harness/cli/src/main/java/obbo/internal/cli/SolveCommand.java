package obbo.internal.cli;

import static obbo.internal.engine.MethodRegistry.ALGORITHM;
import static obbo.internal.engine.MethodRegistry.OPPOSITION;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import obbo.api.problem.BestKnown;
import obbo.api.problem.Problem;
import obbo.internal.app.Setup;
import obbo.internal.catalog.Solutions;
import obbo.internal.engine.Configuration;
import obbo.internal.engine.ConfigurationResolver;
import obbo.internal.engine.DefaultSolvers;
import obbo.internal.engine.Runner;
import obbo.internal.grid.Grid;
import obbo.internal.grid.Planner;
import obbo.internal.grid.Prepared;
import obbo.internal.instance.Instance;
import obbo.internal.plan.Plan;
import obbo.internal.plan.PlannedInstance;
import obbo.internal.plan.RunSpec;
import obbo.internal.program.Launcher;
import obbo.internal.program.ProgramFailure;
import obbo.internal.run.Budget;
import obbo.internal.run.Outcome;
import obbo.internal.run.RunContext;
import obbo.internal.stats.Percent;
import obbo.internal.util.FileNames;
import obbo.internal.util.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = {
            "Make one run, by default with the strongest method, and print its best value.",
            "It stops after 10 seconds or at a proven optimum unless told otherwise. The solution goes to"
                    + " out/solutions, or with --quiet only to a --solution file."
        },
        footer = "%nExample: obbo solve pr1002 --seconds 5 --solution pr1002.tour")
final class SolveCommand implements Callable<Integer> {
    private static final double DEFAULT_SECONDS = 10;
    private static final double NOTICEABLE_SECONDS = 0.3;

    @Parameters(paramLabel = "INSTANCE", description = "A name in the catalog, or a file.")
    private String name;

    @Mixin
    private VariantOptions variants;

    @Mixin
    private BudgetOptions budget;

    @Mixin
    private RunFiles files;

    @Mixin
    private ReadOptions reading;

    @Mixin
    private CommonOptions common;

    private volatile @Nullable RunContext<?> run;
    private boolean finished;

    @Override
    public Integer call() {
        Grid grid = reading.grid("solve", List.of(name));
        budget.applyTo(grid);
        grid.whenFileIsRead(common.console()::reading);
        grid.chooseBlocks(loaded -> List.of(block(loaded)));
        Setup setup = common.setup();
        Prepared prepared = Planner.prepare(grid, setup.catalog(), setup.methods(), false, common.console()::note);
        Instance instance = ReadOptions.only(prepared.instances());
        files.check(List.of(instance));
        Plan plan = prepared.plan();
        PlannedInstance planned = plan.instances().getFirst();
        RunSpec spec = plan.spec(planned, plan.cells().getFirst(), 1);

        Budget limits = limits(spec.budget(), planned.bestKnown());
        Console console = common.console();
        // The search may be deep in a slow evaluation, so it is the signal's own thread that keeps the best solution.
        Runnable keepBest = () -> Optional.ofNullable(run)
                .flatMap(RunContext::bestSoFar)
                .ifPresent(best -> finish(planned, instance, best, limits));
        try (Interruption signal = new Interruption(Thread.currentThread()::interrupt, () -> {
                    keepBest.run();
                    console.progress("Interrupted.");
                });
                Launcher launcher = common.launcher(null, prepared.programs())) {
            launcher.checkAllowed(plan.programs());
            Configuration<?> configuration =
                    launcher.attach(ConfigurationResolver.resolve(setup.methods(), instance, spec.settings()));
            console.progress("Solving " + planned.name() + " with "
                    + configuration.algorithm().name() + ", until " + limits.describe() + ".");
            prepare(configuration);
            try {
                files.tracing(tracer -> {
                    Outcome outcome = Runner.run(
                            configuration,
                            limits,
                            spec.seed(),
                            null,
                            tracer.of("", spec.isProgram()),
                            begun -> run = begun);
                    Thread.interrupted(); // An interrupted thread could not write the solution.
                    finish(
                            planned,
                            instance,
                            new RunContext.BestSoFar(outcome.solution(), outcome.best(), outcome.evaluations()),
                            limits);
                });
            } catch (RuntimeException e) {
                if (!signal.requested()) {
                    throw e;
                }
            }
            return signal.requested() ? Main.INTERRUPTED : Main.DONE;
        } catch (ProgramFailure e) {
            console.error("obbo: " + e.getMessage());
            return Main.FAILED;
        }
    }

    private void prepare(Configuration<?> configuration) {
        long start = System.nanoTime();
        Runner.prepare(configuration);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (seconds > NOTICEABLE_SECONDS) {
            common.console()
                    .progress(String.format(
                            Locale.ROOT,
                            "Finding each city's neighbours took %.1f s, which is no part of the budget.",
                            seconds));
        }
    }

    private List<Grid.Factor> block(List<Instance> loaded) {
        Map<String, Grid.Factor> axes = variants.axes();
        Map<String, String> stated = VariantOptions.single(axes);
        if (!loaded.isEmpty() && !stated.containsKey(ALGORITHM) && !stated.containsKey(OPPOSITION)) {
            Problem<?> problem = loaded.getFirst().problem();
            DefaultSolvers.settingsImpliedBy(stated.keySet(), problem)
                    .orElseGet(() -> strongest(problem))
                    .forEach((key, value) -> {
                        if (!stated.containsKey(key)) {
                            VariantOptions.add(axes, "", key, value);
                        }
                    });
        }
        return List.copyOf(axes.values());
    }

    private Map<String, String> strongest(Problem<?> problem) {
        OptionalDouble seconds = budget.stated() ? budget.secondsIfUncounted() : OptionalDouble.of(DEFAULT_SECONDS);
        return seconds.isPresent()
                ? DefaultSolvers.settingsFor(problem, common.setup().methods(), seconds.getAsDouble())
                : DefaultSolvers.settingsFor(problem, common.setup().methods());
    }

    /** Time past a proven optimum is wasted, but a count of evaluations or generations is spent as it was asked for. */
    private Budget limits(Budget planned, @Nullable BestKnown known) {
        Double optimum = known != null && known.proven() ? known.value() : null;
        if (!budget.stated()) {
            return new Budget(null, null, DEFAULT_SECONDS, optimum);
        }
        return planned.limits().size() == 1 && planned.seconds() != null
                ? new Budget(null, null, planned.seconds(), optimum)
                : planned;
    }

    private synchronized void finish(
            PlannedInstance planned, Instance instance, RunContext.BestSoFar best, Budget limits) {
        if (finished) {
            return;
        }
        finished = true;
        double seconds = Objects.requireNonNull(run).seconds();
        Console console = common.console();
        String cost = Numbers.exact(best.value());
        console.progress(String.format(
                Locale.ROOT,
                "Best %s%s, after %s in %.1f s.",
                cost,
                gap(best.value(), planned.bestKnown()),
                Numbers.count(best.evaluations(), "evaluation"),
                seconds));
        if (limits.seconds() != null && seconds > limits.seconds() + NOTICEABLE_SECONDS) {
            console.note(
                    "that is over the budget, since a run can stop only between its steps, and one step is slow at this size");
        }
        console.flaw(instance, best.value());
        console.result(cost);
        // The cost is in the name, so that a worse solution never overwrites a better one.
        Path file = files.solution != null || common.quiet()
                ? files.solution
                : Path.of(
                        "out",
                        "solutions",
                        FileNames.safe(planned.name() + "-" + cost) + Solutions.extension(instance));
        if (file != null) {
            RunFiles.write(file, instance, best.solution());
            console.progress("The solution is in " + file + ".");
        }
    }

    private static String gap(double best, @Nullable BestKnown known) {
        if (known == null) {
            return "";
        }
        String what = known.proven() ? "the optimum" : "the best known";
        if (best == known.value()) {
            return " (" + what + ")";
        }
        Double percent = Percent.of(best - known.value(), known.value());
        return percent == null
                ? " (" + what + " is " + Numbers.exact(known.value()) + ")"
                : String.format(Locale.ROOT, " (%+.2f%% from %s, %s)", percent, what, Numbers.exact(known.value()));
    }
}
