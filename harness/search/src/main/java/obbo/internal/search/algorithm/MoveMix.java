package obbo.internal.search.algorithm;

import java.util.List;
import java.util.SplittableRandom;
import obbo.api.problem.Move;
import obbo.api.random.Draws;
import obbo.api.search.Setting;

/** The moves that a value of the setting {@code moves} stands for, each drawn with the same chance. */
record MoveMix(List<Move> moves) {
    /** Returns a new declaration of the setting. */
    static Setting setting() {
        return Setting.choice(
                "moves",
                "inversion",
                List.of("inversion", "swap", "insertion", "mixed"),
                "The random change: inversions suit tours, swaps assignments, and insertions schedules. Mixed has all three in equal shares.");
    }

    static MoveMix named(String name) {
        return new MoveMix(
                switch (name) {
                    case "inversion" -> List.of(Move.REVERSAL);
                    case "swap" -> List.of(Move.SWAP);
                    case "insertion" -> List.of(Move.INSERTION);
                    default -> List.of(Move.REVERSAL, Move.SWAP, Move.INSERTION);
                });
    }

    /** A single move takes no draw from the generator. */
    Move draw(SplittableRandom random) {
        return moves.get(moves.size() == 1 ? 0 : Draws.below(random, moves.size()));
    }
}
