package obbo.api;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import obbo.internal.experiment.plan.Observer;

/** Passes an experiment's warnings and progress on to its caller, and keeps the warnings for the result. */
final class Relay implements Observer {
    final Set<String> warned = new LinkedHashSet<>();

    private final Consumer<String> warnings;
    private final ProgressListener listener;
    private int total;

    Relay(Consumer<String> warnings, ProgressListener listener) {
        this.warnings = warnings;
        this.listener = listener;
    }

    @Override
    public void note(String message) {
        if (warned.add(message)) {
            warnings.accept(message);
        }
    }

    @Override
    public void started(int runs) {
        total = runs;
    }

    @Override
    public void progress(int finished, double share) {
        listener.progress(finished, total);
    }
}
