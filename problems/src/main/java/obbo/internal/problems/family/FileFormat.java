package obbo.internal.problems.family;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import obbo.internal.problems.instance.Parsed;

/**
 * A way in which a family's instances are saved.
 *
 * @param name the value of the option {@code format}
 * @param binary whether a file's bytes show this format, which is asked before any file is decoded as text
 * @param signature whether a file's text shows this format beyond doubt; a plain table never does
 * @param extensions those that settle the format of a file which has no format's signature
 */
public record FileFormat(
        String name,
        Predicate<byte[]> binary,
        Predicate<FileContent> signature,
        List<String> extensions,
        Function<FileContent, Parsed> reader) {
    /** Returns a format of text. */
    public static FileFormat of(
            String name,
            Predicate<FileContent> signature,
            List<String> extensions,
            Function<FileContent, Parsed> reader) {
        return new FileFormat(name, bytes -> false, signature, extensions, reader);
    }
}
