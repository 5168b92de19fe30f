package obbo.internal.search.run;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import obbo.api.problem.BestKnown;
import obbo.api.problem.Evaluator;
import obbo.api.problem.Problem;
import obbo.api.search.Run;
import obbo.api.search.Settings;
import obbo.internal.problems.family.BuiltInFamily;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Numbers;

/** The one owner of a run's generators, evaluator, evaluation count, best solution and curve. */
public final class RunContext<S> implements Run<S>, AutoCloseable {
    /** What a generation is for an algorithm with no population. */
    public static final int EVALUATIONS_PER_GENERATION = 50;

    private final Instance instance;
    private final Problem<S> problem;
    private final Settings settings;
    private final Representation<S> representation;
    private final Termination termination;
    private final TimeSteps timeSteps;
    private final EvaluationCounter counter;
    private final double target;
    private final SplittableRandom searchRandom;
    private final SplittableRandom jumpRandom;
    private final SplittableRandom oppositionRandom;
    private final SplittableRandom controlRandom;
    private final CurveRecorder curve = new CurveRecorder();
    private final Drift drift = new Drift();
    private final S bestSolution;
    private double best = Double.POSITIVE_INFINITY;
    private long generation;
    private long generationsFinished;
    private long clipped;
    private long jumpsFitted;
    private long jumpsMirrored;
    private long[] oppositesTried = {};
    private long[] oppositesKept = {};

    public RunContext(Instance instance, Problem<S> problem, Settings settings, Termination termination, long seed) {
        this.instance = instance;
        this.problem = problem;
        this.settings = settings;
        this.termination = termination;
        timeSteps = termination.startTimeSteps();
        representation = Representation.open(problem);
        counter = termination.startCounter(timeSteps);
        bestSolution = representation.blank();
        Double userTarget = termination.budget().target();
        target = userTarget == null ? Double.NEGATIVE_INFINITY : instance.toCost(userTarget);
        // Separate streams: all variants of a seed start alike, and all oppositions jump in the same generations.
        SplittableRandom root = new SplittableRandom(seed);
        searchRandom = root.split();
        jumpRandom = root.split();
        oppositionRandom = root.split();
        controlRandom = root.split();
    }

    @Override
    public Problem<S> problem() {
        return problem;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public SplittableRandom random() {
        return searchRandom;
    }

    public SplittableRandom jumpRandom() {
        return jumpRandom;
    }

    public SplittableRandom oppositionRandom() {
        return oppositionRandom;
    }

    public SplittableRandom controlRandom() {
        return controlRandom;
    }

    public Representation<S> representation() {
        return representation;
    }

    public double toValue(double cost) {
        return instance.toValue(cost);
    }

    @Override
    public S randomSolution() {
        S solution = representation.blank();
        representation.randomize(solution, searchRandom);
        return solution;
    }

    @Override
    public boolean running() {
        return counter.running();
    }

    @Override
    public double evaluate(S solution) {
        if (!spend(1)) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = representation.cost(solution, Double.POSITIVE_INFINITY);
        found(solution, cost);
        return cost;
    }

    @Override
    public boolean spend(long evaluations) {
        return counter.spend(evaluations);
    }

    @Override
    public void found(S solution, double cost) {
        if (!Double.isFinite(cost)) {
            throw new IllegalStateException("a cost must be finite, but the problem gave " + cost);
        }
        drift.note(cost);
        if (cost < best) {
            keep(solution, cost);
            curve.add(evaluations(), generation(), cost);
            if (cost <= target) {
                counter.end(StopReason.TARGET);
            }
        }
    }

    private synchronized void keep(S solution, double cost) {
        best = cost;
        representation.copy(solution, bestSolution);
    }

    /** A run's best solution and its value, not measured again. */
    public record BestSoFar(Solution solution, double value, long evaluations) {}

    /** Returns what an interrupted run has found, if anything. Unlike all else here, any thread may call it. */
    public synchronized Optional<BestSoFar> bestSoFar() {
        S copy = representation.blank();
        representation.copy(bestSolution, copy);
        return Double.isFinite(best)
                ? Optional.of(new BestSoFar(Solution.of(copy), toValue(best), evaluations()))
                : Optional.empty();
    }

    /** Returns the time on the run's clock. */
    public double seconds() {
        return counter.seconds();
    }

    /** Takes note of a cost from which deltas will be taken, since its size bounds their rounding. */
    public void carry(double cost) {
        drift.note(cost);
    }

    @Override
    public double best() {
        return best;
    }

    @Override
    public long evaluations() {
        return counter.evaluations();
    }

    @Override
    public OptionalLong plannedEvaluations() {
        return termination.plannedEvaluations();
    }

    @Override
    public double progress() {
        Long generations = termination.budget().generations();
        double ofGenerations =
                generations == null ? 0 : (double) generationsFinished / (double) Math.max(1, generations);
        OptionalLong planned = plannedEvaluations();
        double ofEvaluations = planned.isEmpty() ? 0 : (double) evaluations() / (double) planned.getAsLong();
        return Math.max(Math.max(ofGenerations, ofEvaluations), timeSteps.shareAt(evaluations()));
    }

    @Override
    public Evaluator evaluator() {
        if (representation instanceof PermutationRepresentation permutations) {
            // The built-in problems' costs are whole numbers, which do not drift.
            return instance.family() instanceof BuiltInFamily
                    ? permutations.evaluator()
                    : drift.watching(permutations.evaluator());
        }
        throw new UnsupportedOperationException("Run.evaluator is for permutations only; use Run.evaluate");
    }

    public long generation() {
        return termination.population() ? generation : Math.ceilDiv(evaluations(), EVALUATIONS_PER_GENERATION);
    }

    /** Begins a population's next generation, if the budget allows one. */
    public boolean nextGeneration() {
        Long most = termination.budget().generations();
        if (running() && most != null && generation >= most) {
            counter.end(StopReason.GENERATIONS);
        }
        if (running()) {
            generation++;
        }
        return running();
    }

    /** Counts the generation toward the progress, once its children are made. */
    public void finishGeneration() {
        generationsFinished = generation;
    }

    public void countOpposites(long tried, long kept) {
        int bin = OppositeCounts.binOf(generation);
        if (bin >= oppositesTried.length) {
            oppositesTried = Arrays.copyOf(oppositesTried, bin + 1);
            oppositesKept = Arrays.copyOf(oppositesKept, bin + 1);
        }
        oppositesTried[bin] += tried;
        oppositesKept[bin] += kept;
    }

    /** Counts a jump of a matched control on vectors. */
    public void countJump(boolean mirrored) {
        jumpsFitted++;
        jumpsMirrored += mirrored ? 1 : 0;
    }

    /** Counts a point that was moved onto the box before it was evaluated. */
    public void countClipped() {
        clipped++;
    }

    /** Returns the result, after checking the best solution with the problem's plain cost function. */
    public Outcome outcome() {
        if (best == Double.POSITIVE_INFINITY) {
            throw new IllegalStateException("the algorithm recorded no solution");
        }
        if (!representation.contains(bestSolution)) {
            throw new IllegalStateException("the best solution is not a permutation, or lies outside the box");
        }
        double afresh = problem.cost(bestSolution);
        if (!(Math.abs(afresh - best) <= drift.allowed(best, afresh, evaluations()))) {
            throw new IllegalStateException(
                    "the search gave its best solution a cost of " + best + ", but measured afresh it costs " + afresh);
        }
        double value = instance.toValue(afresh);
        BestKnown known = instance.bestKnown();
        if (known != null
                && known.proven()
                && afresh < instance.toCost(known.value()) - Drift.between(afresh, instance.toCost(known.value()))) {
            throw new IllegalStateException("a " + instance.family().objective().noun() + " of " + Numbers.exact(value)
                    + " beats the proven optimum of " + Numbers.exact(known.value()));
        }
        return new Outcome(
                value,
                evaluations(),
                generation(),
                Objects.requireNonNullElse(counter.stop(), StopReason.FINISHED),
                curve.finish(afresh, instance::toValue),
                new OppositeCounts(oppositesTried, oppositesKept),
                Solution.of(bestSolution),
                timeSteps.toStore(),
                clipped == 0 ? null : clipped,
                jumpsFitted == 0 ? null : 2 * jumpsMirrored > jumpsFitted);
    }

    @Override
    public void close() {
        counter.close();
        representation.close();
    }
}
