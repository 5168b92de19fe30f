package obbo.internal.experiment.plan;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.util.WholeFiles;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The digest of a class and of all that it can reach, apart from the JDK and obbo. It goes by content, so packing the
 * same classes again changes nothing, and nor does an edit to a class that this one never uses.
 */
public final class CodeDigest {
    /** A class that names one of these can reach more than its constant pool shows. */
    private static final Set<String> DYNAMIC = Set.of(
            "forName",
            "loadClass",
            "getResource",
            "getResources",
            "getResourceAsStream",
            "java/util/ServiceLoader",
            "java/util/ResourceBundle");

    /** A class's name inside a type descriptor or a generic signature. */
    private static final Pattern DESCRIBED = Pattern.compile("L([^;<>()\\[.]+)[;<]");

    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{javaJavaIdentifierPart}/]+");

    /** What a resource or a class that is loaded by name may be called. */
    private static final Pattern FILE_NAME = Pattern.compile("/?[\\w-][\\w/-]*+(?:\\.[\\w$-]++)++");

    /** Loaded code does not change, even if its jar is replaced meanwhile. */
    private static final ClassValue<String> KNOWN = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            try {
                return new CodeDigest(type).digest();
            } catch (IOException | URISyntaxException e) {
                throw new BadInputException("cannot read the code of the plug-in " + type.getName() + ": " + e, e);
            }
        }
    };

    private final ClassLoader loader;
    private final String root;
    private final Set<String> seen = new HashSet<>();
    private final Deque<String> pending = new ArrayDeque<>();
    private final SortedSet<String> parts = new TreeSet<>();
    private final Set<String> origins = new LinkedHashSet<>();
    private final Set<String> fileNames = new HashSet<>();
    private boolean dynamic;

    private CodeDigest(Class<?> type) {
        loader = Objects.requireNonNullElse(type.getClassLoader(), ClassLoader.getSystemClassLoader());
        root = fileOf(type);
    }

    public static String of(Class<?> type) {
        return KNOWN.get(type);
    }

    private static String fileOf(Class<?> type) {
        return type.getName().replace('.', '/') + ".class";
    }

    private String digest() throws IOException, URISyntaxException {
        String home = origin(root);
        String harness = origin(fileOf(CodeDigest.class));
        visit(root);
        while (!pending.isEmpty()) {
            String file = pending.remove();
            String origin = origin(file);
            boolean ours = file.startsWith("obbo/") || origin.equals(harness);
            if (!origin.isEmpty() && (origin.equals(home) || !ours)) {
                origins.add(origin);
                addClass(file);
            }
        }
        if (dynamic) {
            addEverything();
        }
        return DigestUtils.sha256Hex(String.join("\n", parts));
    }

    private void visit(String file) {
        if (seen.add(file)) {
            pending.add(file);
        }
    }

    /** Returns the address of the jar or folder that holds a file, or an empty text if it is the JDK's or absent. */
    private String origin(String file) {
        URL url = file.startsWith("java/") ? null : loader.getResource(file);
        if (url == null || url.getProtocol().equals("jrt")) {
            return "";
        }
        String address = url.toString();
        if (url.getProtocol().equals("jar")) {
            return address.substring("jar:".length(), address.lastIndexOf("!/"));
        }
        if (!url.getProtocol().equals("file")) {
            return url.getProtocol(); // Such as a source file that the launcher compiled in memory.
        }
        for (int level = file.split("/").length; level > 0; level--) {
            address = address.substring(0, address.lastIndexOf('/'));
        }
        return address + "/";
    }

    private byte[] read(String file) throws IOException {
        URLConnection connection =
                Objects.requireNonNull(loader.getResource(file)).openConnection();
        // The JDK's cache of jars would still hold an earlier jar of the same path.
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
            return in.readAllBytes();
        }
    }

    private void addClass(String file) throws IOException {
        byte[] bytes = read(file);
        add(file, bytes);
        try {
            ConstantPool.texts(bytes).forEach(this::follow);
        } catch (IOException e) {
            dynamic = true; // What it refers to is unknown.
        }
    }

    private void follow(String text) {
        dynamic |= DYNAMIC.contains(text);
        if (FILE_NAME.matcher(text).matches()) {
            fileNames.add(text.replaceFirst("^/", ""));
            fileNames.add(text.replace('.', '/').replaceFirst("^/", "") + ".class");
        }
        if (PLAIN_NAME.matcher(text).matches() && !text.startsWith("/")) {
            visit(text + ".class");
        }
        DESCRIBED.matcher(text).results().forEach(name -> visit(name.group(1) + ".class"));
    }

    private void add(String name, byte[] bytes) {
        parts.add(name + " " + DigestUtils.sha256Hex(bytes));
    }

    private void addEverything() throws IOException, URISyntaxException {
        if (loader instanceof URLClassLoader plugins) {
            Stream.of(plugins.getURLs()).map(URL::toString).forEach(origins::add);
        }
        for (String name : fileNames) {
            // Those in jars are added below, but a folder is not taken whole.
            if (origin(name).endsWith("/") && !name.startsWith("obbo/")) {
                add(name, read(name));
            }
        }
        for (String origin : origins) {
            if (origin.startsWith("file:")) {
                Path place = Path.of(new URI(origin));
                if (Files.isDirectory(place)) {
                    addFolder(place);
                } else if (Files.exists(place)) {
                    addJar(place);
                }
            }
        }
    }

    /** The manifest and Maven's notes are left out, since they can hold the time of the build. */
    private void addJar(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                String name = entry.getName();
                if (!entry.isDirectory()
                        && !name.equals(JarFile.MANIFEST_NAME)
                        && !name.startsWith("META-INF/maven/")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        add(name, in.readAllBytes());
                    }
                }
            }
        }
    }

    /** A folder on the class path may be the working directory, results and all. So only the class's package counts. */
    private void addFolder(Path folder) throws IOException {
        for (Path file :
                WholeFiles.list(Objects.requireNonNull(folder.resolve(root).getParent()))) {
            if (Files.isRegularFile(file)) {
                add(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
    }
}
