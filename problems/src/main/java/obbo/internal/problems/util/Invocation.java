package obbo.internal.problems.util;

import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How obbo was started, so that a hint names a command that works there.
 *
 * @param program the words that start it
 * @param launcher whether it reads {@code OBBO_JAVA_OPTS}
 */
public record Invocation(List<String> program, boolean launcher, boolean windows) {
    public static Invocation current() {
        return of(System.getProperties());
    }

    static Invocation of(Properties properties) {
        boolean windows = properties.getProperty("os.name", "").startsWith("Windows");
        String script = properties.getProperty("obbo.command");
        if (script != null) {
            return new Invocation(List.of(script), true, false);
        }
        String jar = properties.getProperty("java.class.path", "");
        boolean byJar = jar.endsWith(".jar")
                && properties.getProperty("sun.java.command", "").startsWith(jar);
        return new Invocation(byJar ? List.of("java", "-jar", jar) : List.of("obbo"), false, windows);
    }

    /** Returns a command that can be pasted into a shell. */
    public String command(List<String> arguments) {
        return Stream.concat(program.stream(), arguments.stream())
                .map(this::quoted)
                .collect(Collectors.joining(" "));
    }

    /** Returns a command of the current invocation from plain words, such as "instances fetch anna". */
    public static String of(String words) {
        return current().command(List.of(words.split(" ", -1)));
    }

    /** Returns the way to give Java a heap. */
    public String heapOption(long gigabytes) {
        return (launcher ? "OBBO_JAVA_OPTS=" : "java ") + "-Xmx" + gigabytes + "g"
                + (program.size() > 1 ? " -jar ..." : "");
    }

    /** Returns the advice for a heap that has run out. */
    public static String moreHeap() {
        long gigabytes = Math.max(4, 2 * (Runtime.getRuntime().maxMemory() >> 30) + 2);
        return "allow more, as with " + current().heapOption(gigabytes);
    }

    /** Both shells of Windows take double quotes, and PowerShell splits an unquoted word at a comma. */
    private String quoted(String word) {
        if (windows) {
            return word.matches("[\\w./\\\\:=+-]+") ? word : '"' + word.replace("\"", "\"\"") + '"';
        }
        return word.matches("[\\w./:=+,@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
