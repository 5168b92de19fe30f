package obbo.internal.problems.cec;

import java.util.List;

/**
 * What one function is made of. A simple function is one component of one block, a hybrid is one component of several blocks,
 * and a composition blends several components.
 *
 * @param bias the optimal value
 */
record CecDefinition(double bias, List<ComponentDefinition> components) {
    /** A basic function on a share of the coordinates. */
    record BlockDefinition(CecBasicFunction function, double share) {}

    /**
     * A function with a shift and a rotation of its own.
     *
     * @param lambda the factor on its value
     * @param sigma how far from its shift it dominates a composition
     * @param bias what is added to its value
     */
    record ComponentDefinition(
            List<BlockDefinition> blocks, boolean rotated, double lambda, double sigma, double bias) {
        boolean isHybrid() {
            return blocks.size() > 1;
        }

        ComponentDefinition unrotated() {
            return new ComponentDefinition(blocks, false, lambda, sigma, bias);
        }

        /** Returns this function as a part of a composition. */
        ComponentDefinition blended(double newLambda, double newSigma, double newBias) {
            return new ComponentDefinition(blocks, rotated, newLambda, newSigma, newBias);
        }
    }

    /** Tells whether it shuffles the coordinates, which hybrids do before they split them. */
    boolean shuffles() {
        return components.getFirst().isHybrid();
    }
}
