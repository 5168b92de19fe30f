package obbo.internal.app.tune;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A candidate with what the races know of it. */
public final class Entrant {
    private final Candidate candidate;
    private final int number;
    private final int round;
    private final Map<Integer, Double> costs = new HashMap<>();

    Entrant(Candidate candidate, int number, int round) {
        this.candidate = candidate;
        this.number = number;
        this.round = round;
    }

    public Candidate candidate() {
        return candidate;
    }

    /** Returns its place among all that were drawn, from 1. */
    public int number() {
        return number;
    }

    /** Returns the round in which it was first drawn. */
    public int round() {
        return round;
    }

    public int runs() {
        return costs.size();
    }

    public boolean failed() {
        return costs.containsValue(Double.POSITIVE_INFINITY);
    }

    boolean hasRun(int block) {
        return costs.containsKey(block);
    }

    double cost(int block) {
        return Objects.requireNonNull(costs.get(block));
    }

    void record(int block, double cost) {
        costs.put(block, cost);
    }
}
