package obbo.internal.problems.catalog;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import org.jspecify.annotations.Nullable;

/** The proxy that the environment names for an address, by the variables that curl and most other tools read. */
record Proxies(Map<String, String> environment) {
    private static final int USUAL_PORT = 1080;

    /** Opens a connection. Java's own properties, such as {@code https.proxyHost}, come first if they are set. */
    HttpURLConnection open(URI address) throws IOException {
        Optional<URI> named =
                System.getProperty(address.getScheme() + ".proxyHost") == null ? proxyFor(address) : Optional.empty();
        if (named.isEmpty()) {
            return (HttpURLConnection) address.toURL().openConnection();
        }
        URI proxy = named.get();
        Proxy.Type type = proxy.getScheme().startsWith("socks") ? Proxy.Type.SOCKS : Proxy.Type.HTTP;
        InetSocketAddress place =
                new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? USUAL_PORT : proxy.getPort());
        if (proxy.getUserInfo() != null) {
            // By default Java sends no password to a proxy that tunnels https.
            System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        }
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection(new Proxy(type, place));
        if (proxy.getUserInfo() != null) {
            connection.setAuthenticator(login(proxy.getUserInfo().split(":", 2)));
        }
        return connection;
    }

    Optional<URI> proxyFor(URI address) {
        // The upper-case HTTP_PROXY is not read, since a web server sets it from a request's header.
        List<String> names = address.getScheme().equals("https")
                ? List.of("https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY")
                : List.of("http_proxy", "all_proxy", "ALL_PROXY");
        String host = address.getHost().toLowerCase(Locale.ROOT);
        return firstSet(names)
                .filter(name -> !isExempt(host, address.getPort()))
                .map(this::parse)
                // A proxy on another machine cannot reach this one's loopback.
                .filter(proxy -> !isLoopback(host) || isLoopback(proxy.getHost()));
    }

    private boolean isExempt(String host, int port) {
        String list =
                firstSet(List.of("no_proxy", "NO_PROXY")).map(environment::get).orElse("");
        return Stream.of(list.toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .map(entry -> entry.replaceFirst("^\\*?\\.", "").replaceFirst(":" + port + "$", ""))
                .anyMatch(entry ->
                        entry.equals("*") || host.equals(entry) || (!entry.isEmpty() && host.endsWith("." + entry)));
    }

    private Optional<String> firstSet(List<String> names) {
        return names.stream()
                .filter(name -> !environment.getOrDefault(name, "").isBlank())
                .findFirst();
    }

    private URI parse(String variable) {
        String value = environment.getOrDefault(variable, "").strip();
        try {
            URI proxy = new URI(value.contains("://") ? value : "http://" + value).parseServerAuthority();
            if (proxy.getHost() != null
                    && proxy.getPort() <= 0xffff
                    && proxy.getScheme().matches("https?|socks5?h?")) {
                return proxy;
            }
        } catch (URISyntaxException e) {
            // Refused below, without the value, which may hold a password.
        }
        throw new BadInputException(variable + " is no proxy's address; write it as http://HOST:PORT");
    }

    private static boolean isLoopback(String host) {
        return host.matches("localhost|127(\\.\\d+){3}|\\[::1]");
    }

    private static Authenticator login(String[] userAndPassword) {
        return new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                char[] password = (userAndPassword.length > 1 ? userAndPassword[1] : "").toCharArray();
                return getRequestorType() == RequestorType.PROXY
                        ? new PasswordAuthentication(userAndPassword[0], password)
                        : null;
            }
        };
    }
}
