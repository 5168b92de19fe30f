package obbo.internal.experiment.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.RunSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest extends Grids {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {opposition: [none, cw, random]} | none cw random
            {opposition: cw} | cw
            {algorithm: ea} | ea
            {opposition: [none, cw], population: 20} | none cw
            {population: [10, 2e1]} | population=10 population=20
            {opposition: [none, cw], jumping-rate: [0.1, 0.3]} | none cw:jumping-rate=0.1 cw:jumping-rate=0.3
            {algorithm: [bbo, ea], opposition: [none, cw]} | bbo bbo+cw ea ea+cw
            [{opposition: [none, cw]}, {algorithm: sa}] | bbo bbo+cw sa
            [{opposition: [none, cw]}, {label: big, population: 200}] | none cw big
            [{}, {population: 200}] | none population=200
            {label: big, population: 200, opposition: [none, cw]} | big:none big:cw
            [{opposition: [cw, cw]}, {opposition: cw, degree: 1}] | cw
            """)
    void aNameTellsAVariantFromTheOthers(String blocks, String names) {
        assertThat(variants(plan(ONE + "variants: " + blocks))).containsExactly(names.split(" "));
    }

    @Test
    void aLabelThatCannotDifferIsMergedAndStillServesAsBaseline() {
        Plan plan =
                plan(ONE + "variants: [{opposition: [cw, none]}, {label: plain, population: 50}] / baseline: plain");
        assertThat(variants(plan)).containsExactly("cw", "none");
        assertThat(plan.baseline()).isEqualTo("none");
        assertThat(warnings).singleElement().asString().contains("'plain' cannot differ from 'none'");
    }

    @Test
    void aRunIsIdentifiedByWhatItDoesAndNotByItsName() {
        String cw = ONE + "variants: {opposition: cw";
        String id = lastRun(cw + "}").id();
        assertThat(lastRun("instances: [st70, BURMA14] / runs: 50 / variants: [{}, {label: x, opposition: cw}]")
                        .id())
                .isEqualTo(id);
        assertThat(List.of(cw + ", degree: 0.5}", cw + "} / seed: 1", cw + "} / budget: {generations: 9}"))
                .extracting(grid -> lastRun(grid).id())
                .doesNotContain(id)
                .doesNotHaveDuplicates();
    }

    @Test
    void aSeedIsTheStartOfADigestAndTheSameForAllVariants() {
        // printf 2011:burma14:1 | sha256sum
        assertThat(List.of(ONE, ONE + "variants: {algorithm: sa}"))
                .extracting(grid -> lastRun(grid).seed())
                .containsOnly(0x1a7d989009b0L);
    }

    @Test
    void warnsThatMirrorImagesShareTheirEdges() {
        plan("instances: [gr17] / variants: {opposition: [cw, ccw]}");
        assertThat(warnings).isEmpty();
        plan(ONE + "variants: {opposition: [cw, ccw]}");
        assertThat(warnings).singleElement().asString().contains("differ in only two edges");
    }

    /** Returns the first run of the last variant on the last instance. */
    private RunSpec lastRun(String grid) {
        Plan plan = plan(grid);
        return plan.spec(plan.instances().getLast(), plan.cells().getLast(), 1);
    }
}
