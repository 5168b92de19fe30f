package obbo.internal.problems.family;

import java.util.List;
import obbo.api.problem.BestKnown;
import obbo.internal.problems.util.Resources;

/**
 * A public instance, as a row of its family's published.tsv.
 *
 * @param sha256 the digest of its content
 * @param mirror its path on the mirror; empty if it is built in
 * @param mirrorSha256 the digest of the bytes there
 * @param origin its path on the original site; empty if there is none
 */
public record Published(
        String name,
        String kind,
        int size,
        BestKnown bestKnown,
        String sha256,
        String mirror,
        String mirrorSha256,
        String origin) {

    public boolean builtIn() {
        return mirror.isEmpty();
    }

    /** Reads the table that lies beside a family's class. */
    public static List<Published> tableBeside(Class<?> family) {
        return Resources.text(family, "published.tsv")
                .lines()
                .skip(1)
                .map(Published::ofRow)
                .toList();
    }

    private static Published ofRow(String row) {
        // A row may leave out its last three cells.
        String[] cells = (row + "\t\t\t").split("\t", -1);
        int size = Integer.parseInt(cells[2]);
        BestKnown best = new BestKnown(Integer.parseInt(cells[3]), cells[4].equals("yes"), cells[5]);
        return new Published(cells[0], cells[1], size, best, cells[6], cells[7], cells[8], cells[9]);
    }
}
