package obbo.internal.search.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import obbo.api.problem.BestKnown;
import obbo.api.problem.Evaluator;
import obbo.api.problem.Problem;
import obbo.api.search.Run;
import obbo.api.search.Settings;
import obbo.internal.problems.family.BuiltInFamily;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.space.CostFunction;
import obbo.internal.problems.space.Orders;
import obbo.internal.problems.space.Solution;
import obbo.internal.problems.space.Space;
import obbo.internal.problems.util.Numbers;
import obbo.internal.program.ProgramProblem;
import obbo.internal.program.Sessions;
import org.jspecify.annotations.Nullable;

/** The one owner of a run's generators, evaluator, evaluation count, best solution and curve. */
public final class RunContext<S> implements Run<S>, AutoCloseable {
    /** What a generation is for an algorithm with no population. */
    public static final int EVALUATIONS_PER_GENERATION = 50;

    private final Instance instance;
    private final Problem<S> problem;
    private final Settings settings;
    private final @Nullable Sessions sessions;
    private final Watcher watcher;
    private final Tap tap;
    private final Space<S> space;
    private final CostFunction<S> costs;
    private final TimeSteps timeSteps;
    private final EvaluationCounter counter;
    private final double target;
    private final SplittableRandom searchRandom;
    private final SplittableRandom jumpRandom;
    private final SplittableRandom oppositionRandom;
    private final SplittableRandom controlRandom;
    private final CurveRecorder curve = new CurveRecorder();
    private final Drift drift = new Drift();
    private final Tally tally = new Tally();
    private final S bestSolution;
    private Termination termination;
    private double best = Double.POSITIVE_INFINITY;
    private long generation;
    private long generationsFinished;
    private boolean programJumped;

    /** Takes sessions if the run has programs, and then starts the problem's. */
    @SuppressWarnings("unchecked") // The run is one on the instance's problem, which keeps its type when it is started.
    public RunContext(
            Instance instance,
            Settings settings,
            Termination termination,
            long seed,
            @Nullable Sessions sessions,
            Watcher watcher) {
        this.watcher = watcher;
        tap = new Tap(this, watcher);
        this.instance = instance;
        this.sessions = sessions;
        problem = (Problem<S>)
                (instance.problem() instanceof ProgramProblem program
                        ? program.start(Objects.requireNonNull(sessions))
                        : instance.problem());
        this.settings = settings;
        this.termination = termination;
        timeSteps = termination.startTimeSteps();
        space = Space.of(problem);
        costs = space.open();
        counter = new EvaluationCounter(termination.limit(), timeSteps, termination.firstOnClock());
        bestSolution = space.blank();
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

    public Space<S> space() {
        return space;
    }

    public Watcher watcher() {
        return watcher;
    }

    public Tap tap() {
        return tap;
    }

    public Sessions sessions() {
        return Objects.requireNonNull(sessions);
    }

    public Budget budget() {
        return termination.budget();
    }

    /** Returns a cost in the user's units, and still to be minimised. */
    public double unscaled(double cost) {
        return instance.family().objective().signed(toValue(cost));
    }

    /** Undoes {@link #unscaled}. */
    public double scaled(double cost) {
        return instance.toCost(instance.family().objective().signed(cost));
    }

    public double toValue(double cost) {
        return instance.toValue(cost);
    }

    @Override
    public S randomSolution() {
        S solution = space.blank();
        space.randomize(solution, searchRandom);
        return solution;
    }

    @Override
    public boolean running() {
        return counter.running();
    }

    @Override
    public double evaluate(S solution) {
        return spend(1) ? measure(solution, Double.POSITIVE_INFINITY) : Double.POSITIVE_INFINITY;
    }

    /** Evaluates solutions that do not depend on each other's costs, with the same results as one by one. */
    public double[] evaluateAll(S[] batch) {
        prefetch(Arrays.asList(batch));
        double[] found = new double[batch.length];
        for (int i = 0; i < batch.length; i++) {
            found[i] = evaluate(batch[i]);
        }
        return found;
    }

    /** Tells whether the objective is a program that wants many solutions at once. */
    public boolean takesBatches() {
        return problem instanceof ProgramProblem program && program.costs().takesBatches();
    }

    /** Announces the solutions that are measured next. It changes no result. */
    public void prefetch(List<S> next) {
        if (takesBatches() && counter.left() > 0 && !next.isEmpty()) {
            ((ProgramProblem) problem).costs().prefetch(space, next.subList(0, (int)
                    Math.min(next.size(), counter.left())));
        }
    }

    /**
     * Measures a solution for which an evaluation has been spent. Every whole evaluation of the harness's passes through here.
     *
     * @return the cost if it is within the limit, and then the solution is recorded; otherwise any number above the limit
     */
    public double measure(S solution, double limit) {
        return recorded(solution, costs.limited().cost(solution, tap.widened(limit)), limit);
    }

    /** Does the same after a local search, which takes the cost, improves the solution in place and returns the new cost. */
    public double measure(S solution, double limit, DoubleUnaryOperator localSearch) {
        double cost = costs.limited().cost(solution, Double.POSITIVE_INFINITY);
        tap.show(solution, cost);
        return recorded(solution, localSearch.applyAsDouble(cost), limit);
    }

    private double recorded(S solution, double cost, double limit) {
        tap.show(solution, cost);
        if (isWithin(cost, limit)) {
            found(solution, cost);
        }
        return cost;
    }

    /** NaN passes, so that it reaches the check that fails the run with a clear message. */
    public static boolean isWithin(double cost, double limit) {
        return !(cost > limit);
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
        tap.show(solution, cost);
        drift.note(cost);
        if (cost < best) {
            keep(solution, cost);
            curve.add(evaluations(), generation(), cost);
            watcher.improved();
            if (cost <= target) {
                counter.end(StopReason.TARGET);
            }
        }
    }

    private synchronized void keep(S solution, double cost) {
        best = cost;
        space.copy(solution, bestSolution);
    }

    /** A run's best solution, and what it took to find. */
    public record Best(Solution solution, double value, long evaluations, double seconds) {}

    /** Returns what an interrupted run has found, if anything. Unlike all else here, any thread may call it. */
    public synchronized Optional<Best> bestSoFar() {
        S copy = space.blank();
        space.copy(bestSolution, copy);
        return Double.isFinite(best)
                ? Optional.of(new Best(Solution.of(copy), toValue(best), evaluations(), seconds()))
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
        // The built-in problems' costs are whole numbers, which do not drift.
        return tap.showing(
                instance.family() instanceof BuiltInFamily ? bareEvaluator() : drift.watching(bareEvaluator()));
    }

    /** Returns the evaluator for a caller that itself tells {@link #carry} of the costs that it keeps. */
    public Evaluator bareEvaluator() {
        if (space instanceof Orders) {
            return (Evaluator) costs.evaluator();
        }
        throw new UnsupportedOperationException("Run.evaluator is for permutations only; use Run.evaluate");
    }

    public boolean hasPopulation() {
        return termination.population();
    }

    /** Hears that a program has shown a population. Its generations count from here, and no longer as so many evaluations each. */
    public void beginGenerations() {
        programJumped = true;
        termination = termination.withPopulation();
        counter.limitTo(termination.limit());
        curve.putAllInFirstGeneration();
    }

    /** Ends the run, since its algorithm has nothing more to try. */
    public void finish() {
        counter.end(StopReason.FINISHED);
    }

    public long generation() {
        return hasPopulation() ? generation : Math.ceilDiv(evaluations(), EVALUATIONS_PER_GENERATION);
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

    public Tally tally() {
        return tally;
    }

    /** Returns the result, after checking the best solution with the problem's plain cost function. */
    public Outcome outcome() {
        if (best == Double.POSITIVE_INFINITY) {
            throw new IllegalStateException("the algorithm recorded no solution");
        }
        if (!space.contains(bestSolution)) {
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
                && afresh < instance.toCost(known.value()) - Numbers.roundOff(afresh, instance.toCost(known.value()))) {
            throw new IllegalStateException("a " + instance.family().objective().noun() + " of " + Numbers.exact(value)
                    + " beats the proven optimum of " + Numbers.exact(known.value()));
        }
        return new Outcome(
                value,
                evaluations(),
                generation(),
                Objects.requireNonNullElse(counter.stop(), StopReason.FINISHED),
                curve.finish(afresh, instance::toValue),
                tally.opposites(),
                Solution.of(bestSolution),
                timeSteps.toStore(),
                tally.clipped(),
                tally.mirrored(),
                programJumped ? true : null);
    }

    @Override
    public void close() {
        counter.close();
        if (problem instanceof ProgramProblem program) {
            program.costs().close();
        }
        if (costs.evaluator() instanceof AutoCloseable resource) {
            try {
                resource.close();
            } catch (Exception e) {
                throw new IllegalStateException("the problem's evaluator could not be closed: " + e, e);
            }
        }
    }
}
