package obbo.internal.experiment.grid;

import static org.assertj.core.api.Assertions.assertThat;

import obbo.api.problem.BestKnown;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.PlannedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceListTest extends Grids {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BERLIN52, queen5.5, Uniform-9 | berlin52 queen5_5 uniform-9
            top.tsp, cities/b.tsp | top b
            cities\\a.tsp | a
            cities/*.tsp | a b
            'cities/{b,c}.tsp' | b
            '**/*.tsp' | a b c top
            '*/*/?.tsp' | c
            {file: cities/a.tsp, label: mine}, cities/a.tsp | mine a
            """)
    void findsNamesPathsAndGlobs(String entries, String names) {
        writeCities("top.tsp", "cities/b.tsp", "cities/a.tsp", "cities/deep/c.tsp", "cities/._a.tsp", ".git/d.tsp");
        assertThat(instances(plan("instances: [" + entries + "]"))).containsExactly(names.split(" "));
    }

    @Test
    void theCopiesInAResultFolderAreNotFoundAgain() {
        writeCities("a.tsp", "out/old/instances/0123/a.tsp", "out/old/instances/4567/gone.tsp");
        write("out/old/journal/plan.json", "{}");
        instanceFolders.add(folder);
        assertThat(instances(plan("instances: ['**/*.tsp']"))).containsExactly("a");
        assertThat(refusal("instances: [gone]")).contains("no instance is named 'gone'");
    }

    @Test
    void aPathIsRelativeToTheGridFile() {
        writeCities("data/a.tsp");
        assertThat(instances(plan(write("grids/g.yaml", "instances: [../data/a.tsp]"))))
                .containsExactly("a");
    }

    @Test
    void twoInstancesOfOneNameAreRefused() {
        writeCities("x/a.tsp", "y/a.tsp");
        assertThat(refusal("instances: / - x/a.tsp / - y/a.tsp"))
                .startsWith("grid.yaml:3: two instances are named 'a', the first in line 2");
    }

    @Test
    void aBestKnownValueFollowsTheContentUnlessTheGridGivesOne() {
        writeCities("berlin52.tsp");
        Plan plan = plan("instances: [{name: berlin52, label: real}, berlin52.tsp, {name: st70, best-known: 7e2},"
                + " {name: att48, distance: euclidean}]");
        assertThat(plan.instances())
                .extracting(PlannedInstance::bestKnown)
                .containsExactly(
                        new BestKnown(7542, true, "TSPLIB"),
                        null,
                        new BestKnown(700, false, PlannedInstance.FROM_GRID),
                        null);
    }

    @Test
    void namesEveryMissingInstanceAndTheWaysToGetIt() {
        writeCities("cities/a.tsp");
        assertThat(refusal("instances: [anna, burma14, huck, mine.tsp, 'none/*.tsp', cities, 'a, b']"))
                .contains(
                        "6 mistakes",
                        "anna is not built in",
                        "--instances DIR",
                        "obbo instances fetch anna huck",
                        "no file matches 'mine.tsp'",
                        "no file matches 'none/*.tsp'",
                        "'cities' is a folder",
                        "write a list as [a, b]");
    }

    @Test
    void onlyWhatIsMissingIsSkipped() {
        skipMissing = true;
        Plan plan = plan("instances: [anna, burma14]");
        assertThat(instances(plan)).containsExactly("burma14");
        assertThat(plan.skipped()).containsExactly("anna");
        assertThat(refusal("instances: [anna]")).contains("every instance is missing");
        write("cut.tsp", "DIMENSION: 4 / EDGE_WEIGHT_TYPE: EUC_2D / NODE_COORD_SECTION / 1 0 0");
        assertThat(refusal("instances: [burma14, cut.tsp]")).contains("grid.yaml:1", "cut.tsp", "cut short");
    }
}
