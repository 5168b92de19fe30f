package obbo.internal.report.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import obbo.internal.experiment.plan.AuditPlan;
import obbo.internal.experiment.plan.Kind;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.program.FunctionName;
import obbo.internal.program.Program;
import obbo.internal.report.analysis.Audit;
import obbo.internal.report.analysis.CentreBias;
import obbo.internal.report.analysis.Study;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;
import obbo.internal.report.results.VariantProfile;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.runner.MethodRegistry;

/** The part of a report that only an audit has. It pairs each unshifted test function with the shifted one of the same name. */
final class AuditSection {
    private final String method;
    private final Design design;
    private final Map<String, List<CentreBias.Errors>> shifted = new LinkedHashMap<>();
    private final Map<String, List<CentreBias.Errors>> unshifted = new HashMap<>();

    private boolean onOrders;

    AuditSection(AuditPlan plan, Design design) {
        method = plan.method();
        this.design = design;
    }

    void add(PlannedInstance instance, InstanceResults results) {
        onOrders |= instance.kind() != Kind.VECTOR;
        boolean atCentre = "false".equals(instance.source().options().get(AuditPlan.SHIFT));
        if (instance.source().file() == null && results.scale().errors()) {
            (atCentre ? unshifted : shifted)
                    .putIfAbsent(
                            instance.source().name(),
                            IntStream.range(0, results.cells().size())
                                    .mapToObj(variant -> CentreBias.Errors.of(
                                            design.counted(
                                                    results,
                                                    stopping -> stopping.runsOf(
                                                            design.names().get(variant))),
                                            variant))
                                    .toList());
        }
    }

    Audit answers(Study study) {
        return Audit.of(study, method, biases(), onOrders);
    }

    /** Returns the method, if more runs of it could settle the question of centre bias. */
    Stream<String> undecided() {
        return biases().stream()
                .filter(bias -> bias.variant().equals(method) && bias.isOpen())
                .map(CentreBias::variant);
    }

    /** Returns why the questions on the opposition are left out, if they are. */
    Optional<String> unaskedQuestions() {
        VariantProfile audited = design.profile(method);
        if (audited.control() != null
                || !Oppositions.NONE.equals(audited.settings().get(MethodRegistry.OPPOSITION))) {
            return Optional.empty();
        }
        return Optional.of(
                audited.twin() != null
                        ? "The question on the control is not asked, since obbo cannot replace the opposites that "
                                + method + " makes itself."
                        : "The two questions on the opposition are not asked, since " + method
                                + (Program.in(audited.settings()).isPresent()
                                        ? " is a program, and obbo cannot see an opposition inside it."
                                        : " has none that obbo knows of.")
                                + " If a setting switches one off, name that as in --twin KEY=VALUE."
                                + (FunctionName.in(audited.settings().get(MethodRegistry.ALGORITHM))
                                                .isPresent()
                                        ? " For both questions, audit the method without it, and give its rule as --opposition."
                                        : ""));
    }

    /** Returns the bias of each variant that has runs on both forms of a function. */
    private List<CentreBias> biases() {
        List<CentreBias> biases = new ArrayList<>();
        for (int variant = 0; variant < design.variants().size(); variant++) {
            List<CentreBias.OnFunction> functions = new ArrayList<>();
            for (Map.Entry<String, List<CentreBias.Errors>> entry : shifted.entrySet()) {
                List<CentreBias.Errors> atCentre = unshifted.get(entry.getKey());
                if (atCentre != null) {
                    CentreBias.OnFunction.of(entry.getKey(), entry.getValue().get(variant), atCentre.get(variant))
                            .ifPresent(functions::add);
                }
            }
            if (!functions.isEmpty()) {
                biases.add(new CentreBias(design.names().get(variant), functions, design.looks()));
            }
        }
        return biases;
    }
}
