package obbo.internal.search.localsearch.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import obbo.api.problem.Move;
import obbo.api.random.Draws;
import obbo.internal.search.run.RunContext;
import obbo.internal.search.runner.Trials;
import org.junit.jupiter.api.Test;

class JobSequenceTest {
    @Test
    void theBestInsertionIsTheBestOfAllFullEvaluations() {
        RunContext<int[]> run = Trials.context(Trials.named("ta011"), "algorithm=iterated-greedy", 1);
        JobSequence sequence = new JobSequence(run);
        sequence.load(run.randomSolution());
        for (int step = 0; step < 300; step++) {
            int from = Draws.below(run.random(), sequence.length());
            double least = IntStream.range(0, sequence.length())
                    .mapToDouble(to -> {
                        int[] moved = sequence.jobs().clone();
                        Move.INSERTION.apply(moved, from, to);
                        return run.problem().cost(moved);
                    })
                    .min()
                    .orElseThrow();
            assertThat((double) sequence.insertBest(sequence.remove(from)))
                    .isEqualTo(least)
                    .isEqualTo(run.problem().cost(sequence.jobs()));
        }
    }
}
