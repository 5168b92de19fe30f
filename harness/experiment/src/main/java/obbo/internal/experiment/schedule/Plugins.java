package obbo.internal.experiment.schedule;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.api.problem.ProblemFamily;
import obbo.api.problem.ProblemSource;
import obbo.api.search.Algorithm;
import obbo.api.search.Method;
import obbo.api.search.Opposition;

/**
 * What users' own code adds. It is found as Java services, in the given jars and on the class path.
 *
 * @param makers for an object that a program made itself and gave state to, the class that did so
 */
public record Plugins(List<ProblemSource> problems, List<Method<?>> methods, Map<Object, Class<?>> makers) {
    private static final List<Class<?>> SERVICES =
            List.of(ProblemFamily.class, ProblemSource.class, Algorithm.class, Opposition.class);

    public static Plugins load(List<Path> jars) {
        // Never closed: the plug-ins' classes are in use until the process ends.
        ClassLoader loader = new URLClassLoader(
                jars.stream().map(Plugins::checked).toArray(URL[]::new), Plugins.class.getClassLoader());
        Plugins plugins = new Plugins(new ArrayList<>(), new ArrayList<>(), new IdentityHashMap<>());
        try {
            for (ProblemFamily<?, ?> family : ServiceLoader.load(ProblemFamily.class, loader)) {
                plugins.problems.add(family);
            }
            ServiceLoader.load(ProblemSource.class, loader).forEach(plugins.problems::add);
            for (Algorithm<?> algorithm : ServiceLoader.load(Algorithm.class, loader)) {
                plugins.methods.add(algorithm);
            }
            for (Opposition<?> opposition : ServiceLoader.load(Opposition.class, loader)) {
                plugins.methods.add(opposition);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new BadInputException(
                    "cannot load a plug-in from " + jars + ": " + e.getMessage()
                            + (e.getCause() == null ? "" : ": " + e.getCause()),
                    e);
        }
        return plugins;
    }

    /** Takes note of who made an object. If it has fields, a lambda or a number in that class may shape its results. */
    public void madeBy(Object plugin, Class<?> maker) {
        boolean hasState = Stream.<Class<?>>iterate(
                        plugin.getClass(), type -> type != Object.class, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .anyMatch(field -> !Modifier.isStatic(field.getModifiers()));
        if (hasState) {
            makers.put(plugin, maker);
        }
    }

    private static URL checked(Path jar) {
        if (!Files.exists(jar)) {
            throw new BadInputException("there is no plug-in jar or folder " + jar);
        }
        try {
            if (!offersAnything(jar)) {
                throw new BadInputException("the plug-in " + jar + " offers nothing; list its classes in one of "
                        + String.join(", ", serviceFiles().toList()));
            }
            return jar.toUri().toURL();
        } catch (IOException e) {
            throw new BadInputException("the plug-in " + jar + " is not a jar: " + e.getMessage(), e);
        }
    }

    private static boolean offersAnything(Path plugin) throws IOException {
        if (Files.isDirectory(plugin)) {
            return serviceFiles().anyMatch(name -> Files.exists(plugin.resolve(name)));
        }
        try (JarFile file = new JarFile(plugin.toFile())) {
            return serviceFiles().anyMatch(name -> file.getEntry(name) != null);
        }
    }

    private static Stream<String> serviceFiles() {
        return SERVICES.stream().map(service -> "META-INF/services/" + service.getName());
    }
}
