package obbo.internal.problems.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import obbo.api.problem.BadInputException;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random instances of 2 to 50 items in every layout are read back equal or refused, and never read as something else. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RoundTripTest {
    private static final int ROUNDS = Integer.getInteger("roundTrips", Boolean.getBoolean("thorough") ? 150 : 50);

    /** From this size on, even a bare table leaves little doubt. */
    private static final int CLEAR_SIZE = 10;

    private final SplittableRandom random = new SplittableRandom(12);

    private List<Layouts.Layout> draw(String kind, int size) {
        return switch (kind) {
            case "graph" -> Layouts.graph(random, size);
            case "points" -> Layouts.points(random, size);
            case "places" -> Layouts.places(random, size);
            default -> Layouts.matrix(random, size);
        };
    }

    /** Half of the instances have at most six items, where layouts look most alike. */
    private int size() {
        return random.nextInt(2, random.nextBoolean() ? 7 : 51);
    }

    private static Optional<Parsed> read(byte[] bytes) {
        try {
            return Optional.of(Formats.read(bytes, ".txt", new Input("file", Map.of())));
        } catch (BadInputException e) {
            assertThat(e.getMessage()).startsWith("file").doesNotContain("Exception", "null");
            return Optional.empty();
        }
    }

    private static String describe(Layouts.Layout layout, byte[] bytes) {
        return layout.name() + ": "
                + new String(bytes, 0, Math.min(bytes.length, 150), StandardCharsets.UTF_8).replace("\n", " / ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"graph", "points", "places", "matrix"})
    void wholeFiles(String kind) {
        List<String> wrong = new ArrayList<>();
        int clear = 0;
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            int size = size();
            List<Layouts.Layout> layouts = draw(kind, size);
            String expected = read(layouts.getFirst().bytes()).orElseThrow().sha256();
            for (Layouts.Layout layout : layouts) {
                Optional<Parsed> parsed = read(layout.bytes());
                if (parsed.map(each -> !each.sha256().equals(expected)).orElse(!layout.plain())) {
                    wrong.add((parsed.isEmpty() ? "refused " : "misread ") + describe(layout, layout.bytes()));
                }
                clear += size >= CLEAR_SIZE ? 1 : 0;
                refused += size >= CLEAR_SIZE && parsed.isEmpty() ? 1 : 0;
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(refused).as("refusals among %d larger files", clear).isLessThan(clear / 20);
    }

    /** A changed digit may leave another sound file, so all that can be asked here is a reading or a clear refusal. */
    @ParameterizedTest
    @ValueSource(strings = {"graph", "points", "places", "matrix"})
    void damagedFiles(String kind) {
        List<String> wrong = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            int size = size();
            List<Layouts.Layout> layouts = draw(kind, size);
            for (Layouts.Layout layout : layouts) {
                byte[] damaged = damage(layout.bytes());
                assertThatCode(() -> read(damaged))
                        .as(describe(layout, damaged))
                        .doesNotThrowAnyException();
                // Losing the last line and more must be noticed wherever the layout shows its end. Half a labelled
                // matrix of two cities holds only labels, and is a sound list of edges.
                int lastLine = new String(layout.bytes(), StandardCharsets.ISO_8859_1).lastIndexOf('\n');
                byte[] cut = Arrays.copyOf(
                        layout.bytes(),
                        random.nextInt(layout.bytes().length / 2, Math.max(lastLine, layout.bytes().length / 2) + 1));
                if (read(cut).isPresent() && layout.closed() && size > 2) {
                    wrong.add(describe(layout, cut));
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    private byte[] damage(byte[] whole) {
        String text = new String(whole, StandardCharsets.ISO_8859_1);
        List<String> inserts = List.of(
                "",
                "\n",
                "\"",
                ",",
                " ",
                "-",
                "0",
                "999999999",
                "1e999",
                "[",
                "}",
                "<",
                "&",
                ":",
                "\0",
                "\u00ff",
                "inf");
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            int from = random.nextInt(random.nextBoolean() ? Math.min(text.length(), 60) + 1 : text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 2 : 30));
            text = text.substring(0, from) + inserts.get(random.nextInt(inserts.size())) + text.substring(to);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
