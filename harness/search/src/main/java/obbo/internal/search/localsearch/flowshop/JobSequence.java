package obbo.internal.search.localsearch.flowshop;

import obbo.api.random.Draws;
import obbo.api.search.Run;
import obbo.internal.problems.flowshop.FlowShop;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A sequence of some of the jobs, into which another can be put at its best place in O(nm), by Taillard's heads and tails. Only
 * the heads behind a change and the tails before it are worked out again.
 */
final class JobSequence {
    private final Run<int[]> run;
    private final FlowShop shop;
    private final int[] jobs;

    /** By the number of jobs from the start: when each machine is done with them. */
    private final int[][] heads;

    /** By the number of jobs from the end: how long it is from their start on each machine to the end. */
    private final int[][] tails;

    private int length;
    private int knownHeads;
    private int knownTails;

    JobSequence(Run<int[]> run) {
        this.run = run;
        shop = (FlowShop) run.problem();
        jobs = new int[shop.size()];
        heads = new int[shop.size() + 1][shop.machines()];
        tails = new int[shop.size() + 1][shop.machines()];
    }

    /** Returns the array whose start holds the sequence. It must not be changed. */
    int[] jobs() {
        return jobs;
    }

    int length() {
        return length;
    }

    void load(int[] order) {
        System.arraycopy(order, 0, jobs, 0, order.length);
        length = order.length;
        knownHeads = 0;
        knownTails = 0;
    }

    /** Takes out the job at a position, and returns it. */
    int remove(int position) {
        int job = jobs[position];
        length--;
        System.arraycopy(jobs, position + 1, jobs, position, length - position);
        knownHeads = Math.min(knownHeads, position);
        knownTails = Math.min(knownTails, length - position);
        return job;
    }

    /** Returns where a job stands, or -1. */
    int positionOf(int job) {
        return ArrayUtils.lastIndexOf(jobs, job, length - 1);
    }

    /** Puts a job where it gives the least makespan, and returns that. Among equal places one is drawn. */
    int insertBest(int job) {
        update();
        int[] times = shop.times(job);
        int least = Integer.MAX_VALUE;
        int place = 0;
        int ties = 0;
        for (int position = 0; position <= length; position++) {
            int makespan = makespan(times, heads[position], tails[length - position], least);
            if (makespan <= least) {
                ties = makespan < least ? 1 : ties + 1;
                least = makespan;
                place = Draws.below(run.random(), ties) == 0 ? position : place;
            }
        }
        System.arraycopy(jobs, place, jobs, place + 1, length - place);
        jobs[place] = job;
        knownHeads = place;
        knownTails = length - place;
        length++;
        return least;
    }

    /** Gives up once the makespan is above a limit. */
    private static int makespan(int[] times, int[] head, int[] tail, int limit) {
        int done = 0;
        int makespan = 0;
        for (int machine = 0; machine < times.length && makespan <= limit; machine++) {
            done = Math.max(done, head[machine]) + times[machine];
            makespan = Math.max(makespan, done + tail[machine]);
        }
        return makespan;
    }

    private void update() {
        for (; knownHeads < length; knownHeads++) {
            shop.append(jobs[knownHeads], heads[knownHeads], heads[knownHeads + 1]);
        }
        for (; knownTails < length; knownTails++) {
            int[] times = shop.times(jobs[length - 1 - knownTails]);
            int[] behind = tails[knownTails];
            int[] tail = tails[knownTails + 1];
            int left = 0;
            for (int machine = times.length - 1; machine >= 0; machine--) {
                left = Math.max(left, behind[machine]) + times[machine];
                tail[machine] = left;
            }
        }
    }
}
