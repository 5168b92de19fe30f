package obbo.internal.problems.catalog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.family.DataArchive;
import obbo.internal.problems.family.Published;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.TextFiles;
import obbo.internal.problems.util.Invocation;
import obbo.internal.problems.util.Spelling;
import obbo.internal.problems.util.WholeFiles;
import org.apache.commons.codec.digest.DigestUtils;

/** Downloads DIMACS graphs, QAPLIB instances and CEC's data into the cache. Nothing else in obbo uses the network. */
public final class Fetcher {
    private static final String MIRROR = "https://raw.githubusercontent.com/";
    private static final String ORIGIN = "https://mat.tepper.cmu.edu/";

    /** A place that may have a file, and the test that what it sends must pass. */
    private record Source(URI site, String path, Predicate<byte[]> check) {}

    private final Path cache;
    private final URI mirror;
    private final URI origin;
    private final Downloader downloader;

    /** Uses the user's cache, and the public sites unless OBBO_MIRROR and OBBO_ORIGIN name others. */
    public Fetcher() {
        this(
                CacheFolder.ofUser(),
                address("OBBO_MIRROR", MIRROR),
                address("OBBO_ORIGIN", ORIGIN),
                new Downloader(
                        Duration.ofSeconds(15),
                        Duration.ofMinutes(2),
                        Duration.ofSeconds(1),
                        new Proxies(System.getenv())));
    }

    Fetcher(Path cache, URI mirror, URI origin, Downloader downloader) {
        this.cache = cache;
        this.mirror = mirror;
        this.origin = origin;
        this.downloader = downloader;
    }

    /** Returns the names that can be fetched. */
    public static List<String> names() {
        return Stream.concat(
                        Families.PUBLISHED.stream()
                                .filter(row -> !row.builtIn())
                                .map(Published::name),
                        Benchmarks.ARCHIVES.stream().map(DataArchive::name))
                .toList();
    }

    /**
     * Returns which of the {@link #names} an instance or a suite needs, or nothing if it is built in.
     *
     * @throws BadInputException if the catalog has no such instance
     */
    public static Optional<String> toFetch(String name) {
        boolean known = Families.published(name).isPresent()
                || Benchmarks.comingFirst(name).isPresent()
                || Benchmarks.named(name).isPresent()
                || Benchmarks.members(name).isPresent();
        Optional<String> download = downloadFor(name);
        if (!known && download.isEmpty()) {
            throw new BadInputException("the catalog has no instance " + Input.quote(name) + " to fetch; "
                    + Spelling.nearest(name, names())
                            .map(near -> "did you mean '" + near + "'?")
                            .orElse("'" + Invocation.of("instances") + "' lists them"));
        }
        return download;
    }

    /** Returns which of the {@link #names} an instance needs, or nothing if it is built in or unknown. */
    public static Optional<String> downloadFor(String name) {
        return Families.published(name)
                .filter(row -> !row.builtIn())
                .map(Published::name)
                .or(() -> Benchmarks.archiveFor(name).map(DataArchive::name));
    }

    /**
     * Returns the instance's file or its archive of data in the cache, which is downloaded unless a sound copy is there.
     *
     * @throws BadInputException if the name is not one of {@link #names}
     * @throws UncheckedIOException with a message for the user, if no site gave the file or it cannot be stored
     */
    public Path fetch(String name) {
        String wanted = toFetch(name)
                .orElseThrow(() -> new BadInputException(name + " is built in, so there is nothing to fetch"));
        return Benchmarks.archiveFor(wanted)
                .map(this::fetch)
                .orElseGet(() -> fetch(Families.published(wanted).orElseThrow()));
    }

    /** An archive is kept packed, and its files are read from it. */
    Path fetch(DataArchive archive) {
        Predicate<byte[]> check = body -> DigestUtils.sha256Hex(body).equals(archive.sha256());
        return fetch(archive.name(), ".zip", check, List.of(new Source(mirror, archive.mirror(), check)));
    }

    Path fetch(Published row) {
        List<Source> sources = new ArrayList<>();
        sources.add(new Source(
                mirror, row.mirror(), body -> DigestUtils.sha256Hex(body).equals(row.mirrorSha256())));
        if (!row.origin().isEmpty()) {
            // The original site has the same graphs in other bytes, so there the checksum is that of the content.
            sources.add(new Source(origin, row.origin(), body -> holds(body, row)));
        }
        // One name for both DIMACS formats, which readers tell apart by content: a damaged copy is always replaced.
        return fetch(row.name(), Families.familyOf(row).fetchedExtension(), body -> holds(body, row), sources);
    }

    private Path fetch(String name, String extension, Predicate<byte[]> sound, List<Source> sources) {
        Path file = cache.resolve(name + extension);
        if (isSound(file, sound)) {
            return file;
        }
        List<String> failures = new ArrayList<>();
        for (Source source : sources) {
            URI address =
                    URI.create(source.site() + (source.site().toString().endsWith("/") ? "" : "/") + source.path());
            try {
                byte[] body = downloader.get(address, source.check());
                WholeFiles.write(file, out -> out.write(body));
                return file;
            } catch (IOException e) {
                failures.add(address + ": " + e.getMessage());
            }
        }
        String message = "cannot fetch " + name + ":\n  " + String.join("\n  ", failures)
                + "\nTry again later, or get the file another way and name its folder with --instances DIR";
        throw new UncheckedIOException(message, new IOException(message));
    }

    private static boolean isSound(Path file, Predicate<byte[]> check) {
        try {
            return Files.isRegularFile(file) && check.test(TextFiles.bytes(file, Limits.FILE_BYTES));
        } catch (BadInputException e) {
            return false;
        }
    }

    private static boolean holds(byte[] bytes, Published row) {
        String format = Families.familyOf(row).formats().getFirst().name();
        try {
            Input input = new Input(row.name(), Map.of("format", format));
            return Formats.read(bytes, "", input).sha256().equals(row.sha256());
        } catch (BadInputException e) {
            return false;
        }
    }

    private static URI address(String variable, String usual) {
        String value = System.getenv().getOrDefault(variable, "");
        if (value.isBlank()) {
            return URI.create(usual);
        }
        try {
            URI address = URI.create(value);
            if (value.matches("https?://.+") && address.getHost() != null) {
                return address;
            }
            throw new IllegalArgumentException("no web address");
        } catch (IllegalArgumentException e) {
            throw new BadInputException(variable + " is " + Input.quote(value) + "; give an http or https address", e);
        }
    }
}
