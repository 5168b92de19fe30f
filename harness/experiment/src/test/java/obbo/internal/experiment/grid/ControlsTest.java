package obbo.internal.experiment.grid;

import static org.assertj.core.api.Assertions.assertThat;

import obbo.internal.experiment.plan.Plan;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.experiment.store.GridText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlsTest extends Grids {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {opposition: cw} | none cw cw:matched | none
            {opposition: [cw, random, none]} | cw cw:matched random none | none
            {opposition: cw, control: [none, matched]} | none cw cw:matched | none
            {algorithm: [bbo, ea], opposition: cw} | bbo bbo+cw bbo+cw:matched ea ea+cw ea+cw:matched | bbo
            {opposition: cw, degree: [0.5, 1]} | none cw:degree=0.5 cw:degree=0.5:matched cw:degree=1 cw:degree=1:matched | none
            [{algorithm: sa}, {label: mine, algorithm: ea, opposition: cw}] | sa ea mine mine:matched | ea
            [{label: x, opposition: cw}, {label: ea, algorithm: ea, opposition: cw}] | bbo x x:matched ea:none ea ea:matched | bbo
            """)
    void eachOppositionGetsItsTwinAndControl(String variants, String names, String baseline) {
        Plan plan = plan(ONE + "controls: true / variants: " + variants);
        assertThat(variants(plan)).containsExactly(names.split(" "));
        assertThat(plan.baseline()).isEqualTo(baseline);
    }

    @Test
    void theResolvedGridGivesTheSamePlan() {
        Plan plan = plan(
                ONE
                        + "controls: true / margin: 0.02 / precision: 1e-10 / baseline: cw:matched / variants: {opposition: cw}");
        assertThat(plan.tolerances()).isEqualTo(new Tolerances(0.02, 1e-10));
        assertThat(plan(GridText.of(plan))).isEqualTo(plan);
    }

    @Test
    void theControlsLeaveTheOtherRunsAsTheyAre() {
        String grid = ONE + "variants: {opposition: [none, cw]}";
        assertThat(plan(grid + " / controls: true").cells())
                .containsAll(plan(grid).cells())
                .hasSize(3);
        assertThat(plan(ONE + "variants: {opposition: [none, cw], control: none}")
                        .cells())
                .isEqualTo(plan(grid).cells());
    }

    @Test
    void aControlOfItsOwnIsNamedAsOne() {
        assertThat(
                        variants(
                                plan(
                                        ONE
                                                + "variants: [{opposition: cw, control: matched}, {label: mine, opposition: ccw, control: matched}]")))
                .containsExactly("cw:matched", "mine");
    }

    @Test
    void slipsAreExplained() {
        assertThat(refusal(ONE + "control: true")).contains("did you mean 'controls'?");
        assertThat(refusal(ONE + "variants: {opposition: cw, controls: true}")).contains("at the top of the grid");
        assertThat(refusal(ONE + "margin: 5")).contains("margin is '5'", "up to 1");
        plan(ONE + "controls: true");
        assertThat(warnings).singleElement().asString().contains("no controls to add");
    }

    @Test
    void theNewKeysMayStillHoldAnchors() {
        assertThat(variants(plan(ONE + "controls: &both [none, random] / variants: {opposition: *both}")))
                .containsExactly("none", "random");
    }
}
