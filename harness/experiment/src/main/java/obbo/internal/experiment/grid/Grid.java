package obbo.internal.experiment.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import obbo.api.search.Setting;
import obbo.internal.experiment.plan.AuditPlan;
import obbo.internal.experiment.plan.Heap;
import obbo.internal.experiment.plan.Tolerances;
import obbo.internal.experiment.plan.Variant;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Spelling;
import obbo.internal.program.Bundle;
import obbo.internal.program.Consent;
import org.jspecify.annotations.Nullable;

/** A grid before any check: filled from a file, from flags, or from both. Maps keep the order of writing. */
public final class Grid {
    public static final String NAME = "name";
    public static final String BASELINE = "baseline";
    public static final String FILE = "file";
    static final String AUDIT = "audit";
    static final String BUDGET = "budget";
    static final String INSTANCES = "instances";
    static final String VARIANTS = "variants";
    public static final String LABEL = "label";

    static final int MOST_RUNS = 2_000_000;
    static final int MOST_VARIANTS = 2_000;
    static final int MOST_CELLS = 100_000;

    private static final long LARGEST_SEED = (1L << 53) - 1;

    public static final Setting SEED =
            Setting.whole("seed", 2011, -LARGEST_SEED, LARGEST_SEED, "The master seed, from which each run's is made.");
    public static final String AUTO = "auto";
    public static final Setting RUNS = Setting.number(
            "runs",
            20,
            new Setting.Range(true, 1, false, MOST_RUNS),
            "The runs of each variant on each instance; auto adds runs until the verdicts are settled.",
            AUTO);
    public static final Setting MAX_RUNS =
            Setting.whole("max-runs", 640, 2, MOST_RUNS, "The most runs that auto makes of a variant on an instance.");
    public static final Setting JUDGE = Setting.choice(
            "judge",
            "final",
            List.of("final", "curve"),
            "Whether the conclusion leads with the runs' ends or their whole curves. Under a target, the default is the evaluations spent.");
    public static final Setting CONTROLS = Setting.flag(
            "controls", false, "Whether each opposition gets its twin, which has none, and its matched control.");

    /** The keys at the top of a grid that take one number or word. */
    public static final List<Setting> SETTINGS =
            List.of(SEED, RUNS, MAX_RUNS, CONTROLS, JUDGE, Tolerances.MARGIN, Tolerances.PRECISION);

    static final Setting BEST_KNOWN =
            Setting.real("best-known", 0, -1e18, 1e18, "The cost that gaps are measured against.");

    static final List<String> KEYS = Stream.of(
                    Stream.of(NAME),
                    SETTINGS.stream().map(Setting::name),
                    Stream.of(BUDGET, INSTANCES, VARIANTS, BASELINE, AUDIT))
            .flatMap(keys -> keys)
            .toList();

    /** Returns the key under which a block names its twin or its control. No setting can have a space in its name. */
    public static String againstKey(String role) {
        return Variant.AGAINST + " " + role;
    }

    /** A key of a variant with its values; more than one make an axis. */
    public record Factor(Value key, List<Value> values) {
        /** Returns a factor that obbo itself chose, and so has no place for an error to point to. */
        public static Factor of(String key, List<String> values) {
            return new Factor(
                    Value.ofFlag("", key),
                    values.stream().map(value -> Value.ofFlag("", value)).toList());
        }

        /** Returns the block of one variant. */
        public static List<Factor> block(Map<String, String> settings) {
            return settings.entrySet().stream()
                    .map(setting -> of(setting.getKey(), List.of(setting.getValue())))
                    .toList();
        }
    }

    final Path base;
    final Map<String, Value> scalars = new LinkedHashMap<>();
    final Map<String, Value> budget = new LinkedHashMap<>();
    final List<Map<String, Value>> instances = new ArrayList<>();
    final List<List<Factor>> blocks = new ArrayList<>();
    /** The names of an audit's variants, by the keys of {@link AuditPlan}. */
    final Map<String, Value> audit = new LinkedHashMap<>();

    /** Whether the blocks are an audit's variants, in the order of those keys. */
    boolean auditsBlocks;

    Function<List<Instance>, List<Map<String, Value>>> instanceAdder = loaded -> List.of();
    /** The programs that were found, by their digests. */
    final Map<String, Bundle> programs = new LinkedHashMap<>();

    /** The same by their entries. The grids of one tuning share this, so an edit meanwhile cannot give them different programs. */
    Map<Map<String, Value>, Bundle> programsByEntry = new HashMap<>();

    /** Likewise for Python functions, with nothing for one that has a mistake. */
    Map<List<Object>, Optional<Functions.Found>> functions = new HashMap<>();

    final ValidationErrors errors = new ValidationErrors();
    Function<List<Instance>, List<List<Factor>>> blockChooser = loaded -> List.of();

    Heap heap = Heap.ofThisProcess();

    Consent consent = new Consent(false, "");

    @Nullable
    Prepared sameInstances;

    /** Makes an empty grid whose paths are relative to a folder. */
    public Grid(String name, Path base) {
        this.base = base;
        scalars.put(NAME, Value.ofFlag(NAME, name));
    }

    /** Returns a grid of some instances, whose entries all have the same further keys. */
    public static Grid of(String name, List<String> instances, Map<String, Value> keys) {
        Grid grid = new Grid(name, Path.of(""));
        for (String instance : instances) {
            Map<String, Value> entry = new LinkedHashMap<>(keys);
            entry.put(NAME, Value.ofFlag("", instance));
            grid.addInstance(entry);
        }
        return grid;
    }

    /** Sets the name, the baseline or one of {@link #SETTINGS}. */
    public void set(String key, Value value) {
        scalars.put(key, value);
    }

    /** Does the same with the text of the flag of that name, if it was given. */
    public void setByFlag(String key, @Nullable String text) {
        if (text != null) {
            set(key, Value.ofFlag("--" + key, text));
        }
    }

    /** Replaces the whole budget, unless no limit is given. */
    public void replaceBudget(Map<String, Value> limits) {
        if (!limits.isEmpty()) {
            budget.clear();
            budget.putAll(limits);
        }
    }

    /** Returns the limits of the budget as they were stated, not yet checked. */
    public Map<String, String> limits() {
        return Value.texts(budget);
    }

    /** Adds an instance by the keys of its entry, such as {@code name} and {@code label}. */
    public void addInstance(Map<String, Value> entry) {
        entry.forEach((key, value) -> {
            if (!InstanceList.KEYS.contains(key)) {
                errors.add(
                        key, value, "an instance has no key '" + key + "'; " + Spelling.hint(key, InstanceList.KEYS));
            }
        });
        instances.add(entry);
    }

    /** Takes the instances that another grid has loaded, in place of reading them again. */
    public void reuseInstancesOf(Prepared other) {
        sameInstances = other;
        other.programs().forEach(program -> programs.put(program.program().digest(), program));
    }

    /** Says whether Python may load the grid's functions while it is planned, to check them and to learn their files. */
    public void planWith(Consent given) {
        consent = given;
    }

    /** Has populations weighed against the heap of another process, which makes the runs. */
    public void runIn(Heap other) {
        heap = other;
    }

    /**
     * Makes the grid an audit of its first block. The second is random search, and the third, if any, the strongest solver. A
     * labelled block at the end is none of these.
     *
     * @param probes gives the entries of the instances that the check of centre bias needs besides those that are loaded
     */
    public void audit(Function<List<Instance>, List<Map<String, Value>>> probes) {
        auditsBlocks = true;
        instanceAdder = probes;
    }

    /** Has the variants chosen once the instances are loaded, as the commands without a grid file do. */
    public void chooseBlocks(Function<List<Instance>, List<List<Factor>>> chooser) {
        blockChooser = chooser;
    }
}
