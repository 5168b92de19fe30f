package obbo.internal.problems.cec;

/** A function of a suite in one dimension, and the official files that it needs. */
record CecFunction(CecSuite suite, int number, int size) {
    /** A file of shifts serves all dimensions. It has this many numbers for each component, of which the first count. */
    static final int SHIFT_LENGTH = 100;

    String name() {
        return suite.label() + "-f" + number + "-d" + size;
    }

    CecDefinition definition() {
        return suite.definition(number);
    }

    String shiftFile() {
        return "shift_data_" + number + ".txt";
    }

    String matrixFile() {
        return "M_" + number + "_D" + size + ".txt";
    }

    String shuffleFile() {
        return "shuffle_data_" + number + "_D" + size + ".txt";
    }
}
