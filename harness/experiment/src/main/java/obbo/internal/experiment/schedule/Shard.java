package obbo.internal.experiment.schedule;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import obbo.api.problem.BadInputException;

/** One of several parts of a grid, counted from 0. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(0, 1);

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(text.strip());
        if (!parts.matches() || Integer.parseInt(parts.group(1)) >= Integer.parseInt(parts.group(2))) {
            throw new BadInputException(
                    "--shard is '" + text + "', but must be I/N with I from 0 to N - 1, such as 0/3");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    String journalName() {
        return count == 1 ? "runs" : "shard-" + index + "-of-" + count;
    }
}
