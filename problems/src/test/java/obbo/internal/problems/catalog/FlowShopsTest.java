package obbo.internal.problems.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import obbo.api.problem.Problem;
import obbo.api.problem.ProblemSource;
import obbo.internal.problems.flowshop.FlowShop;
import obbo.internal.problems.instance.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowShopsTest extends Samples {
    private static final String BY_MACHINE = "3 1 4 2 6 / 2 5 1 3 1 / 1 1 1 7 2 / 4 2 2 1 3";
    private static final String BY_JOB = "3 2 1 4 / 1 5 1 2 / 4 1 1 2 / 2 3 7 1 / 6 1 2 3";
    private static final String NUMBERED =
            "0 3 1 2 2 1 3 4 / 0 1 1 5 2 1 3 2 / 0 4 1 1 2 1 3 2 / 0 2 1 3 2 7 3 1 / 0 6 1 1 2 2 3 3";
    private static final String TAILLARDS =
            "number of jobs, number of machines, initial seed, upper bound and lower bound : / 5 4 12345 30 20 / processing times : / ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5 4 / " + BY_MACHINE,
                "5 4 / " + BY_JOB,
                "5 4 / " + NUMBERED,
                "5 4 bakery / " + BY_MACHINE,
                "5 4 is the size / 5 4 / " + BY_MACHINE,
                TAILLARDS + BY_MACHINE,
                "+++ / instance car0 / +++ / Made-up 5x4 instance / 5 4 / " + NUMBERED + " / +++ END"
            })
    void aFlowShopIsTheSameInEveryLayout(String text) {
        Instance instance = load("s.txt", text);
        assertThat(Remarks.reading(instance)).isEqualTo("Read s.txt as a flow shop of 5 jobs and 4 machines.");
        // The last machine is done with the jobs at 10, 13, 15, 22 and 26.
        assertThat(Solutions.costOfIdentity(instance)).isEqualTo(26);
        assertThat(instance.sha256())
                .isEqualTo(load("s.csv", BY_JOB, "format", "jobs").sha256());
    }

    @Test
    void machineNumbersTellASquareShopFromAnAssignment() {
        String square = "3 3 / 0 4 1 2 2 5 / 0 1 1 7 2 3 / 0 6 1 1 2 2";
        assertThat(length("s.txt", square)).isEqualTo(18);
        refused(() -> load("s.txt", square.replace("0 1 1 7", "1 7 0 1")), "job shop");
        refused(() -> load("s.txt", "2 4 / 1 2 3 4 / 5 0 7 8"), "format=flowshop", "format=qaplib");
    }

    @Test
    void runsThatWereStoredOnASquareShopAsAnAssignmentKeepTheirInstance() {
        Path file = write("s.txt", "3 3 / 0 4 1 2 2 5 / 0 1 1 7 2 3 / 0 6 1 1 2 2");
        assertThat(catalog()
                        .loadAsGuessedBefore(
                                Catalog.file(file),
                                load(file, "format", "qaplib").sha256()))
                .isPresent();
    }

    @Test
    void answersBetweenShopsArePassedOver() {
        String two = "first: / 3 2 / 1 2 / 3 4 / 5 6 / best: / 16 / 2 1 3 / second: / 4 2 / 2 2 / 9 1 / 1 3 / 4 4";
        refused(() -> load("s.txt", two), "2 flow shops");
        assertThat(length("s.txt", two, "number", "2")).isEqualTo(20);
    }

    @Test
    void aTableMayNameItsJobsAndHaveDecimals() {
        Instance instance = load("s.csv", "job;mix;bake / bread;0,5;2 / cake;3;0,25", "format", "jobs");
        assertThat(Solutions.costOfIdentity(instance)).isEqualTo(3.75);
        assertThat(Solutions.check(instance, write("o.txt", "cake / bread")).value())
                .isEqualTo(5.5);
    }

    @Test
    void whatIsOpenIsRefusedWithItsOption() {
        String two = TAILLARDS + BY_MACHINE + " / " + TAILLARDS + BY_MACHINE.replace("7", "8");
        refused(() -> load("s.txt", two), "2 flow shops", "--read number=1");
        assertThat(length("s.txt", two, "number", "2")).isEqualTo(27);
        String square = "4 4 / 3 2 1 4 / 1 5 1 2 / 4 1 1 2 / 2 3 7 1";
        refused(() -> load("s.txt", square), "format=flowshop", "'format: jobs'");
        assertThat(length("s.txt", square, "format", "jobs")).isEqualTo(22);
        assertThat(load("s.txt", square, "format", "flowshop").sha256())
                .isNotEqualTo(load("s.txt", square, "format", "jobs").sha256());
        refused(() -> load("s.txt", "5 4 / " + NUMBERED.replace("0 3 1 2", "1 3 0 2")), "job shop");
        refused(() -> load("s.txt", TAILLARDS + "3 1 4 2 6 / 2 5"), "cut short");
    }

    @Test
    void aPlugInAndAFileComeBeforeTaillardsNames() {
        Path own = write("in/ta001.txt", "5 4 / " + BY_JOB);
        assertThat(catalog(own.getParent()).find("ta001").orElseThrow().file()).isEqualTo(own);
        Problem<?> other = named("burma14").problem();
        Catalog catalog = new Catalog(
                List.of(),
                List.of(new ProblemSource() {
                    @Override
                    public Optional<Problem<?>> named(String name) {
                        return name.equals("ta001") ? Optional.of(other) : Optional.empty();
                    }
                }),
                folder);
        assertThat(catalog.load(catalog.find("ta001").orElseThrow()).problem()).isSameAs(other);
    }

    @Test
    void taillardsInstancesHaveThePublishedCheckValues() throws IOException {
        assertThat(Solutions.costOfIdentity(named("ta001"))).isEqualTo(1448);
        assumeTrue(System.getenv("OBBO_INSTANCES") != null, "needs OBBO_INSTANCES");
        List<String> lines = Files.readAllLines(PublicFilesTest.data("taillard/instances.tsv"));
        assertThat(lines.subList(1, lines.size())).hasSize(120).allSatisfy(line -> {
            String[] cells = line.split("\t", -1);
            Instance instance = named(cells[0]);
            FlowShop shop = (FlowShop) instance.problem();
            assertThat(IntStream.range(0, shop.size())
                            .flatMap(job -> Arrays.stream(shop.times(job)))
                            .sum())
                    .isEqualTo(Integer.parseInt(cells[6]));
            assertThat(Solutions.costOfIdentity(instance)).isEqualTo(Integer.parseInt(cells[7]));
        });
    }
}
