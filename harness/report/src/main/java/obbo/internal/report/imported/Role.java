package obbo.internal.report.imported;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of results can mean, with the headings that say so. Letter case, punctuation and a unit in brackets do not count. */
enum Role {
    INSTANCE(
            "instance instances instancename instanceid problem problems problemname problemid function functions"
                    + " functionname functionid func funcid fun fn fid iid benchmark testfunction dataset graph case task objfname"),
    DIMENSION("dimension dimensions dim dims"),
    ALGORITHM("variant algorithm algorithms algorithmname alg algo algid method methods solver optimizer optimiser"
            + " heuristic approach config configuration"),
    VALUE(
            "value fitness cost best bestfitness bestvalue bestcost bestf besty fbest finalfitness finalvalue finalcost"
                    + " objective objectivevalue obj result score length tourlength makespan y rawy fx indicatorvalue metricvalue mean"),
    /** A value that is measured from the optimum already. */
    ERROR("error finalerror besterror meanerror"),
    SEED("seed randomseed rngseed"),
    RUN("run runid runno runnumber rep repeat repetition replicate replication trial execution executionid"),
    EVALUATIONS("evaluations evaluation evals nfev nfe nfes fes fevals functionevaluations"),
    /** A moment of a run. No heading settles that, since an "iteration" is as often a run or a count of them. */
    CHECKPOINT(""),
    OPTIMUM("optimum optimal opt fopt optimalvalue bestknown bestknownvalue bks"),
    INDICATOR("indicator indicatorname metric metricname");

    /** What the rows or the columns of a wide table can be. */
    static final List<Role> SIDES = List.of(INSTANCE, ALGORITHM, RUN, CHECKPOINT);

    private static final Pattern UNIT = Pattern.compile("(?<=\\w{2})\\s*[(\\[][^()\\[\\]]*[)\\]]$");

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it
    private final List<String> words;

    Role(String words) {
        this.words = words.isEmpty() ? List.of() : List.of(words.split(" "));
    }

    static Optional<Role> of(String heading) {
        String plain = Words.plain(UNIT.matcher(heading).replaceFirst(""));
        return Stream.of(values()).filter(role -> role.words.contains(plain)).findFirst();
    }

    /** Returns the key of {@code --read} that names columns for this role. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String plural() {
        return key() + "s";
    }

    String withArticle() {
        return (this == INSTANCE || this == ALGORITHM ? "an " : "a ") + key();
    }
}
