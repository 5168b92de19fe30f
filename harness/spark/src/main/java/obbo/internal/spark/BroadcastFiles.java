package obbo.internal.spark;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import obbo.internal.experiment.grid.Prepared;
import obbo.internal.experiment.schedule.Plugins;
import obbo.internal.experiment.schedule.RunExecutor;
import obbo.internal.problems.catalog.Catalog;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.WholeFiles;
import obbo.internal.program.Consent;
import obbo.internal.program.Launcher;
import obbo.internal.search.runner.MethodRegistry;
import org.apache.spark.SparkFiles;

/** The instance files, benchmark data and plug-ins that are broadcast to the executors. Not a record, which Spark cannot measure. */
final class BroadcastFiles implements Serializable {
    /** An executor unpacks the files once, and its tasks share the loaded instances. */
    private static final Map<String, RunExecutor> UNPACKED = new ConcurrentHashMap<>();

    /** The executors' instance folder, with a sub-folder for each benchmark problem that needs data. */
    private static final String DATA = "data";

    private final String id = UUID.randomUUID().toString();
    private final Map<String, byte[]> files = new TreeMap<>();
    private final List<String> jars = new ArrayList<>();

    BroadcastFiles(Prepared grid, Path folder, List<Path> plugins) {
        for (int i = 0; i < grid.instances().size(); i++) {
            String file = grid.plan().instances().get(i).source().file();
            if (file == null) {
                addData(grid.instances().get(i));
            } else {
                files.computeIfAbsent(file, name -> WholeFiles.read(folder.resolve(name)));
            }
        }
        for (Path plugin : plugins) {
            jars.add("plugins/" + jars.size() + (Files.isDirectory(plugin) ? "" : ".jar"));
            addAll(plugin, jars.getLast());
        }
    }

    private void addData(Instance instance) {
        Catalog.dataFiles(instance)
                .forEach((name, text) -> files.put(
                        DATA + "/" + instance.ref().name() + "/" + name, text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Adds a jar, or every file in a folder of classes. */
    private void addAll(Path plugin, String name) {
        try (Stream<Path> all = Files.walk(plugin, FileVisitOption.FOLLOW_LINKS)) {
            all.filter(Files::isRegularFile)
                    .forEach(file -> files.put(
                            file.equals(plugin)
                                    ? name
                                    : name + "/"
                                            + plugin.relativize(file).toString().replace(File.separatorChar, '/'),
                            WholeFiles.read(file)));
        } catch (IOException e) {
            throw WholeFiles.failure("read", plugin, e);
        }
    }

    /** Returns what makes runs on this Spark executor, in a folder that is Spark's to clean up. */
    RunExecutor runExecutor() {
        return UNPACKED.computeIfAbsent(id, name -> {
            Path folder = Path.of(SparkFiles.getRootDirectory(), "obbo-" + name);
            files.forEach((file, bytes) -> WholeFiles.write(folder.resolve(file), out -> out.write(bytes)));
            Plugins plugins = Plugins.load(jars.stream().map(folder::resolve).toList());
            List<Path> data =
                    Stream.of(folder.resolve(DATA)).filter(Files::isDirectory).toList();
            return new RunExecutor(
                    folder,
                    new Catalog(data, plugins.problems()),
                    new MethodRegistry(plugins.methods()),
                    new Launcher(new Consent(false, "use shards or Slurm"), null, List.of()));
        });
    }
}
