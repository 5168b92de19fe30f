package obbo.internal.report.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.Role;
import obbo.internal.report.verdict.Answer;
import obbo.internal.report.verdict.Verdict;

/** An audit's answers in at most three sentences: on the opposition, on centre bias, and on other methods. */
final class AuditConclusion {
    private AuditConclusion() {}

    static String of(
            String method, Function<Role, Optional<Verdict>> against, Credit credit, Optional<CentreBias> bias) {
        String others = Stream.of(Role.RANDOM_SEARCH, Role.STRONGEST)
                .flatMap(role -> against.apply(role).stream())
                .map(AuditConclusion::standing)
                .distinct()
                .collect(Collectors.joining(" and "));
        List<String> predicates = Stream.of(
                        against.apply(Role.TWIN).map(twin -> onOpposition(twin, against.apply(Role.CONTROL), credit)),
                        bias.map(AuditConclusion::onBias),
                        Optional.of(others).filter(text -> !text.isEmpty()))
                .flatMap(Optional::stream)
                .toList();
        return predicates.isEmpty()
                ? "There are no results yet that " + method + " could be compared with."
                : predicates.stream().collect(Collectors.joining(". It ", "On these instances, " + method + " ", "."));
    }

    private static String onOpposition(Verdict twin, Optional<Verdict> control, Credit credit) {
        if (twin.answer() != Answer.BETTER) {
            return standing(twin) + (twin.answer() == Answer.WORSE ? ", so the opposition does harm" : "");
        }
        String standIns = CreditText.standIns(credit);
        String share = credit.controlShare().stream()
                .mapToObj(part -> ", which get " + CreditText.share(part) + " of that gain too")
                .findFirst()
                .orElse("");
        return standing(twin)
                + control.map(verdict -> switch (verdict.answer()) {
                            case BETTER -> " and its control" + CreditText.afterLead(credit.finding(), true);
                            case SAME -> ", but " + standIns + " do as well" + (verdict.mixed() ? " on average" : "");
                            case WORSE -> ", but " + standIns + " do better still";
                            case UNCLEAR ->
                                verdict.undoneByFailures()
                                        ? ", but cannot be judged against its control, since runs failed"
                                        : ", but cannot be told from " + standIns + share;
                        })
                        .orElse("");
    }

    private static String onBias(CentreBias bias) {
        return switch (bias.word()) {
            case CentreBias.BIASED -> "is biased toward the centre of the box, so unshifted functions flatter it";
            case CentreBias.UNBIASED -> "does not depend on an optimum at the centre of the box";
            default -> "may be biased toward the centre of the box";
        };
    }

    private static String standing(Verdict verdict) {
        String reference = verdict.comparison().reference();
        return switch (verdict.answer()) {
            case BETTER -> "beats " + reference;
            case WORSE -> "loses to " + reference;
            case SAME -> (verdict.mixed() ? "is level on average with " : "is level with ") + reference;
            case UNCLEAR ->
                verdict.undoneByFailures()
                        ? "cannot be judged against " + reference + " (runs failed)"
                        : "cannot be told from " + reference;
        };
    }
}
