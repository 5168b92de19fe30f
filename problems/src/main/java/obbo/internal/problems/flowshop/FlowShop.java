package obbo.internal.problems.flowshop;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.api.problem.PermutationProblem;
import obbo.internal.problems.instance.Digest;
import obbo.internal.problems.instance.Limits;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;

/** The permutation flow shop: all jobs pass the machines in one order, and the cost is the time at which the last is done. */
public record FlowShop(int[][] times, List<String> names) implements PermutationProblem {

    /** Takes each job's times on the machines, which are the user's times ten to the power of the decimals. */
    static Parsed parsed(int[][] times, int decimals, List<String> names, Input input) {
        input.within(times.length, Limits.FEWEST_ITEMS, Limits.JOBS, "jobs");
        if (Stream.of(times).flatMapToInt(IntStream::of).asLongStream().sum() > Integer.MAX_VALUE) {
            throw input.error(
                    "the times add up to more than the limit of 2^31, counted in their last decimal; round them, or use a larger unit");
        }
        Digest digest = new Digest(decimals == 0 ? "flowshop" : "flowshop " + decimals)
                .add(times.length)
                .add(times[0].length);
        Stream.of(times).flatMapToInt(IntStream::of).forEachOrdered(digest::add);
        return new Parsed(FlowShopFamily.INSTANCE, new FlowShop(times, names), digest.finish(), decimals, names);
    }

    @Override
    public int size() {
        return times.length;
    }

    public int machines() {
        return times[0].length;
    }

    /** Returns a job's time on each machine. The array is the problem's own, and must not be changed. */
    public int[] times(int job) {
        return times[job];
    }

    /** Writes when each machine is done with a job, given when it was done with the one before. The two arrays may be one. */
    public void append(int job, int[] before, int[] after) {
        int[] own = times[job];
        int done = 0;
        for (int machine = 0; machine < own.length; machine++) {
            done = Math.max(done, before[machine]) + own[machine];
            after[machine] = done;
        }
    }

    @Override
    public double cost(int[] order) {
        int[] done = new int[machines()];
        for (int job : order) {
            append(job, done, done);
        }
        return done[done.length - 1];
    }
}
