package obbo.internal.search.run;

/** Why a run ended. The names are stored. */
public enum StopReason {
    GENERATIONS,
    EVALUATIONS,
    SECONDS,
    TARGET,
    /** The algorithm returned with budget left. */
    FINISHED
}
