package obbo.internal.problems.catalog;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where fetched instances are kept. */
final class CacheFolder {
    private CacheFolder() {}

    static Path ofUser() {
        return of(System.getenv(), System.getProperty("os.name", ""), System.getProperty("user.home", ""));
    }

    static Path of(Map<String, String> environment, String system, String userHome) {
        Optional<Path> chosen = path(environment, "OBBO_CACHE");
        if (chosen.isPresent()) {
            return chosen.get();
        }
        Path usual;
        if (system.startsWith("Windows")) {
            usual = path(environment, "LOCALAPPDATA").orElse(Path.of(userHome, "AppData", "Local"));
        } else {
            Path home = path(environment, "HOME").orElse(Path.of(userHome));
            usual = home.resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache");
        }
        return path(environment, "XDG_CACHE_HOME")
                .filter(Path::isAbsolute)
                .orElse(usual)
                .resolve("obbo");
    }

    private static Optional<Path> path(Map<String, String> environment, String variable) {
        return Optional.ofNullable(environment.get(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
