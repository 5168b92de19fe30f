package obbo.internal.report.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import obbo.internal.experiment.plan.AuditPlan;
import obbo.internal.experiment.plan.PlannedInstance;
import obbo.internal.report.analysis.CentreBias;
import obbo.internal.report.results.Design;
import obbo.internal.report.results.InstanceResults;

/** Pairs each unshifted test function of an audit with the shifted one of the same name. */
final class CentreProbes {
    private final Map<String, List<CentreBias.Errors>> shifted = new LinkedHashMap<>();
    private final Map<String, List<CentreBias.Errors>> unshifted = new HashMap<>();

    void add(PlannedInstance instance, InstanceResults results) {
        boolean atCentre = "false".equals(instance.source().options().get(AuditPlan.SHIFT));
        if (instance.source().file() == null && results.scale().errors()) {
            (atCentre ? unshifted : shifted)
                    .putIfAbsent(
                            instance.source().name(),
                            IntStream.range(0, results.cells().size())
                                    .mapToObj(variant -> CentreBias.Errors.of(results, variant))
                                    .toList());
        }
    }

    /** Returns the bias of each variant that has runs on both forms of a function. */
    List<CentreBias> biases(Design design) {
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
                biases.add(new CentreBias(design.names().get(variant), functions));
            }
        }
        return biases;
    }
}
