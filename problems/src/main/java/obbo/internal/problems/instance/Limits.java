package obbo.internal.problems.instance;

/** The largest instances that are taken. docs/instances.md states them for users. */
public final class Limits {
    /** Bytes in a file, before and after it is unpacked. */
    public static final int FILE_BYTES = 256 << 20;

    /** Cities or vertices below which there is nothing to order. */
    public static final int FEWEST_ITEMS = 2;

    public static final int CITIES = 2_000_000;
    public static final int MATRIX_CITIES = 5_000;
    public static final int JOBS = 20_000;
    public static final int VERTICES = 1_000_000;

    /** Edges as listed, repeats included. */
    public static final int EDGES = 20_000_000;

    public static final int DIMENSIONS = 100_000;

    /** The size of a vector's bounds. Algorithms and oppositions add up a few coordinates, and that sum must be finite. */
    public static final double BOUND = 2e307;

    /** The length of a tour. Costs travel as doubles, which hold every whole number up to this one. */
    public static final double TOUR_LENGTH = 0x1p53;

    /** Levels of sub-folders that are searched for an instance. */
    public static final int FOLDER_DEPTH = 16;

    private Limits() {}
}
