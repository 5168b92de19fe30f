package obbo.internal.problems.cec;

import java.util.List;
import java.util.regex.Pattern;
import obbo.internal.problems.family.DataArchive;

/** The years of the competition that obbo has. */
enum CecSuite {
    CEC2017(
            2017,
            30,
            "P-N-Suganthan/CEC2017-BoundContrained/2c54cad22f015e803edb09ea86d4c961f5bab644/CEC17_fast_pow-C%2B%2B.zip",
            "51e7f55dc5cddf263ec128771dee1db6a2d0e2816b3d650160eb51960f269a1e"),
    CEC2022(
            2022,
            12,
            "P-N-Suganthan/2022-SO-BO/de20505283b76ec6bf17a2e8fc6052e655830691/CEC2022.zip",
            "dd46b9efcfe79253c1dc0cb0f09c7f0ed0e24d5eb235ee14ca09be29f7def626");

    final int functions;
    private final int year;
    private final String mirror;
    private final String sha256;

    CecSuite(int year, int functions, String mirror, String sha256) {
        this.year = year;
        this.functions = functions;
        this.mirror = mirror;
        this.sha256 = sha256;
    }

    /** Returns the word that its names start with. */
    String label() {
        return "cec" + year;
    }

    String title() {
        return "CEC " + year;
    }

    DataArchive archive() {
        return new DataArchive(label(), mirror, sha256);
    }

    CecDefinition definition(int function) {
        return this == CEC2017 ? CecDefinitions.of2017(function) : CecDefinitions.of2022(function);
    }

    /** The organisers withdrew 2017's f2, whose values differed between implementations. */
    boolean isWithdrawn(int function) {
        return this == CEC2017 && function == 2;
    }

    /** Returns the dimensions in which a function has official data. Hybrids have them only in those of the competition. */
    List<Integer> dimensions(int function) {
        boolean hybrid = definition(function).shuffles();
        return switch (this) {
            case CEC2017 -> hybrid ? List.of(10, 30, 50, 100) : List.of(2, 10, 20, 30, 50, 100);
            case CEC2022 -> hybrid ? List.of(10, 20) : List.of(2, 10, 20);
        };
    }

    /** Tells whether a path mentions this suite, as {@code cec2017} and {@code CEC17_fast_pow} do. */
    boolean isNamedIn(String path) {
        return Pattern.compile("(?i)cec[-_ ']?(20)?" + year % 100).matcher(path).find();
    }
}
