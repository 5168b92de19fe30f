package obbo.internal.problems.catalog;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.function.Predicate;

/**
 * Gets one address into memory, within bounds on time, size and attempts.
 *
 * @param silence how long a server may take to connect, or stay silent
 * @param deadline how long one attempt may take
 * @param pause the wait before the second attempt; it doubles after that
 */
record Downloader(Duration silence, Duration deadline, Duration pause, Proxies proxies) {
    static final int ATTEMPTS = 3;

    /** Many times the largest graph in the catalog, with room for an archive of data files. */
    private static final int MOST_BYTES = 64 << 20;

    /** An answer that would be the same the next time. */
    private static final class Refusal extends IOException {
        Refusal(String message) {
            super(message);
        }
    }

    /** Returns a body that passes the check. The exception's message is for the user. */
    byte[] get(URI address, Predicate<byte[]> check) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                byte[] body = getOnce(address);
                if (!check.test(body)) {
                    throw new Refusal("the checksum is wrong");
                }
                return body;
            } catch (Refusal e) {
                throw e;
            } catch (IOException e) {
                if (attempt == ATTEMPTS) {
                    throw new IOException(
                            reason(e) + " (" + ATTEMPTS + " attempts"
                                    + proxies.proxyFor(address)
                                            .map(proxy -> ", through the proxy " + proxy.getHost())
                                            .orElse("")
                                    + ")",
                            e);
                }
            }
            try {
                Thread.sleep(pause.multipliedBy(1L << (attempt - 1)));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
        }
    }

    private byte[] getOnce(URI address) throws IOException {
        long start = System.nanoTime();
        HttpURLConnection connection = proxies.open(address);
        connection.setConnectTimeout((int) silence.toMillis());
        connection.setReadTimeout((int) silence.toMillis());
        connection.setRequestProperty("User-Agent", "obbo");
        try {
            int status = connection.getResponseCode();
            if (status != HttpURLConnection.HTTP_OK) {
                boolean passing = status >= 500 || status == 408 || status == 429;
                throw passing ? new IOException("HTTP status " + status) : new Refusal("HTTP status " + status);
            }
            byte[] body = readBody(connection.getInputStream(), start);
            if (body.length < connection.getContentLengthLong()) {
                throw new IOException("the download was cut short");
            }
            return body;
        } finally {
            connection.disconnect();
        }
    }

    private byte[] readBody(InputStream in, long start) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] block = new byte[1 << 16];
        for (int count = in.read(block); count >= 0; count = in.read(block)) {
            body.write(block, 0, count);
            if (body.size() > MOST_BYTES) {
                throw new Refusal("the answer is far larger than the file");
            }
            if (System.nanoTime() - start > deadline.toNanos()) {
                throw new SocketTimeoutException();
            }
        }
        return body.toByteArray();
    }

    private static String reason(IOException failure) {
        return switch (failure) {
            case SocketTimeoutException e -> "timed out";
            case UnknownHostException e -> "the host is unknown; is this machine online?";
            default -> String.valueOf(failure.getMessage());
        };
    }
}
