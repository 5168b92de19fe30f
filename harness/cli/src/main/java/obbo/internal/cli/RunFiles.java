package obbo.internal.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import obbo.api.problem.BadInputException;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.problems.catalog.Solutions;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.space.Solution;
import obbo.internal.problems.text.Links;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.WholeFiles;
import obbo.internal.search.run.TraceRow;
import obbo.internal.search.run.Watcher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that a single run can leave: its trace and its best solution. */
final class RunFiles {
    private static final int DIGITS = 10;

    @Option(names = "--trace", paramLabel = "FILE", order = 40, description = "Write a CSV row for each generation.")
    private @Nullable Path trace;

    @Option(names = "--solution", paramLabel = "FILE", order = 41, description = "Write the best solution.")
    @Nullable
    Path solution;

    /** Refuses, before any time is spent, a file that cannot be written or that would replace something needed. */
    void check(List<Instance> instances) {
        if (trace != null && solution != null && isSame(trace, solution)) {
            throw new BadInputException("--trace and --solution both name " + trace + "; give each a file of its own");
        }
        for (Path file : Stream.of(trace, solution).filter(Objects::nonNull).toList()) {
            if (instances.stream().map(each -> each.ref().file()).anyMatch(own -> own != null && isSame(own, file))) {
                throw new BadInputException(file + " is the instance itself; name another file to write");
            }
            checkWritable(file);
        }
    }

    /** Refuses a file that lies in a result folder and would be written through a link. */
    void checkNoLinkIn(Path folder) {
        Stream.of(trace, solution).filter(Objects::nonNull).forEach(file -> Links.checkNoneOnWay(folder, file));
    }

    private static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder; name a file in it");
        }
        try {
            Path folder = WholeFiles.createFolderOf(file);
            if (!Files.isWritable(Files.exists(file) ? file : folder)) {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException e) {
            throw WholeFiles.failure("write", file, e);
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other) && (Files.isRegularFile(one) || !Files.exists(one));
        } catch (IOException e) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }

    /** Does the runs. Their rows are written as they come, so a run that is interrupted still leaves its trace. */
    void tracing(boolean withIds, Consumer<Function<RunSpec, Watcher>> runs) {
        if (trace == null) {
            runs.accept(spec -> Watcher.NONE);
            return;
        }
        try (PrintStream out = new PrintStream(Files.newOutputStream(trace), false, StandardCharsets.UTF_8)) {
            out.print("generation,best,mean,diversity,evaluations,jumped,opposites_kept,id\n");
            runs.accept(spec -> Watcher.tracing(
                    row -> out.print(line(row, spec.isProgram()) + "," + (withIds ? spec.id() : "") + "\n")));
            if (out.checkError()) {
                throw new IOException("the disk is full or has failed");
            }
        } catch (IOException e) {
            throw WholeFiles.failure("write", trace, e);
        }
    }

    private static String line(TraceRow row, boolean ofProgram) {
        if (ofProgram) {
            return "," + Numbers.exact(row.best()) + ",,," + row.evaluations() + ",,";
        }
        return row.generation() + "," + Numbers.exact(row.best()) + "," + optional(row.mean()) + ","
                + optional(row.diversity()) + "," + row.evaluations() + "," + row.jumped() + "," + row.oppositesKept();
    }

    private static String optional(@Nullable Double value) {
        return value == null ? "" : Numbers.rounded(value, DIGITS);
    }

    static void write(Path file, Instance instance, Solution best) {
        String text = Solutions.write(instance, best.array());
        if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS) || Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            WholeFiles.write(file, text);
            return;
        }
        // A link, a pipe or a device such as /dev/null is written to, never replaced.
        WholeFiles.attempt("write", file, () -> Files.writeString(file, text));
    }
}
