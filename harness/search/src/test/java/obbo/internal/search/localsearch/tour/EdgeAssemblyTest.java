package obbo.internal.search.localsearch.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import obbo.api.search.Run;
import obbo.internal.problems.tsp.Tsp;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.run.RunContext;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeAssemblyTest {
    @ParameterizedTest
    @ValueSource(strings = {"uniform-5", "uniform-8", "gr17", "p654"})
    void everyChildIsOneTourAsShortAsItClaims(String name) {
        RunContext<int[]> run = Trials.context(Trials.named(name), "algorithm=eax", Long.MAX_VALUE / 2);
        Descent twoOpt = Descent.twoOpt(run);
        AbCycles abCycles = new AbCycles(run.problem().size(), run.random());
        for (int pair = 0; pair < 30; pair++) {
            LinkedTour tour = tour(run, pair % 2 == 0 ? twoOpt : null);
            LinkedTour donor = tour(run, pair % 2 == 0 ? twoOpt : null);
            List<int[]> cycles = abCycles.of(tour, donor, Integer.MAX_VALUE);
            EdgeAssembly assembly = new EdgeAssembly(twoOpt.graph, tour);
            assertThat(tour.length - assembly.make(cycles))
                    .as("all cycles together give the donor")
                    .isEqualTo(donor.length);
            for (int i = 0; i < Math.min(10, cycles.size()); i++) {
                long gain = assembly.make(
                        i % 2 == 0 ? List.of(cycles.get(i)) : new CycleBlocks(cycles, tour, run.random()).around(i));
                LinkedTour child = new LinkedTour(tour.order.clone(), 0, twoOpt.graph);
                System.arraycopy(assembly.links, 0, child.links, 0, child.links.length);
                child.followLinks();
                assertThat(Permutations.isPermutation(child.order, child.order.length))
                        .isTrue();
                assertThat(run.problem().cost(child.order)).isEqualTo((double) (tour.length - gain));
            }
        }
    }

    private static LinkedTour tour(Run<int[]> run, Descent descent) {
        int[] order = run.randomSolution();
        if (descent != null) {
            descent.improve(order, 0, null);
        }
        return new LinkedTour(order, (long) run.problem().cost(order), new CandidateGraph((Tsp) run.problem()));
    }
}
