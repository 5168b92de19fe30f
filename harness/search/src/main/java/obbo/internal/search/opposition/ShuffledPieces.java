package obbo.internal.search.opposition;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import obbo.api.random.Draws;
import obbo.internal.problems.util.Permutations;

/**
 * The stand-in for a tour or a sequence. It finds where the opposite cuts the individual's adjacent pairs, moves that
 * pattern of cuts to a random place, and joins the pieces in a random order that is not the old one.
 *
 * <p>What lies outside the pattern stays where it is: the longest piece of a tour, or the two ends of a sequence. Pieces
 * also get a random direction, but only on a symmetric tour. Elsewhere, turning a long piece round or moving it to the
 * other end would be a far larger change than the opposite made, and any opposition would beat such a control.
 *
 * <p>On an asymmetric tour, the pieces that the opposite turns are turned too. Roads often cost about the same both ways, so
 * shuffling such a piece would be the larger change, and a plain reversal would beat it.
 */
final class ShuffledPieces implements PermutationStandIn {
    private final int size;
    private final boolean circular;
    private final boolean reversible;
    private final SplittableRandom random;

    /** Rising positions, each of which has a cut before it. Piece i reaches from cut i to cut i + 1. */
    private final int[] cuts;

    /** The pieces' numbers in their new order. */
    private final int[] arrangement;

    /** On an asymmetric tour, whether the opposite turns each piece round. The one outside the pattern comes last. */
    private final boolean[] turned;

    /** The stretch that the moved pattern covers, before and after. On a tour it may run past the array's end. */
    private final int[] stretch;

    private final int[] rearranged;

    ShuffledPieces(int size, boolean circular, boolean reversible, SplittableRandom random) {
        this.size = size;
        this.circular = circular;
        this.reversible = reversible;
        this.random = random;
        cuts = new int[2 * size + 1];
        arrangement = new int[size];
        turned = new boolean[size + 1];
        stretch = new int[size];
        rearranged = new int[size];
    }

    @Override
    public void draw(int[] individual, int[] opposite, int[] positions, int[] standIn) {
        int count = circular ? cutTour(individual, positions) : cutSequence(individual, positions);
        if (count == 0) {
            System.arraycopy(opposite, 0, standIn, 0, size);
            return;
        }
        int pieces = count - 1;
        int span = cuts[pieces] - cuts[0];
        if (circular && !reversible) {
            findTurns(individual, positions, count);
        }
        int start = Draws.below(random, circular ? size : size - span + 1);
        int beforeEnd = Math.min(span, size - start);
        System.arraycopy(individual, start, stretch, 0, beforeEnd);
        System.arraycopy(individual, 0, stretch, beforeEnd, span - beforeEnd);
        do {
            if (pieces == span) {
                shuffleItems(span);
            } else {
                shufflePieces(pieces);
            }
        } while (!turned[pieces] && isAsBefore(span));
        System.arraycopy(individual, 0, standIn, 0, size);
        System.arraycopy(rearranged, 0, standIn, start, beforeEnd);
        System.arraycopy(rearranged, beforeEnd, standIn, 0, span - beforeEnd);
        for (int from = start + span, to = start + size - 1; turned[pieces] && from < to; from++, to--) {
            int city = standIn[from % size];
            standIn[from % size] = standIn[to % size];
            standIn[to % size] = city;
        }
    }

    private void findTurns(int[] individual, int[] positions, int count) {
        for (int piece = 0; piece < count; piece++) {
            int first = cuts[piece];
            int end = piece + 1 < count ? cuts[piece + 1] : cuts[0] + size;
            turned[piece] = end - first > 1
                    && positions[individual[(first + 1) % size]] != (positions[individual[first % size]] + 1) % size;
        }
    }

    /** A new first or last item counts as a cut at that end. */
    private int cutSequence(int[] individual, int[] positions) {
        int count = 0;
        int previous = -1;
        for (int i = 0; i <= size; i++) {
            int position = i < size ? positions[individual[i]] : size;
            if (position != previous + 1) {
                cuts[count++] = i;
            }
            previous = position;
        }
        return count;
    }

    /** Lists the cuts from the end of the longest piece on, which leaves that piece out. */
    private int cutTour(int[] individual, int[] positions) {
        int count = 0;
        int previous = positions[individual[size - 1]];
        for (int i = 0; i < size; i++) {
            int position = positions[individual[i]];
            int step = Math.abs(position - previous);
            if (step != 1 && step != size - 1) {
                cuts[count++] = i;
            }
            previous = position;
        }
        int first = afterLongestPiece(count);
        for (int i = 0; i < first; i++) {
            cuts[count + i] = cuts[i] + size;
        }
        System.arraycopy(cuts, first, cuts, 0, count);
        return count;
    }

    private int afterLongestPiece(int count) {
        int best = 0;
        int longest = count == 0 ? size : cuts[0] + size - cuts[count - 1];
        // No piece is longer than what is left when all others are single cities.
        for (int i = 1; i < count && longest <= size - count; i++) {
            if (cuts[i] - cuts[i - 1] > longest) {
                longest = cuts[i] - cuts[i - 1];
                best = i;
            }
        }
        return best;
    }

    /** The usual case, and several times as fast: every piece is a single item. */
    private void shuffleItems(int span) {
        for (int i = 0; i < span; i++) {
            int place = Draws.below(random, i + 1);
            rearranged[i] = rearranged[place];
            rearranged[place] = stretch[i];
        }
    }

    private void shufflePieces(int pieces) {
        for (int piece = 0; piece < pieces; piece++) {
            int place = Draws.below(random, piece + 1);
            arrangement[piece] = arrangement[place];
            arrangement[place] = piece;
        }
        int at = 0;
        for (int i = 0; i < pieces; i++) {
            int piece = arrangement[i];
            int length = cuts[piece + 1] - cuts[piece];
            System.arraycopy(stretch, cuts[piece] - cuts[0], rearranged, at, length);
            if (reversible ? length > 1 && Draws.chance(random, 0.5) : turned[piece]) {
                Permutations.reverse(rearranged, at, at + length - 1);
            }
            at += length;
        }
    }

    private boolean isAsBefore(int span) {
        // Around a single city that stays, a symmetric tour is also the same when all others run backward.
        return Arrays.equals(rearranged, 0, span, stretch, 0, span)
                || (reversible
                        && span == size - 1
                        && IntStream.range(0, span).allMatch(i -> rearranged[i] == stretch[span - 1 - i]));
    }
}
