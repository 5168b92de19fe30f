package obbo.internal.experiment.store;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32C;
import obbo.internal.experiment.plan.Json;
import obbo.internal.experiment.plan.RunRecord;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;

/** One line of a journal: a JSON object that starts with the CRC-32C of everything after that first field. */
final class JournalLine {
    private static final byte[] START = "{\"crc\":\"".getBytes(StandardCharsets.US_ASCII);
    private static final int BODY = START.length + "12345678\",".length();

    private JournalLine() {}

    /** What the index needs to know of a line. */
    record LineHeader(int format, String id, int run, long seed, String revision, int attempt, State state) {}

    /** What a line says of its run. Within an attempt, a later state here outranks an earlier. */
    enum State {
        RETIRED,
        FAILED,
        DONE
    }

    /** Returns the line, without its line break. */
    static byte[] encode(RunRecord record) {
        byte[] json = Json.MAPPER.writeValueAsBytes(record);
        byte[] head = ("{\"crc\":\"00000000\",\"format\":" + Format.CURRENT + ",").getBytes(StandardCharsets.US_ASCII);
        byte[] line = Arrays.copyOf(head, head.length + json.length - 1);
        System.arraycopy(json, 1, line, head.length, json.length - 1);
        System.arraycopy(checksum(line, 0, line.length), 0, line, START.length, BODY - START.length);
        return line;
    }

    static RunRecord decode(byte[] line) {
        return Json.MAPPER.readValue(line, RunRecord.class);
    }

    /** Returns the header of the bytes in a range, or null if they are not an intact line. */
    static @Nullable LineHeader heading(byte[] bytes, int from, int to) {
        if (to - from <= BODY
                || !startsAt(bytes, from, to)
                || !Arrays.equals(
                        checksum(bytes, from, to), 0, BODY - START.length, bytes, from + START.length, from + BODY)) {
            return null;
        }
        int format = 0;
        String id = "";
        int run = 0;
        long seed = 0;
        String revision = "";
        int attempt = 0;
        // Reads no further than it must: the outcome is most of the line.
        try (JsonParser parser = Json.MAPPER.createParser(bytes, from, to - from)) {
            parser.nextToken();
            for (String field = parser.nextName(); field != null; field = parser.nextName()) {
                parser.nextToken();
                switch (field) {
                    case "format" -> {
                        format = parser.getIntValue();
                        if (format > Format.CURRENT) {
                            // A later format may give the other fields another meaning.
                            return new LineHeader(format, id, run, seed, revision, attempt, State.FAILED);
                        }
                    }
                    case "revision" -> revision = parser.getString();
                    case "attempt" -> attempt = parser.getIntValue();
                    case "spec" -> {
                        for (String part = parser.nextName(); part != null; part = parser.nextName()) {
                            parser.nextToken();
                            id = part.equals("id") ? parser.getString() : id;
                            run = part.equals("run") ? parser.getIntValue() : run;
                            seed = part.equals("seed") ? parser.getLongValue() : seed;
                            parser.skipChildren();
                        }
                    }
                    case "outcome", "failure" -> {
                        State state = field.equals("outcome") ? State.DONE : State.FAILED;
                        return new LineHeader(format, id, run, seed, revision.intern(), attempt, state);
                    }
                    default -> parser.skipChildren();
                }
            }
        }
        return new LineHeader(format, id, run, seed, revision.intern(), attempt, State.RETIRED);
    }

    /** Tells whether a line starts here. Quotes inside JSON strings are escaped, so this never holds in mid-line. */
    static boolean startsAt(byte[] bytes, int at, int end) {
        return at + START.length <= end && Arrays.equals(bytes, at, at + START.length, START, 0, START.length);
    }

    private static byte[] checksum(byte[] bytes, int from, int to) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, from + BODY, to - from - BODY);
        return (HexFormat.of().toHexDigits((int) crc.getValue()) + "\",").getBytes(StandardCharsets.US_ASCII);
    }
}
