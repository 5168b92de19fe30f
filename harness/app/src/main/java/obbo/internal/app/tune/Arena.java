package obbo.internal.app.tune;

import java.util.List;

/** Where candidates run. */
public interface Arena {
    /** One run: a candidate on a block, which stands for an instance and a seed. Blocks count from 0. */
    record Heat(Entrant entrant, int block) {}

    /** Returns the cost of each run, lower being better, or infinity for one that failed. */
    double[] costs(List<Heat> heats);
}
