package obbo.internal.cli;

import static obbo.internal.cli.Cli.deterministicFiles;
import static obbo.internal.cli.Grids.journal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class SparkIT {
    private static final int RUNS = 600;

    @TempDir
    Path home;

    private SparkCluster cluster;
    private Path grid;
    private Path plugin;
    private Path out;

    @BeforeEach
    void prepare() throws IOException {
        cluster = new SparkCluster(home.resolve("cluster"));
        grid = Grids.write(home, Grids.WITH_PLUGIN.replace("runs: 4", "runs: 100"));
        plugin = Fickle.jar(home);
        out = home.resolve("out");
    }

    @AfterEach
    void stop() throws IOException {
        cluster.close();
    }

    private ProcessBuilder launcher(Object... options) {
        ProcessBuilder builder = new ProcessBuilder(Product.ROOT.resolve("obbo").toString());
        // Relative paths, which mean nothing in an executor's folder.
        builder.command().addAll(List.of("run", "grid.yaml", "--out", "out", "--engine", "spark"));
        builder.command().addAll(List.of("--plugin", plugin.getFileName().toString()));
        Arrays.stream(options).map(String::valueOf).forEach(builder.command()::add);
        return cluster.onLoopback(builder.directory(home.toFile()));
    }

    @Test
    void aWorkerIsKilledInMidJobAndSparkSubmitGoesOnToTheSameBytes() throws Exception {
        Map<String, String> whole = Grids.uninterrupted(grid, "--plugin", plugin);
        Path hanging = home.resolve("hanging");
        cluster.startMaster();
        cluster.addWorker("");
        Product doomed = cluster.addWorker("-D" + Fickle.HANGS + "=" + hanging);
        Path other = home.resolve("other.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(other))) {
            zip.putNextEntry(new ZipEntry("notes.txt"));
        }
        ProcessBuilder builder = launcher("--master", cluster.url(), "--runs", 80);
        // The job waits for both workers, so the one that hangs is sure to get runs.
        builder.environment()
                .put(
                        "OBBO_JAVA_OPTS",
                        // Neither another jar nor a parallelism of its own may keep obbo from using the cluster.
                        "-Dspark.jars=" + other
                                + " -Dspark.default.parallelism=100000 -Dspark.cores.max=2 -Dspark.scheduler.minRegisteredResourcesRatio=1"
                                + " -Dspark.scheduler.maxRegisteredResourcesWaitingTime=240s");

        try (Product driver = Product.start(builder)) {
            Grids.await(
                    "one worker hangs, and the other's runs are stored",
                    () -> (Files.exists(hanging) && journal(out).size() > 100)
                            || !driver.process().isAlive());
            assertThat(driver.process().isAlive()).as(Cli.read(driver.err())).isTrue();
            SparkCluster.kill(doomed);
            driver.await().ok();
        }
        List<String> stored = journal(out);
        assertThat(stored).hasSize(480);

        ProcessBuilder submit = cluster.spark(
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                cluster.url(),
                SparkCluster.MODULE.resolve("target/obbo-spark.jar"),
                "run",
                grid,
                "--engine=spark",
                "--out=" + out,
                "--plugin=" + plugin);
        assertThat(Product.run(submit).ok().err()).contains("Making 120 runs on spark; 480 already stored");

        assertThat(journal(out)).hasSize(RUNS).containsAll(stored);
        assertThat(deterministicFiles(out)).isEqualTo(whole);
    }

    /** An executor's catalog has none of the driver's folders, even in the driver's own process. */
    @Test
    @EnabledIfEnvironmentVariable(named = "OBBO_INSTANCES", matches = ".+")
    void theExecutorsGetTheDataOfCecFunctions() throws Exception {
        Cli.write(
                grid,
                "runs: 2\nbudget: {evaluations: 300}\ninstances: [cec2017-f29-d10, cec2022-f1-d20, bbob-f3-i1-d5]");
        ProcessBuilder builder = launcher("--master", "local[2]");
        builder.environment().put("OBBO_CACHE", home.resolve("cache").toString());

        Product.run(builder).ok();

        assertThat(deterministicFiles(out)).isEqualTo(Grids.uninterrupted(grid));
    }

    @Test
    void runsThatAreAutoStopWhereTheyDoLocally() throws Exception {
        Product.run(launcher("--master", "local[2]", "--runs", "auto", "--max-runs", 20))
                .ok();
        assertThat(journal(out)).hasSize(120);
        assertThat(deterministicFiles(out))
                .isEqualTo(Grids.uninterrupted(grid, "--plugin", plugin, "--runs", "auto", "--max-runs", 20));
    }

    @Test
    void aFailedRunComesBackWithItsCause() throws Exception {
        ProcessBuilder builder = launcher("--master", "local[2]", "--runs", 1);
        builder.environment().put("OBBO_JAVA_OPTS", "-D" + Fickle.THROWS + "=true");

        assertThat(Product.run(builder).ended(1).err()).contains("out of ideas", "3 runs failed");

        assertThat(Cli.rows(out.resolve("runs.csv"))).hasSize(3);
    }

    @Test
    void aJobThatSparkGivesUpEndsWithItsReasonAndHowToGoOn() throws Exception {
        ProcessBuilder builder = launcher("--master", "local[1]");
        builder.environment().put("OBBO_JAVA_OPTS", "-Dspark.driver.maxResultSize=1");

        assertThat(Product.run(builder).refusal()).contains("Spark gave up", "maxResultSize", "same command again");
    }

    @Test
    void aPopulationIsWeighedAgainstTheExecutorsHeap() throws Exception {
        Cli.write(grid, "instances: [d18512]\nvariants: [{population: 10000}]");
        ProcessBuilder builder = launcher("--master", "spark://127.0.0.1:1", "--dry-run");
        builder.environment().put("OBBO_JAVA_OPTS", "-Xmx512m");
        assertThat(Product.run(builder).refusal()).contains("there are 1,024 MB", "spark.executor.memory=5g");
        builder.environment().put("OBBO_JAVA_OPTS", "-Xmx512m -Dspark.executor.memory=5g");
        Product.run(builder).ok();
    }

    @Test
    void aTuningFindsTheSameWinner() throws Exception {
        Path file = Cli.write(
                home.resolve("tuning.yaml"),
                "{runs: 2, budget: {evaluations: 300}, instances: [towns.csv, uniform-20], tune: {runs: 40, algorithm: ea, population: [2, 10, 50]}}");
        Cli.obbo("tune", file, "--out", home.resolve("local")).ok();
        Product.run(cluster.onLoopback(new ProcessBuilder(
                        Product.ROOT.resolve("obbo").toString(),
                        "tune",
                        file.toString(),
                        "--out",
                        out.toString(),
                        "--engine",
                        "spark",
                        "--master",
                        "local[2]")))
                .ok();
        for (String name : List.of("best.yaml", "candidates.csv", "test/runs.csv")) {
            assertThat(out.resolve(name))
                    .hasSameBinaryContentAs(home.resolve("local").resolve(name));
        }
    }

    @Test
    void programsAreRefusedWithTheReason() {
        Cli.Result result = Grids.run(
                Programs.write(home), home.resolve("out"), "--engine=spark", "--master=local[1]", "--allow-commands");
        assertThat(result.refusal()).contains("starts no programs", "use shards or Slurm");
    }

    @Test
    void aMissingOrMalformedMasterIsRefused() throws Exception {
        assertThat(Product.run(launcher()).refusal()).contains("needs --master");
        assertThat(Product.run(launcher("--master", "lokal")).refusal()).contains("cannot start Spark", "lokal");
    }
}
