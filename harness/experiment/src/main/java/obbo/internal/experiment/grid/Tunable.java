package obbo.internal.experiment.grid;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import obbo.internal.problems.util.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A setting that {@code obbo tune} may choose.
 *
 * @param key its name, and where it is stated
 * @param usual the value that the file gives it in the variant {@code default}, if any
 * @param when for other settings, the values with which this one applies
 */
public record Tunable(Value key, Domain domain, @Nullable String usual, Map<String, List<String>> when) {
    public String name() {
        return key.text();
    }

    public String describe() {
        return domain.describe()
                + (usual == null ? "" : "; by default " + usual)
                + when.entrySet().stream()
                        .map(other -> "; when " + other.getKey() + " is " + String.join(" or ", other.getValue()))
                        .collect(Collectors.joining());
    }

    /** The values that a setting may take. */
    public sealed interface Domain {
        /** Returns the value at a place from 0 to 1, so that a uniform place gives a uniform draw. */
        String at(double place);

        boolean contains(String value);

        /** Returns every choice, or the two ends of a range. */
        List<String> corners();

        String describe();
    }

    public record Choices(List<String> corners) implements Domain {
        @Override
        public String at(double place) {
            return corners.get(Math.min(corners.size() - 1, (int) (place * corners.size())));
        }

        @Override
        public boolean contains(String value) {
            return corners.stream().anyMatch(value::equalsIgnoreCase);
        }

        @Override
        public String describe() {
            return "one of " + String.join(", ", corners);
        }
    }

    /** A range of numbers, both ends included. A whole number n stands for all that lies from n up to n + 1. */
    public record NumberRange(double from, double to, boolean logarithmic, boolean whole) implements Domain {
        /** Draws are rounded to about this share of the range, so that a winner is short enough to print. */
        private static final double RESOLUTION = 1e-3;

        @Override
        public String at(double place) {
            double position = scaled(from) + place * width();
            double value = logarithmic ? StrictMath.exp(position) : position;
            if (whole) {
                return Numbers.exact(Math.clamp(Math.floor(value), from, to));
            }
            double step = RESOLUTION * width() * (logarithmic ? value : 1);
            double rounded = BigDecimal.valueOf(value)
                    .setScale((int) Math.ceil(-StrictMath.log10(step)), RoundingMode.HALF_EVEN)
                    .doubleValue();
            return Numbers.exact(Math.clamp(rounded, from, to));
        }

        /** Returns the place from 0 to 1 at which a value lies. */
        public double placeOf(String value) {
            return (scaled(Double.parseDouble(value) + (whole ? 0.5 : 0)) - scaled(from)) / width();
        }

        private double width() {
            return scaled(whole ? to + 1 : to) - scaled(from);
        }

        private double scaled(double value) {
            return logarithmic ? StrictMath.log(value) : value;
        }

        @Override
        public boolean contains(String value) {
            return Numbers.parse(value)
                    .map(BigDecimal::doubleValue)
                    .filter(number -> from <= number && number <= to)
                    .isPresent();
        }

        @Override
        public List<String> corners() {
            return List.of(Numbers.exact(from), Numbers.exact(to));
        }

        @Override
        public String describe() {
            return (whole ? "a whole number" : "a number") + " from " + String.join(" to ", corners())
                    + (logarithmic ? ", on a log scale" : "");
        }
    }
}
