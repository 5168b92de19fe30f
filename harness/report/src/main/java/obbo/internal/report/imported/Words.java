package obbo.internal.report.imported;

import java.util.Collection;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the words of a heading or of a row's label suggest, where no {@link Role} has them. */
final class Words {
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\d]");
    private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\p{L}+|\\d+");
    private static final Pattern SIZE =
            Pattern.compile("n|m|d|size|cities|nodes|vertices|edges|items|jobs|machines|variables");
    private static final Pattern MEAN = Pattern.compile("mean|avg|ave|average");
    private static final Pattern EFFORT =
            Pattern.compile("times?|runtime|cpu|seconds|iters?|iterations|generations|evals|evaluations|nfe");
    private static final Pattern MEASURE = Pattern.compile(MEAN + "|" + EFFORT
            + "|fmin|median|best|worst|min|max|minimum|maximum|std|sd|stdev|stddev|dev|deviation|var|variance|rank|final|found"
            + "|fitness|cost|value|score|error|gap|rpd|objective|obj|result|solution|length|distance|makespan"
            + "|accuracy|acc|precision|recall|loss|success|rate");
    private static final Pattern TOTAL = Pattern.compile(
            "(average|avg|mean|geometricmean|geomean|median|total|sum|std|sd|wins|wtl|pvalue|pval|)(rank)?s?");
    private static final Pattern STATISTIC = Pattern.compile("(overall|friedman|final|standard|no|number|)(of)?"
            + "(mean|avg|ave|average|median|best|worst|min|max|minimum|maximum|std|stdev|deviation|variance|rank|ranking|wins|ties"
            + "|losses|pvalue)(dev|deviation|rank|ranking|value|fitness|error|count|)s?");
    private static final Pattern TIME_OR_SPREAD = Pattern.compile(
            "(?i:(.*[^\\p{L}\\d])?(sd|std|stdev|stddev|time|runtime|cpu|seconds)([^\\p{L}\\d].*)?)|.*\\p{Ll}Time");
    private static final Pattern FUNCTION =
            Pattern.compile("(?i)(f|fn|func|function|cec|zdt|dtlz|wfg)[ _-]?\\d+(\\D.*)?"
                    + "|(sphere|ackley|rastrigin|rosenbrock|griewank|schwefel|zakharov|michalewicz)(\\P{L}.*)?");
    private static final Pattern ACRONYM = Pattern.compile("\\D*\\p{Lu}\\p{Lu}\\D*");
    private static final Pattern RUN = Pattern.compile("(run|rep|trial|seed)\\d+");
    private static final Pattern CHECKPOINT =
            Pattern.compile("(iter|avgiter|iteration|gen|generation|epoch|step|checkpoint|milestone)(\\d*)");

    private Words() {}

    static String plain(String text) {
        return NO_LETTER.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Tells whether a heading could give an instance's size. Some of these could also name an algorithm. */
    static boolean isSize(String heading) {
        return SIZE.matcher(plain(heading)).matches();
    }

    static boolean isTimeOrSpread(String heading) {
        return TIME_OR_SPREAD.matcher(heading).matches();
    }

    /** Tells whether a heading says where or when a run was made. */
    static boolean isPlace(String heading) {
        return plain(heading).matches("host(name)?|node|worker|thread|pid|date|day");
    }

    static boolean isMean(String text) {
        return MEAN.matcher(plain(text)).matches();
    }

    /** Tells whether a heading is that of a mean of results, as "Mean_Fitness" is and "mean time" is not. */
    static boolean namesMean(String heading) {
        return words(heading).anyMatch(MEAN.asMatchPredicate())
                && words(heading).noneMatch(EFFORT.asMatchPredicate());
    }

    /** Tells whether a name is one such as "Average", "Mean rank" or "+/=/-", which no algorithm has. */
    static boolean isTotal(String name) {
        String plain = plain(name);
        return plain.isEmpty()
                ? name.contains("/")
                : plain.length() > 1 && TOTAL.matcher(plain).matches();
    }

    /** Adds to the totals such names as "Best" and "Max", which an algorithm may have, but no instance or run. */
    static boolean isSummary(String name) {
        return isTotal(name)
                || STATISTIC.matcher(plain(name)).matches()
                || (isTimeOrSpread(name) && plain(subject(name)).matches("m?s?"));
    }

    /** Returns the words that say what was measured: "best cost" of "GA_BestCost". */
    static String measure(String heading) {
        return words(heading).filter(MEASURE.asMatchPredicate()).collect(Collectors.joining(" "));
    }

    /** Returns what is left of a heading without its {@link #measure}. */
    static String subject(String heading) {
        return WORD.matcher(heading)
                .replaceAll(word -> MEASURE.matcher(plain(word.group())).matches() ? "" : "$0")
                .replaceAll("\\(\\W*\\)|\\[\\W*]", "")
                .replaceAll("^[\\s_.:/%-]+|[\\s_.:/%-]+$", "");
    }

    /** Tells whether a heading says only what was measured. Min-Min and Max-Min are algorithms. */
    static boolean isMeasure(String heading) {
        return !heading.isEmpty()
                && plain(subject(heading)).isEmpty()
                && !plain(heading).matches("(min|max){2}|");
    }

    static boolean isFunction(String name) {
        return FUNCTION.matcher(name).matches();
    }

    /** Tells whether most names are like GA and L-SHADE, as those of algorithms are. */
    static boolean areAcronyms(Collection<String> names) {
        return 2 * names.stream().filter(ACRONYM.asMatchPredicate()).count() > names.size();
    }

    static boolean isRun(String name) {
        return RUN.matcher(plain(name)).matches();
    }

    /** Tells whether a heading is one such as "epoch", or with a number one such as "Iter7". */
    static boolean isCheckpoint(String heading, boolean numbered) {
        Matcher match = CHECKPOINT.matcher(plain(heading));
        return match.matches() && numbered != match.group(2).isEmpty();
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).map(Words::plain);
    }
}
