package obbo.internal.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.Role;
import obbo.internal.problems.util.Numbers;
import obbo.internal.report.results.Basis;
import obbo.internal.report.results.DisplayFormats;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.report.verdict.Significance;
import obbo.internal.report.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What a careful referee would ask of one method, with the answers. A check that does not apply, or has no runs yet, is
 * left out. The words come from the verdicts and from {@link CentreBias}; nothing is decided here.
 *
 * @param biases the method's and its twin's, as far as they were measured
 */
public record Audit(List<AuditAnswer> answers, String conclusion, List<CentreBias> biases) {
    private static final String CENTRE_BIAS = "centre-bias";

    /**
     * Answers the questions on one of a study's variants.
     *
     * @param onOrders whether the solutions are permutations, whose solvers count each move as an evaluation
     */
    public static Audit of(Study study, String variant, List<CentreBias> biases, boolean onOrders) {
        VariantProfile method = study.design().profile(variant);
        Function<Role, Optional<Verdict>> against = role -> study.verdict(method, role, Basis.FINAL);
        Optional<CentreBias> bias = biasOf(method.name(), biases);
        Credit credit = Credit.of(study, method);
        List<AuditAnswer> answers = Stream.of(
                        against.apply(Role.TWIN)
                                .map(verdict -> answer(
                                        Role.TWIN,
                                        "Does the opposition help at equal evaluations?",
                                        verdict,
                                        study,
                                        List.of())),
                        against.apply(Role.CONTROL).map(verdict -> onControl(verdict, study, credit)),
                        bias.map(own -> answer(own, biasOf(method.twin(), biases))),
                        against.apply(Role.RANDOM_SEARCH)
                                .map(verdict -> answer(
                                        Role.RANDOM_SEARCH,
                                        "Does the method beat random search?",
                                        verdict,
                                        study,
                                        List.of())),
                        against.apply(Role.STRONGEST).map(verdict -> onStrongest(verdict, study, onOrders)))
                .flatMap(Optional::stream)
                .toList();
        return new Audit(answers, AuditConclusion.of(variant, against, credit, bias), biases);
    }

    private static Optional<CentreBias> biasOf(@Nullable String variant, List<CentreBias> biases) {
        return biases.stream().filter(bias -> bias.variant().equals(variant)).findFirst();
    }

    private static AuditAnswer onControl(Verdict verdict, Study study, Credit credit) {
        List<String> remarks = new ArrayList<>();
        credit.controlShare()
                .ifPresent(share ->
                        remarks.add("The control gets " + CreditText.share(share) + " of the gain over the twin too."));
        switch (credit.finding()) {
            case NO_MIRROR -> remarks.add(CreditText.noMirror("the opposition", true));
            case WITHIN_BIAS ->
                remarks.add(
                        "The lead is not surely larger than the margin and the control's own bias, so it is not credited.");
            case WEAK_CONTROL ->
                remarks.add("Almost any move beats this control, so it proves nothing about the mirror.");
            default -> {}
        }
        String standIns = CreditText.standIns(credit);
        return answer(Role.CONTROL, "Does it beat " + standIns + "?", verdict, study, remarks);
    }

    private static AuditAnswer onStrongest(Verdict verdict, Study study, boolean cheapEvaluations) {
        String remark = "Each move that " + verdict.comparison().reference()
                + " weighs counts as an evaluation, but takes far less time than"
                + " measuring a whole solution. Given equal time, it would get much further.";
        return answer(
                Role.STRONGEST,
                "Does it keep up with the strongest solver?",
                verdict,
                study,
                cheapEvaluations ? List.of(remark) : List.of());
    }

    /** Returns the test across instances, if it finds a difference that the verdict does not. */
    private static Optional<String> disagreement(Verdict verdict) {
        Verdict.AcrossInstances across = verdict.across();
        if (!across.significance().differs()
                || across.significance().key().equals(verdict.answer().key())) {
            return Optional.empty();
        }
        return Optional.of(
                "Across instances it is " + across.significance().key() + ": it wins on "
                        + across.test().lower() + " and loses on "
                        + across.test().higher() + ", " + DisplayFormats.p(across.pHolm())
                        + ". That test asks which is ahead on most instances like these; the answer above asks how large the mean change on these is.");
    }

    private static AuditAnswer answer(
            Role role, String question, Verdict verdict, Study study, List<String> ownRemarks) {
        String reference = verdict.comparison().reference();
        String counts = verdict.mixed()
                ? "; better on " + Numbers.count(verdict.count(Significance.BETTER), "instance") + ", worse on "
                        + verdict.count(Significance.WORSE)
                : "";
        List<String> remarks = new ArrayList<>(ownRemarks);
        disagreement(verdict).ifPresent(remarks::add);
        if (verdict.runsToSettle() > 0 && study.design().stopping() == null) {
            remarks.add(String.format(
                    Locale.ROOT, "--runs auto would settle this, with about %,d runs.", verdict.runsToSettle()));
        }

        return new AuditAnswer(
                role.key(),
                question,
                verdict.answer().key(),
                "The " + study.words().noun() + " against " + reference,
                EffectText.of(verdict, study) + counts,
                remarks.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", remarks)),
                study.logRatio(verdict),
                verdict.halfWidth());
    }

    private static AuditAnswer answer(CentreBias bias, Optional<CentreBias> ofTwin) {
        return new AuditAnswer(
                CENTRE_BIAS,
                "Does it need the optimum at the centre of the box?",
                bias.word(),
                "The error once the optimum is shifted",
                figures(bias),
                ofTwin.map(twin -> "Without the opposition, " + twin.variant() + " is " + twin.word() + ": "
                        + figures(twin) + "."),
                bias.effect().mean(),
                bias.halfWidth());
    }

    private static String figures(CentreBias bias) {
        double mean = bias.effect().mean();
        if (bias.undoneByFailures()) {
            return EffectText.change(mean) + " (runs failed)";
        }
        return Double.isNaN(bias.halfWidth()) ? EffectText.change(mean) : EffectText.range(mean, bias.halfWidth());
    }
}
