package obbo.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.problems.instance.Instance;
import obbo.internal.report.page.Film;
import obbo.internal.report.page.RunPage;
import obbo.internal.search.run.Outcome;
import obbo.internal.search.run.Watcher;
import obbo.internal.search.runner.ConfigurationResolver;
import obbo.internal.search.runner.MethodRegistry;
import obbo.internal.search.runner.Runner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The page of a run, as Chromium shows it. */
@Execution(ExecutionMode.SAME_THREAD)
class RunPageTest {
    private static final long TEN_MEGABYTES = 10_000_000;

    @TempDir
    static Path scratch;

    private static Browser browser;

    private Outcome outcome;

    @AfterAll
    static void close() {
        if (browser != null) {
            browser.close();
        }
    }

    private static Browser open(Path page, int width) throws IOException {
        browser = browser == null ? new Browser(scratch) : browser;
        browser.open(page, width);
        return browser;
    }

    private Path page(String name, long generations, String label, String... settings) {
        Instance instance = Grid.CATALOG.load(Grid.CATALOG.find(name).orElseThrow());
        Plan plan = new Grid(1)
                .instances(name)
                .generations(generations)
                .variant(label, settings)
                .plan();
        RunSpec spec = plan.spec(plan.instances().getFirst(), plan.cells().getFirst(), 1);
        SortedMap<String, String> plain = new TreeMap<>(spec.settings());
        plain.put("opposition", "none");
        Film film = Film.of(instance, 0);
        outcome = replay(instance, spec, film);
        assertThat(outcome).isEqualTo(replay(instance, spec, Watcher.NONE));
        Film twin = film.beside();
        replay(instance, spec.asVariant("twin", plain), twin);
        Path page = scratch.resolve(name + generations + ".html");
        RunPage.write(
                page,
                instance,
                List.of(
                        new RunPage.Side(spec, film, null),
                        new RunPage.Side(spec.asVariant("twin", plain), twin, null)),
                "a finding");
        return page;
    }

    private static Outcome replay(Instance instance, RunSpec spec, Watcher watcher) {
        return Runner.run(
                ConfigurationResolver.resolve(MethodRegistry.builtIn(), instance, spec.settings()),
                spec.budget(),
                spec.seed(),
                null,
                null,
                watcher);
    }

    @ParameterizedTest
    @CsvSource({
        "berlin52, bbo, cw, 1200",
        "queen5_5, bbo, greedy, 1200",
        "gr24, ga, toward-best, 400",
        "ta001, bbo, reverse, 1200",
        "rastrigin-12, pso, opposite, 1200",
        "sphere-1, de, centroid, 400"
    })
    void everyFrameIsDrawnAndTheKeptOppositesAddUp(String instance, String algorithm, String opposition, int width)
            throws IOException {
        String label = "<img src=x onerror=alert(1)></script>";
        Browser page = open(
                page(instance, 12, label, "algorithm", algorithm, "opposition", opposition, "population", "12"), width);
        JsonNode frames = page.run("""
                const slider = document.getElementById('slider');
                return Array.from({length: Number(slider.max) + 1}, (_, i) => {
                  slider.value = i;
                  slider.dispatchEvent(new Event('input', {bubbles: true}));
                  return {
                    heading: document.querySelector('#jump h2').textContent,
                    kept: run.sides[0].frames[i].jump?.pairs.filter(pair => pair.fate === 'kept').length ?? 0,
                    sound: !/NaN|undefined/.test(document.querySelector('main').innerHTML) && document.documentElement.scrollWidth <= innerWidth,
                  };
                });
                """);

        assertThat(frames.valueStream())
                .hasSize(13)
                .allMatch(frame -> frame.get("sound").asBoolean());
        assertThat(frames.get(0).get("heading").asString())
                .matches("The jump of generation 0: \\d+ of 12 opposites kept");
        assertThat(frames.valueStream()
                        .mapToLong(frame -> frame.get("kept").asLong())
                        .sum())
                .isEqualTo(outcome.opposites().totalKept());
        assertThat(page.text("#sides h2")).startsWith(label);
        assertThat(page.console()).isEmpty();
        assertThat(page.requests()).allMatch(address -> address.startsWith("file:") || address.startsWith("data:"));
    }

    @Test
    void theTwoPartAtTheFirstJumpThatKeepsAnOpposite() throws IOException {
        Browser page = open(page("berlin52", 20, "late", "opposition", "cw", "initial-opposition", "false"), 1200);
        long[] kept = outcome.opposites().kept();
        int first = IntStream.range(0, kept.length)
                .filter(bin -> kept[bin] > 0)
                .findFirst()
                .orElseThrow();
        assertThat(first).as("bins are generations below 8").isBetween(1, 7);

        page.click("#to-parting");

        assertThat(page.text("#parting")).contains("part in generation " + first + ".");
        assertThat(page.text("#jump h2")).startsWith("The jump of generation " + first + ":");
    }

    @ParameterizedTest
    @CsvSource({"d18512, 500, 60, one in 27 of the cities", "burma14, 1000000, 5000, generations: the first 8"})
    void aLargeRunStaysUnderTenMegabytesAndSaysWhatItLeftOut(
            String instance, long thorough, long quick, String omission) throws IOException {
        long generations = Boolean.getBoolean("thorough") ? thorough : quick;
        Path file = page(instance, generations, "cw", "opposition", "cw", "population", "8");
        assertThat(Files.size(file)).isLessThan(TEN_MEGABYTES);
        Browser page = open(file, 1200);
        assertThat(page.text("#omissions")).contains(omission);
        assertThat(page.run("return run.sides.map(side => side.frames.at(-1).generation)")
                        .valueStream()
                        .map(JsonNode::asLong))
                .containsExactly(generations, generations);
        assertThat(page.console()).isEmpty();
    }
}
