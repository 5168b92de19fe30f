package obbo.internal.report.imported;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import obbo.internal.problems.sheet.Row;

/** What a heading in a table of results can mean. Letter case, punctuation and a unit in brackets do not count. */
enum Heading {
    INSTANCE("instance instances instancename instanceid problem problems problemname problemid function functions"
            + " functionname functionid func funcid fun fn fid iid benchmark testfunction dataset graph case task"),
    DIMENSION("dimension dimensions dim dims"),
    ALGORITHM("variant algorithm algorithms algorithmname alg algo algid method methods solver optimizer optimiser"
            + " heuristic approach config configuration"),
    VALUE("value fitness cost best bestfitness bestvalue bestcost bestf besty fbest finalfitness finalvalue finalcost"
            + " objective objectivevalue obj result score length tourlength makespan y rawy fx indicatorvalue mean"),
    /** A value that is measured from the optimum already. */
    ERROR("error finalerror besterror meanerror"),
    SEED("seed randomseed rngseed"),
    RUN("run runid runno runnumber rep repeat repetition replicate replication trial execution executionid"),
    EVALUATIONS("evaluations evaluation evals nfev nfe nfes fes fevals functionevaluations"),
    OPTIMUM("optimum optimal opt fopt optimalvalue bestknown bestknownvalue bks"),
    INDICATOR("indicator indicatorname metric");

    private static final List<String> SIZES =
            List.of("n m d size cities nodes vertices edges items jobs machines variables".split(" "));

    private static final Pattern UNIT = Pattern.compile("(?<=\\w{2})\\s*[(\\[][^()\\[\\]]*[)\\]]$");

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it
    private final List<String> words;

    Heading(String words) {
        this.words = List.of(words.split(" "));
    }

    static Optional<Heading> of(String text) {
        String plain = plain(UNIT.matcher(text).replaceFirst(""));
        return Stream.of(values()).filter(kind -> kind.words.contains(plain)).findFirst();
    }

    /** Tells whether a heading could give an instance's size. Some of these could also name an algorithm. */
    static boolean isSize(String text) {
        return SIZES.contains(plain(text));
    }

    static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    /** Returns the columns of this kind. */
    List<Integer> in(Row header) {
        return header.columns(
                column -> of(header.cell(column)).filter(this::equals).isPresent());
    }
}
