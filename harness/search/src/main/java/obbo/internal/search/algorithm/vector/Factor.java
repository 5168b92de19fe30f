package obbo.internal.search.algorithm.vector;

import java.util.SplittableRandom;

/** A square root A of a covariance matrix C, through which steps are drawn and measured. It starts as the identity. */
interface Factor {
    /** C is too close to singular beyond this ratio of its greatest variance to its least. */
    double LARGEST_CONDITION = 1e14;

    /** Fills a step with a draw from N(0, C), and returns its squared length in the metric of C. */
    double draw(double[] step, SplittableRandom random);

    /** Returns the inverse of A times a step, which is standard normal if the step was drawn from N(0, C). */
    double[] whiten(double[] step);

    /** Follows a matrix, of which only the upper triangle is up to date. Returns false if that is too close to singular, and is then of no more use. */
    boolean renew(double[][] matrix);
}
