package obbo.internal.cli;

import java.io.PrintStream;
import obbo.internal.experiment.plan.Json;
import obbo.internal.experiment.plan.RunSpec;
import obbo.internal.search.run.Evaluation;
import obbo.internal.search.run.Watcher;
import tools.jackson.databind.node.ObjectNode;

/** Writes each evaluation of a run as a line of JSON. */
record EvaluationLog(PrintStream out, RunSpec spec, boolean withId) implements Watcher {
    @Override
    public boolean wantsEvaluations(boolean ofOpposites) {
        return true;
    }

    @Override
    public void evaluated(Evaluation evaluation) {
        ObjectNode line = Json.MAPPER
                .createObjectNode()
                .put("evaluation", evaluation.number())
                .put("generation", spec.isProgram() ? null : Long.valueOf(evaluation.generation()))
                .put("origin", evaluation.origin())
                .put("value", Double.isFinite(evaluation.value()) ? Double.valueOf(evaluation.value()) : null)
                .putPOJO("solution", evaluation.solution());
        out.print(Json.MAPPER.writeValueAsString(withId ? line.put("id", spec.id()) : line) + "\n");
    }
}
