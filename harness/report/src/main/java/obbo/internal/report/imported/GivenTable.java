package obbo.internal.report.imported;

import java.util.List;

/**
 * A table that is to be read, with what is known of it from outside its cells.
 *
 * @param label the file's name, which stands in for whichever of algorithm and instance the table does not name
 * @param labels those of all files that are read together
 * @param alike whether other files are read with it, and have much the same headings
 */
record GivenTable(
        ResultSheet sheet,
        Statement stated,
        ImportOptions options,
        String label,
        List<String> labels,
        boolean alike,
        KnownFormat format) {
    boolean alone() {
        return labels.size() == 1;
    }
}
