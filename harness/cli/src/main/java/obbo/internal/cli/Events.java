package obbo.internal.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.Comparison;
import obbo.internal.experiment.plan.Json;
import obbo.internal.problems.text.Links;
import obbo.internal.problems.util.WholeFiles;
import obbo.internal.report.Summary;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.verdict.Verdict;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The lines of JSON that {@code --events} writes for other programs. Each is flushed at once. */
final class Events implements AutoCloseable {
    private final @Nullable PrintStream out;

    /** Takes the file to write, or null for no events. */
    Events(@Nullable Path file) {
        try {
            if (file != null) {
                checkNoLinkInResults(file);
                WholeFiles.createFolderOf(file);
            }
            out = file == null ? null : new PrintStream(Files.newOutputStream(file), true, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw WholeFiles.failure("write", Objects.requireNonNull(file), e);
        }
    }

    /** Elsewhere a link is the user's own choice, as {@code /dev/stdout} is. */
    private static void checkNoLinkInResults(Path file) {
        for (Path folder = file.toAbsolutePath().getParent(); folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve("manifest.json"))) {
                Links.checkNoneOnWay(folder, file);
            }
        }
    }

    void message(String event, String text) {
        if (!text.isBlank()) {
            write(event, line -> line.put("message", text.strip()));
        }
    }

    void progress(int finished, int total, double share) {
        write(
                "progress",
                line -> line.put("finished", finished).put("total", total).put("share", share));
    }

    void results(Summary summary) {
        summary.notes().forEach(note -> message("note", note));
        Study study = summary.study();
        for (Verdict verdict : Stream.of(study.verdicts(), study.otherBases(), study.pairs())
                .flatMap(List::stream)
                .toList()) {
            Comparison sides = verdict.comparison();
            write(
                    "verdict",
                    line -> line.put("variant", sides.variant())
                            .put("reference", sides.reference())
                            .put("role", sides.role().key())
                            .put("basis", verdict.basis().key())
                            .put("ratio", finite(study.ratio(verdict, 0)))
                            .put("ci_low", finite(study.ratio(verdict, -1)))
                            .put("ci_high", finite(study.ratio(verdict, 1)))
                            .put("verdict", verdict.answer().key()));
        }
        summary.contents()
                .answers()
                .forEach(answer -> write(
                        "answer", line -> line.put("check", answer.check()).put("answer", answer.word())));
        summary.contents().sideBySide().ifPresent(pairs -> message("side-by-side", pairs.sentence()));
        message("conclusion", summary.contents().conclusion());
    }

    /** JSON has no word for NaN or an infinity. */
    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private void write(String event, Consumer<ObjectNode> fields) {
        if (out != null) {
            ObjectNode line = Json.MAPPER.createObjectNode().put("event", event);
            fields.accept(line);
            out.print(line + "\n");
        }
    }

    @Override
    public void close() {
        if (out != null) {
            out.close();
        }
    }
}
