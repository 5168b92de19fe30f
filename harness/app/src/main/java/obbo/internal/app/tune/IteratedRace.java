package obbo.internal.app.tune;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Races new candidates against the best so far, round after round, until the runs are spent. */
public final class IteratedRace {
    /** After so many draws in a row that give nothing new, the space counts as used up. */
    private static final int MOST_REPEATS = 200;

    /** What a round has come to. */
    public record Round(int number, int entrants, int runsSoFar, List<Entrant> elites) {}

    private final SettingSpace space;
    private final Arena arena;
    private final CandidateSampler sampler;
    private final Consumer<Round> listener;
    private final Map<Object, Entrant> entrants = new LinkedHashMap<>();

    /** Both the rounds that are planned and the survivors of each grow with the logarithm of the settings. */
    private final int rounds;

    private List<Entrant> elites = List.of();
    private int racesRun;
    private int blocks;
    private int spent;

    public IteratedRace(SettingSpace space, Arena arena, SplittableRandom random, Consumer<Round> listener) {
        this.space = space;
        this.arena = arena;
        this.listener = listener;
        sampler = new CandidateSampler(space.tunables(), random);
        rounds = 2 + 31 - Integer.numberOfLeadingZeros(space.tunables().size());
    }

    /** Returns the best candidates, the winner first. There are none if every candidate has failed. */
    public List<Entrant> run(int budget) {
        for (int round = 1; ; round++) {
            int share = (budget - spent) / Math.max(1, rounds - round + 1);
            // Later rounds hold fewer candidates, since those are more alike and take more blocks to tell apart.
            int blocksEach = Math.max(Race.FIRST_TEST + Math.min(5, round), blocks + 1);
            int wanted = (share + elites.size() * blocks) / blocksEach - elites.size();
            if (wanted < (elites.isEmpty() ? 2 : 1) && round < rounds) {
                continue;
            }
            List<Entrant> newcomers = wanted < 1 ? List.of() : draw(wanted, round);
            if (newcomers.isEmpty()) {
                break;
            }
            race(newcomers, share, rounds);
            if (elites.isEmpty()) {
                return elites;
            }
        }
        if (elites.size() > 1 && budget - spent >= elites.size()) {
            race(List.of(), budget - spent, 1);
        }
        return elites;
    }

    private void race(List<Entrant> newcomers, int share, int survivors) {
        Race race = new Race(arena, elites, newcomers, blocks);
        int count = elites.size() + newcomers.size();
        elites = race.run(share, survivors);
        spent += race.spent();
        blocks = race.blocks();
        racesRun++;
        listener.accept(new Round(racesRun, count, spent, elites));
    }

    /** A candidate that dropped out may be drawn again, and then keeps its runs. */
    private List<Entrant> draw(int wanted, int round) {
        Set<Entrant> drawn = new LinkedHashSet<>();
        if (elites.isEmpty()) {
            space.usualInside().map(this::entrant).ifPresent(drawn::add);
        } else {
            sampler.narrow(wanted, (round - 1.0) / rounds);
        }
        for (int repeats = 0; drawn.size() < wanted && repeats < MOST_REPEATS; ) {
            int before = drawn.size();
            space.candidate(sampler.draw(elites, repeats))
                    .map(this::entrant)
                    .filter(entrant -> !entrant.failed() && !elites.contains(entrant))
                    .ifPresent(drawn::add);
            repeats = drawn.size() > before ? 0 : repeats + 1;
        }
        return List.copyOf(drawn);
    }

    private Entrant entrant(Candidate candidate) {
        int number = entrants.size() + 1;
        return entrants.computeIfAbsent(candidate.identity(), identity -> new Entrant(candidate, number, racesRun + 1));
    }

    /** Returns every candidate that was drawn, in that order. */
    public List<Entrant> entrants() {
        return List.copyOf(entrants.values());
    }
}
