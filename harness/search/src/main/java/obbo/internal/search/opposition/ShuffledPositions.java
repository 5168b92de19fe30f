package obbo.internal.search.opposition;

import java.util.Arrays;
import java.util.SplittableRandom;
import obbo.api.random.Draws;

/** The stand-in for an assignment: the pattern of changed positions is moved to a random place and shuffled there. */
final class ShuffledPositions implements PermutationStandIn {
    private final SplittableRandom random;
    private final int[] changed;

    ShuffledPositions(int size, SplittableRandom random) {
        this.random = random;
        changed = new int[size];
    }

    @Override
    public void draw(int[] individual, int[] opposite, int[] positions, int[] standIn) {
        int size = individual.length;
        int shift = Draws.below(random, size);
        int count = 0;
        for (int position = 0; position < size; position++) {
            if (individual[position] != opposite[position]) {
                changed[count++] = (position + shift) % size;
            }
        }
        System.arraycopy(individual, 0, standIn, 0, size);
        while (count > 0 && Arrays.equals(standIn, individual)) {
            for (int i = 1; i < count; i++) {
                int other = changed[Draws.below(random, i + 1)];
                int item = standIn[other];
                standIn[other] = standIn[changed[i]];
                standIn[changed[i]] = item;
            }
        }
    }
}
