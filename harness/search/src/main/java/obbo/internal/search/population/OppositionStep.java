package obbo.internal.search.population;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import obbo.api.search.Opposer;
import obbo.api.search.Population;
import obbo.api.search.RankedOpposer;
import obbo.api.search.Setting;
import obbo.internal.search.opposition.OpposedShare;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.run.Evaluation;
import obbo.internal.search.run.RunContext;

/**
 * The opposition step, or generation jump, of every algorithm. It has four parts: when ({@link JumpSchedule}), whom
 * ({@link OpposedShare}), how (the {@link Opposer}) and who survives ({@link OppositeSurvivors}). A control replaces only the
 * third.
 */
public final class OppositionStep<S> {
    /** The settings that the harness adds to every opposition. */
    public static final List<Setting> SETTINGS = List.of(
            JumpSchedule.RATE,
            JumpSchedule.LAST_RATE,
            Oppositions.INITIALLY,
            OpposedShare.SETTING,
            OppositeSurvivors.SETTING);

    private final RunContext<S> run;
    private final JumpSchedule schedule;
    private final OpposedShare opposed;
    private final Opposer<S> opposer;

    public OppositionStep(RunContext<S> run, Opposer<S> opposer) {
        this.run = run;
        this.opposer = opposer;
        schedule = JumpSchedule.of(run.settings());
        opposed = OpposedShare.of(run.settings());
    }

    /** Takes the step if it is due. Returns how many opposites were kept, or nothing if there was no jump. */
    OptionalInt takeIfDue(Evolution<S> evolution) {
        boolean due = run.generation() == 0 ? schedule.initially() : schedule.drawJump(run);
        if (!due || !run.running()) {
            return OptionalInt.empty();
        }
        Population<S> population = evolution.population();
        int first = opposed.firstRank(population.size());
        int end = opposed.endRank(population.size());
        run.watcher().jumping(population);
        opposer.prepare(population, run.progress());
        Opposer<S> made = run.takesBatches() ? madeAhead(population, first, end) : opposer;
        int rank = first;
        while (rank < end && run.spend(1)) {
            run.tap().oppose(rank);
            evolution.offerOpposite(rank, made);
            rank++;
        }
        run.tap().oppose(Evaluation.NO_OPPOSITE);
        int kept = evolution.selectOpposites();
        run.tally().countOpposites(run.generation(), rank - first, kept);
        return OptionalInt.of(kept);
    }

    /** Makes the opposites of some ranks, so that the objective gets them in one batch. */
    private RankedOpposer<S> madeAhead(Population<S> population, int first, int end) {
        List<S> opposites = new ArrayList<>();
        for (int rank = first; rank < end; rank++) {
            opposites.add(run.space().blank());
            opposer.oppose(population.get(rank), rank, opposites.getLast());
        }
        run.prefetch(opposites);
        return (individual, rank, opposite) -> run.space().copy(opposites.get(rank - first), opposite);
    }
}
