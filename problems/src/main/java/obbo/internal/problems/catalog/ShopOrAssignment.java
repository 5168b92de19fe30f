package obbo.internal.problems.catalog;

import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.Lines;

/**
 * Decides a file that has the signatures of both a flow shop and a quadratic assignment: under "n n" or "n 2n", the 2n² numbers of a
 * shop are also two matrices, under their size and a best known value.
 */
final class ShopOrAssignment {
    static final String SHOP = "flowshop";
    static final String ASSIGNMENT = "qaplib";

    private ShopOrAssignment() {}

    /** Returns the name of the format. */
    static String of(String text, Input input) {
        Lines lines = new Lines(text, input);
        lines.next();
        int size = (int) lines.whole("the size");
        // The other signature has shown that each time follows its machine's number.
        if (lines.whole("the machines") == size) {
            return SHOP;
        }
        lines.rest();
        boolean zeroDiagonals = true;
        boolean positive = true;
        for (int cell = 0; cell < 2 * size * size && (lines.hasWord() || lines.next()); cell++) {
            long entry = lines.whole("a whole number");
            zeroDiagonals &= entry == 0 || cell / size % size != cell % size;
            positive &= entry > 0;
        }
        if (zeroDiagonals) {
            return ASSIGNMENT;
        }
        // Then every order would cost n² or more, so 2n is no best known value.
        if (positive && size > 2) {
            return SHOP;
        }
        throw input.error("this may be a flow shop of " + size
                + " jobs, or a quadratic assignment with its best known value; set " + Input.setting("format", SHOP)
                + " or " + Input.setting("format", ASSIGNMENT));
    }
}
