package obbo.internal.problems.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import obbo.api.problem.BestKnown;
import obbo.internal.problems.family.DataArchive;
import obbo.internal.problems.family.Published;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both sites are played by a server on the loopback address. */
class FetcherTest extends Samples {
    private static final byte[] TEXT = utf8("p edge 4 2 / e 1 2 / e 2 3");
    private static final Duration PATIENT = Duration.ofSeconds(60);

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private HttpServer server;
    private Published path;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.start();
        String content = load(write("path.col", TEXT)).sha256();
        path = new Published(
                "path",
                "coloring",
                4,
                new BestKnown(2, true, ""),
                content,
                "p.col",
                DigestUtils.sha256Hex(TEXT),
                "p.col.b");
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void serve(String site, HttpHandler handler) {
        server.createContext("/" + site, exchange -> {
            requests.add(site);
            handler.handle(exchange);
        });
    }

    private static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Fetcher fetcher(Duration timeOut) {
        String base = "http://127.0.0.1:" + server.getAddress().getPort();
        Downloader downloader = new Downloader(timeOut, timeOut, Duration.ZERO, new Proxies(environment));
        return new Fetcher(
                folder.resolve(".cache"), URI.create(base + "/mirror"), URI.create(base + "/origin/"), downloader);
    }

    private void fails(Duration timeOut, String... words) {
        assertThatThrownBy(() -> fetcher(timeOut).fetch(path))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll(words);
        assertThat(folder.resolve(".cache")).doesNotExist();
    }

    @Test
    void goesThroughTheProxyThatTheEnvironmentNamesAndLogsIn() throws IOException {
        serve("mirror", exchange -> answer(exchange, 200, TEXT));
        HttpServer proxy = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        proxy.createContext("/", exchange -> {
            String login = exchange.getRequestHeaders().getFirst("Proxy-Authorization");
            requests.add("proxy " + login);
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"test\"");
            answer(exchange, login == null ? 407 : 200, TEXT);
        });
        proxy.start();
        try {
            environment.put(
                    "http_proxy", "me:p%40ss@127.0.0.1:" + proxy.getAddress().getPort());
            Files.delete(fetcher(PATIENT).fetch(path));
            environment.put("no_proxy", "example.org, 127.0.0.1");
            fetcher(PATIENT).fetch(path);
        } finally {
            proxy.stop(0);
        }
        assertThat(requests)
                .containsExactly(
                        "proxy null", "proxy Basic " + Base64.getEncoder().encodeToString(utf8("me:p@ss")), "mirror");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "https_proxy | ''               | https://files.example.org/a | true",
                "HTTPS_PROXY | ample.org        | https://files.example.org/a | true",
                "ALL_PROXY   | example.org:8080 | http://example.org/a        | true",
                "http_proxy  | ''               | https://files.example.org/a | false",
                "HTTP_PROXY  | ''               | http://files.example.org/a  | false",
                "https_proxy | a,.Example.org   | https://files.example.org/a | false",
                "https_proxy | *                | https://files.example.org/a | false",
                "http_proxy  | ''               | http://localhost:8000/a     | false"
            })
    void picksTheProxyWithoutConnecting(String variable, String exempt, URI address, boolean used) {
        Proxies proxies = new Proxies(Map.of(variable, "http://proxy.invalid:3128/", "NO_PROXY", exempt));
        assertThat(proxies.proxyFor(address).map(URI::getPort)).isEqualTo(used ? Optional.of(3128) : Optional.empty());
    }

    @Test
    void aMalformedProxyIsRefusedWithoutItsPassword() {
        environment.put("http_proxy", "http://me:secret@");
        assertThatThrownBy(() -> fetcher(PATIENT).fetch(path))
                .hasMessageContaining("http_proxy is no")
                .hasMessageNotContaining("secret");
    }

    @Test
    void fetchesOnceAndReplacesADamagedCopy() {
        serve("mirror", exchange -> answer(exchange, 200, TEXT));
        Catalog catalog = catalog();
        assertThat(catalog.find("path")).isEmpty();
        Path file = fetcher(PATIENT).fetch(path);
        assertThat(catalog.find("path").orElseThrow().file()).isEqualTo(file);
        fetcher(PATIENT).fetch(path);
        assertThat(requests).containsExactly("mirror");
        write(".cache/path.col", "p edge 4 1 / e 1 2");
        assertThat(fetcher(PATIENT).fetch(path)).hasBinaryContent(TEXT);
    }

    @Test
    void takesTheSameGraphInOtherBytesFromTheOriginalSite() {
        serve("mirror", exchange -> answer(exchange, 404, utf8("gone")));
        serve("origin", exchange -> answer(exchange, 200, DimacsTest.BINARY));
        assertThat(load(fetcher(PATIENT).fetch(path)).sha256()).isEqualTo(path.sha256());
        assertThat(requests).containsExactly("mirror", "origin");
    }

    @Test
    void triesAgainAfterAPassingFault() {
        serve("mirror", exchange -> answer(exchange, requests.size() < Downloader.ATTEMPTS ? 503 : 200, TEXT));
        assertThat(fetcher(PATIENT).fetch(path)).hasBinaryContent(TEXT);
    }

    @Test
    void storesNothingThatFailsItsChecksum() {
        serve("mirror", exchange -> answer(exchange, 200, utf8("<html>Sign in</html>")));
        serve("origin", exchange -> answer(exchange, 200, utf8("p edge 4 2 / e 1 2 / e 2 4")));
        fails(PATIENT, "p.col: the checksum is wrong", "p.col.b: the checksum is wrong", "--instances");
    }

    @Test
    void givesUpAfterABoundedNumberOfAttempts() {
        serve("mirror", exchange -> answer(exchange, 500, TEXT));
        serve("origin", exchange -> {
            exchange.sendResponseHeaders(200, TEXT.length);
            exchange.getResponseBody().write(TEXT, 0, 5);
            exchange.getResponseBody().flush();
            throw new IOException("the connection breaks");
        });
        fails(PATIENT, "HTTP status 500", "p.col.b", "3 attempts");
        assertThat(requests).hasSize(2 * Downloader.ATTEMPTS);
    }

    @Test
    void givesUpOnASilentServer() {
        serve("mirror", exchange -> {});
        fails(Duration.ofMillis(100), "timed out");
    }

    @Test
    void givesUpOnAnAnswerWithoutEnd() {
        serve("mirror", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(new byte[1 << 16]);
            }
        });
        fails(PATIENT, "far larger");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "OBBO_INSTANCES", matches = ".+")
    void anAssignmentComesFromItsPlaceOnTheMirror() throws IOException {
        byte[] file = Files.readAllBytes(PublicFilesTest.data("qaplib/nug12.dat"));
        serve(
                "mirror/timgott/DeepQAP/82846547a694bb45ddc1c219917ef5ad1969685a/qapdata/nug12.dat",
                exchange -> answer(exchange, 200, file));
        assertThat(fetcher(PATIENT).fetch("nug12")).hasFileName("nug12.dat");
        assertThat(named("nug12").bestKnown().value()).isEqualTo(578);
    }

    @Test
    void aSuiteOrItsMemberAsksForTheOfficialArchive() {
        serve(
                "mirror/P-N-Suganthan/CEC2017-BoundContrained/2c54cad22f015e803edb09ea86d4c961f5bab644/CEC17_fast_pow-C++.zip",
                exchange -> answer(exchange, 200, TEXT));
        for (String name : List.of("CEC2017", "cec2017-d30", "cec2017-f5-d10")) {
            assertThatThrownBy(() -> fetcher(PATIENT).fetch(name))
                    .hasMessageContainingAll("cannot fetch cec2017:", "the checksum is wrong");
        }
        assertThat(folder.resolve(".cache")).doesNotExist();
        assertThat(Fetcher.toFetch("bbob-d20")).isEmpty();
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "OBBO_INSTANCES", matches = ".+")
    void anArchiveIsFetchedOnceAndItsFunctionsAreFound() throws IOException {
        byte[] zip = CecFilesTest.archive();
        DataArchive archive = new DataArchive("cec2017", "data.zip", DigestUtils.sha256Hex(zip));
        serve("mirror", exchange -> answer(exchange, 200, zip));
        write(".cache/cec2017.zip", "damaged");
        assertThat(fetcher(PATIENT).fetch(archive)).hasBinaryContent(zip);
        fetcher(PATIENT).fetch(archive);
        assertThat(requests).containsExactly("mirror");
        assertThat(named(CecFilesTest.NAME).problem().size()).isEqualTo(10);
    }

    @Test
    void asksOnlyForGraphsOfTheCatalog() {
        serve("", exchange -> answer(exchange, 404, TEXT));
        refused(() -> fetcher(PATIENT).fetch("berlin52"), "built in");
        refused(() -> fetcher(PATIENT).fetch("../anna"), "no instance");
        refused(() -> fetcher(PATIENT).fetch("ana"), "did you mean 'anna'");
        assertThat(requests).isEmpty();
        assertThatThrownBy(() -> fetcher(PATIENT).fetch("ANNA"))
                .hasMessageContaining("/origin/COLOR/instances/anna.col");
    }
}
