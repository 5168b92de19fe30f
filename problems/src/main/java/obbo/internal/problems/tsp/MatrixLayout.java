package obbo.internal.problems.tsp;

import obbo.internal.problems.text.Lines;

/** The orders in which TSPLIB lists a matrix. A triangle by columns reads as the other triangle does by rows. */
enum MatrixLayout {
    FULL_MATRIX(true, true, true),
    UPPER_ROW(false, false, true),
    LOWER_ROW(true, false, false),
    UPPER_DIAG_ROW(false, true, true),
    LOWER_DIAG_ROW(true, true, false),
    UPPER_COL(true, false, false),
    LOWER_COL(false, false, true),
    UPPER_DIAG_COL(true, true, false),
    LOWER_DIAG_COL(false, true, true);

    private final boolean below;
    private final boolean diagonal;
    private final boolean above;

    MatrixLayout(boolean below, boolean diagonal, boolean above) {
        this.below = below;
        this.diagonal = diagonal;
        this.above = above;
    }

    /** Reads a section's numbers, wherever its lines break, into a full matrix. */
    double[] read(Lines lines, int size) {
        int half = size * (size - 1) / 2;
        int count = (below ? half : 0) + (diagonal ? size : 0) + (above ? half : 0);
        String promise = name() + " with DIMENSION " + size + " has " + count + " distances";
        if (lines.remaining() < count) {
            throw lines.error("the file is cut short: " + promise);
        }
        double[] cells = new double[size * size];
        int read = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                if (column < row ? !below : column == row ? !diagonal : !above) {
                    continue;
                }
                if (!lines.hasWord() && !lines.nextOfNumbers()) {
                    throw lines.error("the matrix is cut short: " + promise + ", and only " + read + " are here");
                }
                cells[row * size + column] = lines.distance("a distance");
                read++;
                if (this != FULL_MATRIX) {
                    cells[column * size + row] = cells[row * size + column];
                }
            }
        }
        if (lines.hasWord() || lines.nextOfNumbers()) {
            throw lines.error(promise + ", but more follow; check DIMENSION and EDGE_WEIGHT_FORMAT");
        }
        return cells;
    }
}
