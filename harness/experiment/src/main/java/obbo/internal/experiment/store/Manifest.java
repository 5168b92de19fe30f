package obbo.internal.experiment.store;

import java.util.List;
import obbo.internal.experiment.plan.Environment;

/** The content of {@code manifest.json}. */
record Manifest(
        int format,
        String version,
        String jdk,
        String system,
        String processor,
        int cores,
        List<InstanceDigest> instances) {

    record InstanceDigest(String name, String sha256) {}

    static Manifest of(ResultFolder.Stored stored) {
        Environment environment = stored.environment();
        return new Manifest(
                stored.format(),
                environment.version(),
                environment.jdk(),
                environment.system(),
                environment.processor(),
                environment.cores(),
                stored.plan().instances().stream()
                        .map(instance -> new InstanceDigest(
                                instance.name(), instance.source().sha256()))
                        .toList());
    }
}
