package obbo.internal.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import obbo.internal.experiment.plan.Observer;
import obbo.internal.experiment.schedule.LocalWorkers;
import obbo.internal.experiment.schedule.Shard;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.program.Consent;
import obbo.internal.search.runner.MethodRegistry;
import org.junit.jupiter.api.io.TempDir;

/** A folder, a counting algorithm and an observer, on which to try a use case. */
abstract class Bed implements Observer {
    final Counting counting = new Counting();
    final List<String> read = new ArrayList<>();
    Consent consent = new Consent(false, "give it");

    @TempDir
    Path home;

    Setup setup() {
        return new Setup(new Catalog(List.of(), List.of()), new MethodRegistry(List.of(counting)), consent, this);
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(home.resolve(name), text);
    }

    /** One thread, so that the searches begin in order. */
    Execution into(String folder, Shard shard, boolean fresh) {
        return new Execution(home.resolve(folder), new LocalWorkers(1), shard, fresh, false, false);
    }

    /** Returns how many searches began since the last call. */
    int searches() {
        return counting.searches.getAndSet(0);
    }

    @Override
    public void note(String message) {}

    @Override
    public void read(Instance instance) {
        read.add(instance.ref().name());
    }

    @Override
    public boolean wantsStop() {
        return counting.searches.get() >= counting.hangsFrom;
    }
}
