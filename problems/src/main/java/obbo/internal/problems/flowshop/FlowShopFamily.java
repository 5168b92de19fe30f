package obbo.internal.problems.flowshop;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import obbo.api.problem.Canvas;
import obbo.api.problem.Objective;
import obbo.api.problem.SolutionFormat;
import obbo.internal.problems.family.FileFormat;
import obbo.internal.problems.family.NamePattern;
import obbo.internal.problems.family.PlainSolutions;
import obbo.internal.problems.family.Published;
import obbo.internal.problems.family.PublishedFamily;
import obbo.internal.problems.family.SolutionReader;
import obbo.internal.problems.family.Suite;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.Resources;

/** The permutation flow shop with the makespan as its cost. */
public final class FlowShopFamily extends PublishedFamily<FlowShop> {
    public static final FlowShopFamily INSTANCE = new FlowShopFamily();

    /** The Gantt chart's height, as a share of its width. */
    private static final double HEIGHT = 0.4;

    private FlowShopFamily() {
        super("flowshop", new Objective(false, "makespan", "shorter makespans", "longer makespans"));
    }

    @Override
    public String describe(FlowShop shop) {
        return "a flow shop of " + shop.size() + " jobs and " + Numbers.count(shop.machines(), "machine");
    }

    @Override
    public List<FileFormat> formats() {
        return List.of(
                FileFormat.of(
                        "flowshop",
                        file -> file.isText(text -> FlowShopReader.recognises(text, file.input())),
                        List.of(),
                        file -> FlowShopReader.read(file.text(), file.input())),
                FileFormat.of("jobs", file -> false, List.of(), file -> JobTable.read(file.table(), file.input())));
    }

    /** Makes one of Taillard's instances from its seed, with his generator. */
    @Override
    public Optional<Parsed> packaged(Published instance, Input input) {
        String[] row = seedRow(instance);
        int[][] times = new int[instance.size()][Integer.parseInt(row[1])];
        long state = Long.parseLong(row[2]);
        for (int machine = 0; machine < times[0].length; machine++) {
            for (int[] job : times) {
                state = state * 16_807 % Integer.MAX_VALUE;
                job[machine] = (int) (1 + 99 * state / Integer.MAX_VALUE);
            }
        }
        return Optional.of(FlowShop.parsed(times, 0, List.of(), input));
    }

    /** Returns an instance's name, its number of machines and its seed. */
    private static String[] seedRow(Published instance) {
        return Resources.text(FlowShopFamily.class, "seeds.tsv")
                .lines()
                .filter(line -> line.startsWith(instance.name() + "\t"))
                .findFirst()
                .orElseThrow()
                .split("\t", -1);
    }

    @Override
    public List<Suite> suites() {
        return List.of(new Suite(
                new NamePattern("taillard-JxM"),
                "Taillard's ten flow shops of J jobs and M machines",
                this::ofOneSize));
    }

    private List<String> ofOneSize(long[] jobsAndMachines, Input input) {
        Map<String, List<String>> bySize = published().stream()
                .collect(Collectors.groupingBy(
                        instance -> instance.size() + "x" + seedRow(instance)[1],
                        LinkedHashMap::new,
                        Collectors.mapping(Published::name, Collectors.toUnmodifiableList())));
        List<String> names = bySize.get(jobsAndMachines[0] + "x" + jobsAndMachines[1]);
        if (names == null) {
            throw input.error("Taillard's sizes, as jobs by machines, are " + String.join(", ", bySize.keySet()));
        }
        return names;
    }

    @Override
    public Optional<SolutionFormat<int[]>> solutionFormat(FlowShop shop, String instance) {
        return Optional.of(new JobLines(shop, instance));
    }

    private record JobLines(FlowShop shop, String instance) implements SolutionFormat<int[]> {
        @Override
        public String extension() {
            return ".txt";
        }

        @Override
        public String write(int[] order) {
            return PlainSolutions.lines(order, i -> order[i], shop.names());
        }

        @Override
        public int[] read(Path file) {
            return new SolutionReader(file, instance, shop.size(), shop.names()).order("job");
        }
    }

    @Override
    public void draw(FlowShop shop, int[] order, Canvas canvas) {
        double makespan = Math.max(1, shop.cost(order));
        double row = makespan * Math.min(HEIGHT / shop.machines(), 0.05);
        int[] done = new int[shop.machines()];
        for (int job : order) {
            shop.append(job, done, done);
            for (int machine = 0; machine < done.length; machine++) {
                canvas.box(
                        done[machine] - shop.times(job)[machine],
                        -(machine + 0.4) * row,
                        done[machine],
                        -(machine - 0.4) * row,
                        job);
            }
        }
        for (int machine = 0; machine < done.length; machine += Math.ceilDiv(done.length, 20)) {
            canvas.label(-0.025 * makespan, -machine * row, "M" + (machine + 1));
        }
        canvas.caption("Each row is a machine and each colour a job. Time runs to the right, from 0 to the makespan.");
    }
}
