package obbo.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** One run's talks with its programs, by version 2 of the protocol, and what they have said beside it. */
public final class Sessions implements AutoCloseable {
    private static final int KEPT_CHARACTERS = 2000;

    /**
     * What is stored of them with the run.
     *
     * @param prints the end of what they printed
     * @param versions of the interpreter and its packages, by name
     */
    public record Transcript(@Nullable String prints, SortedMap<String, String> versions) {}

    private final Launcher launcher;
    private final List<Session> open = new ArrayList<>();
    private final StringBuilder prints = new StringBuilder();
    private final SortedMap<String, String> versions = new TreeMap<>();

    public Sessions(Launcher launcher) {
        this.launcher = launcher;
    }

    public Launcher launcher() {
        return launcher;
    }

    /** Begins a program's part in the run, and waits until it is ready. */
    public Session open(Program program, double timeout, ObjectNode header) {
        boolean debug = launcher.audience().debugs();
        double patience = debug ? Launcher.LONGEST_TIMEOUT : timeout;
        Session session = new Session(launcher.borrow(program, patience, true), this);
        open.add(session);
        session.start(header.put("protocol", 2).put("debug", debug));
        return session;
    }

    void printed(String text) {
        launcher.audience().show(text);
        prints.append(text);
        if (prints.length() > KEPT_CHARACTERS) {
            int cut = prints.length() - KEPT_CHARACTERS;
            prints.replace(0, Character.isLowSurrogate(prints.charAt(cut)) ? cut + 1 : cut, "[...]");
        }
    }

    void used(String name, String version) {
        versions.put(name, version);
    }

    /** Returns null if the programs have said nothing. It is complete once this is closed. */
    public @Nullable Transcript transcript() {
        return prints.isEmpty() && versions.isEmpty()
                ? null
                : new Transcript(prints.isEmpty() ? null : prints.toString(), versions);
    }

    @Override
    public void close() {
        open.forEach(Session::close);
    }
}
