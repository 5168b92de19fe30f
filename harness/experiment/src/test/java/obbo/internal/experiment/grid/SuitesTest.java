package obbo.internal.experiment.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.store.GridText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuitesTest extends Grids {
    @Test
    void aSuiteStandsForItsMembersWithItsOptionsAndLabel() {
        Plan plan = plan("instances: [classic-d3, {name: classic-d3, shift: false, label: centred}, bbob-d2]");
        assertThat(instances(plan)).hasSize(15 + 15 + 24).contains("sphere-3", "centred-sphere-3", "bbob-f24-i1-d2");
        assertThat(plan.instances().subList(15, 30))
                .allMatch(instance -> instance.source().options().equals(Map.of("shift", "false")));
        assertThat(plan(write("experiment.yaml", GridText.of(plan)))).isEqualTo(plan);
    }

    @Test
    void anOptionPassesOverAMemberToWhichItDoesNotApply() {
        assertThat(plan("instances: [{name: classic-d3, shift: true}]").instances())
                .filteredOn(instance -> instance.source().options().isEmpty())
                .singleElement()
                .matches(instance -> instance.name().equals("schwefel-2.26-3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {name: bbob-d2, shift: false} | 'shift: false' applies to no member of bbob-d2
            {name: bbob-d2, best-known: 0} | bbob-d2 is a suite
            bbob-d1 | too few dimensions
            sphere-3, classic-d3 | two instances are named 'sphere-3'
            cec2022-d10 | instances fetch cec2022
            """)
    void aMistakeInASuiteIsToldOnce(String entries, String words) {
        assertThat(refusal("instances: [" + entries + "]")).contains(words).hasLineCount(1);
    }

    @Test
    void aSuiteWithoutItsDataCanBeSkipped() {
        skipMissing = true;
        assertThat(plan("instances: [cec2022-d10, sphere-2]").skipped()).hasSize(12);
    }

    @Test
    void aFileBesideTheGridKeepsANameThatIsNowBuiltIn() {
        writeCities("bbob-d2", "penalized-1-2", "sphere-2");
        assertThat(plan("instances: [bbob-d2, penalized-1-2, sphere-2]").instances())
                .extracting(instance -> instance.source().file() != null)
                .containsExactly(true, true, false);
    }
}
