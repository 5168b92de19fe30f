package obbo.internal.cli;

import java.util.Iterator;
import obbo.internal.search.runner.MethodRegistry;

/** The built-in names that help and shell completion offer. */
final class Candidates {
    private Candidates() {}

    static final class AlgorithmNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return MethodRegistry.builtIn().algorithmKey().words().iterator();
        }
    }

    static final class OppositionNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return MethodRegistry.builtIn().oppositionKey().words().iterator();
        }
    }
}
