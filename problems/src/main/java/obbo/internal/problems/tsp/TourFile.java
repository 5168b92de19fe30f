package obbo.internal.problems.tsp;

import java.nio.file.Path;
import obbo.api.problem.SolutionFormat;
import obbo.internal.problems.family.PlainSolutions;
import obbo.internal.problems.family.SolutionReader;
import obbo.internal.problems.util.Numbers;

/** TSPLIB's tour files. A plain list of cities is read too. */
record TourFile(Tsp tsp, String instance) implements SolutionFormat<int[]> {
    @Override
    public String extension() {
        return ".tour";
    }

    @Override
    public String write(int[] order) {
        return "NAME : " + instance.replaceAll("\\p{Cc}", " ") + ".tour\n"
                + "COMMENT : Length "
                + Numbers.exact(
                        Numbers.shifted(tsp.cost(order), -tsp.distances().decimals())) + "\n"
                + "TYPE : TOUR\nDIMENSION : " + tsp.size() + "\nTOUR_SECTION\n"
                + PlainSolutions.lines(order, i -> order[i], tsp.names())
                + "-1\nEOF\n";
    }

    @Override
    public int[] read(Path file) {
        return new SolutionReader(file, instance, tsp.size(), tsp.names()).order("city");
    }
}
