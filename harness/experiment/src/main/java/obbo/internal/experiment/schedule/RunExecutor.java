package obbo.internal.experiment.schedule;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import obbo.internal.experiment.grid.Prepared;
import obbo.internal.experiment.plan.OldReleases;
import obbo.internal.experiment.plan.Revisions;
import obbo.internal.experiment.plan.RunRecord;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.experiment.plan.Source;
import obbo.internal.experiment.store.Results;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.program.Launcher;
import obbo.internal.program.Program;
import obbo.internal.program.Sessions;
import obbo.internal.search.opposition.MatchedControl;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.RunContext;
import obbo.internal.search.run.Watcher;
import obbo.internal.search.run.Watchers;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.ConfigurationResolver;
import obbo.internal.search.runner.MethodRegistry;
import obbo.internal.search.runner.Runner;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Turns a run's specification into its record. Every engine and every replay goes through it. Closing it ends the
 * programs that it has started. Thread-safe. */
public final class RunExecutor implements AutoCloseable {
    private record ConfigurationKey(Source source, Map<String, String> settings) {}

    private final Path folder;
    private final Catalog catalog;
    private final MethodRegistry methods;
    private final Launcher launcher;
    private final Map<Source, Instance> instances = new ConcurrentHashMap<>();
    private final Map<ConfigurationKey, Configuration<?>> configurations = new ConcurrentHashMap<>();

    /** Makes an executor that reads instance files from a result folder, or from a copy of its {@code instances/}. */
    public RunExecutor(Path folder, Catalog catalog, MethodRegistry methods, Launcher launcher) {
        this.launcher = launcher;
        this.folder = folder;
        this.catalog = catalog;
        this.methods = methods;
    }

    public Path folder() {
        return folder;
    }

    /** Takes the instances that planning has loaded, so that they are not read again. */
    void preload(Prepared prepared) {
        for (int i = 0; i < prepared.instances().size(); i++) {
            instances.put(
                    prepared.plan().instances().get(i).source(),
                    prepared.instances().get(i));
        }
    }

    /** Takes an instance as its plug-in makes it now, even if that is no longer what a stored run was made on. */
    public void useCurrent(Source source) {
        if (Program.in(source.options()).isEmpty()) {
            instances.computeIfAbsent(source, key -> catalog.load(source.in(folder)));
        }
    }

    /** Returns the run's configuration, or throws a {@code BadInputException} if its instance or plug-in is not here. */
    public Configuration<?> configuration(RunSpec spec) {
        return configuration(spec.source(), spec.settings());
    }

    /** Returns the configuration that repeats a stored run. */
    public Configuration<?> configuration(RunRecord record) {
        Configuration<?> today = configuration(record.spec());
        if (!OldReleases.usedRangeControl(record.spec().settings(), record.revision(), today.isMatchedOnVectors())) {
            return today;
        }
        Map<String, String> settings = new TreeMap<>(record.spec().settings());
        settings.put(MatchedControl.SETTING.name(), MatchedControl.RANGE);
        return configuration(record.spec().source(), settings);
    }

    private Configuration<?> configuration(Source source, Map<String, String> settings) {
        Instance instance = instances.computeIfAbsent(source, key -> Results.load(catalog, folder, source));
        return configurations.computeIfAbsent(
                new ConfigurationKey(source, settings),
                key -> ConfigurationResolver.resolve(methods, instance, settings));
    }

    /** Makes the run on the calling thread. Whatever the run itself throws is part of the record. */
    public RunRecord run(RunSpec spec) {
        Configuration<?> configuration = configuration(spec);
        List<Sessions> attempts = new ArrayList<>(1);
        long start = System.nanoTime();
        try {
            return launcher.undisturbed(spec.programs(), () -> {
                attempts.add(new Sessions(launcher));
                return attempt(spec, configuration, null, Watcher.NONE, attempts.getLast());
            });
        } catch (Throwable e) { // A plug-in can also overflow the stack or lack a class.
            double seconds = (System.nanoTime() - start) / 1e9;
            return new RunRecord(
                    spec,
                    Revisions.of(configuration),
                    null,
                    seconds,
                    null,
                    ExceptionUtils.getStackTrace(e),
                    attempts.isEmpty() ? null : attempts.getLast().transcript());
        }
    }

    private static RunRecord attempt(
            RunSpec spec,
            Configuration<?> configuration,
            @Nullable Outcome replayed,
            Watcher watcher,
            Sessions sessions) {
        List<RunContext<?>> run = new ArrayList<>(1);
        Watcher clock = Watcher.taking(run::add);
        Outcome outcome;
        double seconds;
        try (sessions) {
            outcome = Runner.run(
                    configuration,
                    spec.budget(),
                    spec.seed(),
                    replayed,
                    sessions,
                    watcher.equals(Watcher.NONE) ? clock : new Watchers(List.of(clock, watcher)));
            seconds = run.getFirst().seconds();
        }
        return new RunRecord(spec, Revisions.of(configuration), null, seconds, outcome, null, sessions.transcript());
    }

    /** Makes a stored run again, and throws what it throws. */
    public RunRecord replay(RunRecord record, Watcher watcher) {
        return attempt(record.spec(), configuration(record), record.outcome(), watcher, new Sessions(launcher));
    }

    @Override
    public void close() {
        launcher.close();
    }
}
