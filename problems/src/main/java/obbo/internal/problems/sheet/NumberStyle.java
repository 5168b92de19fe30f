package obbo.internal.problems.sheet;

import java.util.Optional;
import obbo.internal.problems.text.Input;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers. It is first shown all of them, since 1,234 means what the other cells say it means. */
public final class NumberStyle {
    private final Input input;
    private final char delimiter;
    private final Optional<String> stated;
    private @Nullable Example point;
    private @Nullable Example comma;
    private @Nullable Example unclear;
    private boolean grouping;
    private DecimalMark mark = DecimalMark.POINT;

    private record Example(String cell, int line) {}

    NumberStyle(char delimiter, Input input) {
        this.input = input;
        this.delimiter = delimiter;
        stated = input.option("decimal");
    }

    /** Takes note of a cell. If it must be below 1,000, as degrees are, its mark cannot group thousands. */
    public void show(String cell, int line, boolean small) {
        boolean hasPoint = cell.indexOf('.') >= 0;
        boolean hasComma = cell.indexOf(',') >= 0;
        if (!hasPoint && !hasComma) {
            return;
        }
        boolean byPoint = !Double.isNaN(DecimalMark.POINT.parse(cell)) && !(small && hasComma);
        boolean byComma = !Double.isNaN(DecimalMark.COMMA.parse(cell)) && !(small && hasPoint);
        if (byPoint && byComma) {
            unclear = unclear == null ? new Example(cell, line) : unclear;
        } else if (byPoint) {
            point = point == null ? new Example(cell, line) : point;
            grouping |= hasComma;
        } else if (byComma) {
            comma = comma == null ? new Example(cell, line) : comma;
            grouping |= hasPoint;
        }
    }

    /** Settles the decimal mark, after all cells were shown. */
    public void settle() {
        if (stated.isPresent()) {
            mark = stated.get().equals("comma") ? DecimalMark.COMMA : DecimalMark.POINT;
        } else if (point != null && comma != null) {
            throw input.error(
                    comma.line(),
                    Input.quote(comma.cell()) + " has a decimal comma, but " + Input.quote(point.cell()) + " on line "
                            + point.line() + " has a decimal point; use one of the two throughout");
        } else if (point != null || comma != null) {
            mark = point != null ? DecimalMark.POINT : DecimalMark.COMMA;
            if (unclear != null && !grouping && unclear.cell().contains(point != null ? "," : ".")) {
                input.warn(
                        unclear.line(),
                        Input.quote(unclear.cell()) + " is read as thousands, since other cells have a decimal "
                                + mark.word());
            }
        } else if (unclear != null) {
            settleByDelimiter(unclear);
        }
    }

    /** Semicolons go with decimal commas, and other delimiters with points. Against that custom, we ask. */
    private void settleByDelimiter(Example sample) {
        mark = delimiter == ';' ? DecimalMark.COMMA : DecimalMark.POINT;
        if (sample.cell().contains(delimiter == ';' ? "." : ",")) {
            throw input.error(
                    sample.line(),
                    Input.quote(sample.cell()) + " is ambiguous: its mark may be a decimal mark or group thousands;"
                            + " set " + Input.setting("decimal", "point")
                            + " or 'decimal: comma', or give one number another decimal, as in "
                            + Input.quote(sample.cell() + "0"));
        }
    }

    /** Returns the number in a cell, or NaN. */
    public double parse(String cell) {
        return mark.parse(cell);
    }

    /** Returns the number in a cell. The last argument says what it stands for, as in "a distance". */
    public double number(String cell, int line, String what) {
        double value = parse(cell);
        if (Double.isNaN(value)) {
            String style =
                    DecimalMark.isNumber(cell) ? "; this table has a decimal " + mark.word() : "; write a plain number";
            throw input.error(
                    line,
                    "expected " + what + ", but found "
                            + (cell.isEmpty()
                                    ? "an empty cell; fill it or remove the row"
                                    : Input.quote(cell) + style));
        }
        return value;
    }
}
