package obbo.internal.problems.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Decoded bytes, with no byte-order mark and with {@code \n} for every line break.
 *
 * @param guessed whether the bytes were in a legacy code page that nothing named, so that letters may be wrong
 */
public record Text(String content, boolean guessed) {
    private static final char REPLACEMENT = 0xfffd;
    private static final String MARK = String.valueOf((char) 0xfeff);
    private static final char DOS_END = 0x1a;

    /** Decodes by a byte-order mark, else the option {@code encoding}, else what the bytes look like. */
    public static Text decode(byte[] bytes, Input input) {
        Signatures.refuseBinary(bytes, input);
        Optional<Charset> named = input.option("encoding").map(name -> charset(name, input));
        Optional<Charset> known = marked(bytes).or(() -> named).or(() -> wide(bytes));
        Optional<String> decoded = strictly(bytes, known.orElse(StandardCharsets.UTF_8));
        if (decoded.isEmpty() && known.isPresent()) {
            throw input.error("this is not valid " + known.get() + " text; save it again as UTF-8");
        }
        String text = decoded.orElseGet(() -> western(bytes));
        int zero = text.indexOf(0);
        if (zero >= 0) {
            int line = 1 + (int) text.chars().limit(zero).filter(c -> c == '\n').count();
            throw input.error(
                    line, "a zero byte shows that this is no text file, or a damaged one; save it again as text");
        }
        // Marks also turn up inside a file that was joined from several.
        text = text.replace(MARK, "");
        if (text.indexOf('\r') >= 0) {
            // Windows doubles the CR when a program writes CRLF in text mode.
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        if (!text.isEmpty() && text.charAt(text.length() - 1) == DOS_END) {
            text = text.substring(0, text.length() - 1);
        }
        return new Text(text, decoded.isEmpty());
    }

    private static Charset charset(String name, Input input) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw input.error("unknown encoding " + Input.quote(name) + "; use a name such as windows-1250 or GBK");
        }
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return startsWith(bytes, 0xef, 0xbb, 0xbf) ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** Finds UTF-16 with no mark: digits and separators have a zero byte, always on the same side. */
    private static Optional<Charset> wide(byte[] bytes) {
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, 4096);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most * 8 <= sample || most < 4 * Math.min(zeros[0], zeros[1])) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] == most ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        // The constructor is much the faster, and only its replacements need a second look.
        String text = new String(bytes, charset);
        try {
            if (text.indexOf(REPLACEMENT) >= 0) {
                text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            }
            return Optional.of(text);
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Reads what is not UTF-8 as windows-1252: a file that two editors saved holds both. */
    private static String western(byte[] bytes) {
        Charset western = Charset.forName("windows-1252");
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            byte stray = in.get();
            char letter = new String(new byte[] {stray}, western).charAt(0);
            // The bytes that windows-1252 lacks are kept apart, so that different names stay different.
            out.put(letter == REPLACEMENT ? (char) (0x100 + (stray & 0xff)) : letter);
        }
        return out.flip().toString();
    }

    static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xff) != start[i]) {
                return false;
            }
        }
        return true;
    }
}
