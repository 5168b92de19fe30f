package obbo.internal.problems.instance;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.SplittableRandom;
import org.apache.commons.codec.digest.DigestUtils;

/** The SHA-256 of an instance's content. Stored runs are keyed by it, so what goes in must never change. */
public final class Digest {
    private final MessageDigest sha = DigestUtils.getSha256Digest();
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

    /** Starts a digest with a text that tells this kind of content from all others. */
    public Digest(String kind) {
        sha.update((kind + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the generator for an instance that is made from its name: the digest's first eight bytes seed it. */
    public static SplittableRandom generator(String name) {
        return new SplittableRandom(HexFormat.fromHexDigitsToLong(DigestUtils.sha256Hex(name), 0, 16));
    }

    public Digest add(double value) {
        if (!buffer.hasRemaining()) {
            flush();
        }
        // Adding zero turns -0.0 into 0.0.
        buffer.putDouble(value + 0.0);
        return this;
    }

    public Digest add(double[] values) {
        for (double value : values) {
            add(value);
        }
        return this;
    }

    public String finish() {
        flush();
        return HexFormat.of().formatHex(sha.digest());
    }

    private void flush() {
        sha.update(buffer.flip());
        buffer.clear();
    }
}
