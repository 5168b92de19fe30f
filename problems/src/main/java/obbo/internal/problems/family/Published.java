package obbo.internal.problems.family;

import java.util.ArrayList;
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
        List<Published> rows = new ArrayList<>();
        String[] lines = Resources.text(family, "published.tsv").split("\n");
        for (int i = 1; i < lines.length; i++) {
            String[] cells = lines[i].split("\t");
            BestKnown best = new BestKnown(Integer.parseInt(cells[3]), cells[4].equals("yes"), cells[5]);
            rows.add(new Published(
                    cells[0],
                    cells[1],
                    Integer.parseInt(cells[2]),
                    best,
                    cells[6],
                    cell(cells, 7),
                    cell(cells, 8),
                    cell(cells, 9)));
        }
        return List.copyOf(rows);
    }

    private static String cell(String[] cells, int column) {
        return column < cells.length ? cells[column] : "";
    }
}
