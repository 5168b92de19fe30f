package obbo.internal.search.algorithm.vector;

import obbo.api.search.StatefulAlgorithm;

/** What the algorithms of this package have in common. */
interface VectorAlgorithm extends StatefulAlgorithm<double[]> {
    @Override
    default Class<double[]> solutionType() {
        return double[].class;
    }
}
