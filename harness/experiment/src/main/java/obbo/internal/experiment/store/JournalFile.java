package obbo.internal.experiment.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import obbo.internal.experiment.store.JournalLine.LineHeader;
import obbo.internal.problems.util.WholeFiles;

/** What one pass over a journal file found: where its intact lines are, and what else it holds. */
final class JournalFile {
    /** An intact line. */
    record IndexedLine(LineHeader heading, Path file, long offset, int length) {}

    /** Bytes that are not a run, in a line counted from 1. */
    record Damage(int line, long offset, int length) {}

    private final Path file;
    private final List<IndexedLine> entries = new ArrayList<>();
    private final List<Damage> damage = new ArrayList<>();
    private boolean torn;
    private long soundLength;
    private long lineStart;
    private int lineNumber;

    private JournalFile(Path file) {
        this.file = file;
    }

    static JournalFile scan(Path file) {
        JournalFile scanned = new JournalFile(file);
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                int from = 0;
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == '\n') {
                        line.write(buffer, from, i - from);
                        scanned.take(line.toByteArray(), true);
                        line.reset();
                        from = i + 1;
                    }
                }
                line.write(buffer, from, count - from);
            }
        } catch (IOException e) {
            throw WholeFiles.failure("read", file, e);
        }
        scanned.take(line.toByteArray(), false);
        return scanned;
    }

    private void take(byte[] line, boolean ended) {
        lineNumber++;
        int end = line.length > 0 && line[line.length - 1] == '\r' ? line.length - 1 : line.length;
        if (end > 0 && !takeIntact(line, 0, end)) {
            // The damage may have been to a line break, so look for runs that start further on.
            int from = 0;
            for (int at = 1; at <= end; at++) {
                if (at == end || JournalLine.startsAt(line, at, end)) {
                    takePiece(line, from, at, at == end && !ended);
                    from = at;
                }
            }
        }
        lineStart += line.length + 1;
    }

    private void takePiece(byte[] line, int from, int to, boolean last) {
        if (takeIntact(line, from, to)) {
            return;
        }
        if (last) {
            torn = true;
            soundLength = lineStart + from;
        } else {
            damage.add(new Damage(lineNumber, lineStart + from, to - from));
        }
    }

    private boolean takeIntact(byte[] line, int from, int to) {
        LineHeader heading = JournalLine.heading(line, from, to);
        if (heading != null) {
            Format.check(heading.format(), file);
            entries.add(new IndexedLine(heading, file, lineStart + from, to - from));
        }
        return heading != null;
    }

    List<IndexedLine> entries() {
        return entries;
    }

    List<Damage> damage() {
        return damage;
    }

    /** Tells whether the file ends in an unfinished line, which starts at {@link #soundLength}. */
    boolean torn() {
        return torn;
    }

    long soundLength() {
        return soundLength;
    }

    List<String> warnings() {
        return damage.stream()
                .map(Damage::line)
                .distinct()
                .map(line -> file + ":" + line + ": this line is damaged, so its run counts as not done")
                .toList();
    }
}
