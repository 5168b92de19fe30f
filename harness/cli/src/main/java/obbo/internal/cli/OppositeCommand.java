package obbo.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import obbo.api.problem.BadInputException;
import obbo.api.problem.PermutationProblem;
import obbo.api.search.Opposition;
import obbo.internal.problems.instance.Instance;
import obbo.internal.problems.util.Permutations;
import obbo.internal.search.opposition.Oppositions;
import obbo.internal.search.opposition.PositionMap;
import obbo.internal.search.runner.Configuration;
import obbo.internal.search.runner.ConfigurationResolver;
import obbo.internal.search.runner.MethodRegistry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "opposite",
        description = {
            "Print each opposite of an order, with its total proximity.",
            "That is the sum of how far apart its neighbours stood before: round the circle for the circular orders, and"
                    + " along the line for the others."
        },
        footer = "%nExamples: obbo opposite 8, obbo opposite 3,1,4,2 --opposition greedy")
final class OppositeCommand implements Runnable {
    private static final int MOST_ITEMS = 1_000_000;

    @Parameters(
            arity = "1..*",
            paramLabel = "N|ORDER",
            description = "A size, for the order 1..N, or an order such as 3,1,4,2.")
    private List<String> words;

    @Option(
            names = "--opposition",
            paramLabel = "NAME",
            split = ",",
            order = 1,
            completionCandidates = Candidates.OppositionNames.class,
            description = "Only these.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KEY=VALUE", order = 2, description = "A setting, such as degree=0.5.")
    private Map<String, String> settings = new TreeMap<>();

    @Option(names = "--seed", paramLabel = "S", order = 3, description = "For the oppositions that draw at random.")
    private long seed = 1;

    @Mixin
    private CommonOptions common;

    /** Stands in for a problem, of which an opposition needs only the shape. */
    private record Shape(int size, boolean circular) implements PermutationProblem {
        @Override
        public double cost(int[] solution) {
            return 0;
        }
    }

    @Override
    public void run() {
        List<String> items = items();
        MethodRegistry methods = common.setup().methods();
        List<String> open = methods.oppositionsMadeFor(new Shape(items.size(), false));
        List<String> chosen = new ArrayList<>();
        names.forEach(name -> chosen.add(methods.oppositionKey().canonical(name)));
        if (chosen.isEmpty()) {
            chosen.addAll(open);
            methods.oppositionsMadeFor(new Shape(items.size(), true)).stream()
                    .filter(name -> !open.contains(name))
                    .forEach(chosen::add);
            chosen.remove(Oppositions.RANDOM);
        }
        int width = chosen.stream().mapToInt(String::length).max().orElse(1);
        for (String name : chosen) {
            boolean circular = !open.contains(name) && !name.equals(Oppositions.NONE);
            int[] map = map(configuration(name, new Shape(items.size(), circular)));
            common.console()
                    .result(String.format(
                            Locale.ROOT,
                            "%-" + width + "s  %s  (total proximity %d)",
                            name,
                            Arrays.stream(map).mapToObj(items::get).collect(Collectors.joining(" ")),
                            PositionMap.totalProximity(map, circular)));
        }
    }

    private List<String> items() {
        String order = String.join(" ", words).strip();
        List<String> items = Arrays.stream(order.split("[,\\s]+"))
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.size() > 1) {
            Set<String> seen = new HashSet<>();
            items.stream().filter(item -> !seen.add(item)).findFirst().ifPresent(item -> {
                throw new BadInputException("the order '" + order + "' has " + item + " twice");
            });
            return items;
        }
        int size = order.matches("\\d{1,9}") ? Integer.parseInt(order) : 0;
        if (size < 1 || size > MOST_ITEMS) {
            throw new BadInputException(
                    "'" + order + "' is neither a size from 1 to " + MOST_ITEMS + " nor an order such as 3,1,4,2");
        }
        return IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
    }

    private Configuration<?> configuration(String name, Shape shape) {
        Map<String, String> stated = new TreeMap<>(settings);
        stated.put(MethodRegistry.OPPOSITION, name);

        return ConfigurationResolver.resolve(common.setup().methods(), Instance.bare("an order", shape), stated);
    }

    @SuppressWarnings("unchecked") // A shape's solutions are int[].
    private <S> int[] map(Configuration<S> configuration) {
        int[] identity = Permutations.identity(configuration.problem().size());
        int[] map = identity.clone();
        Opposition<S> opposition = configuration.opposition();
        if (opposition != null) {
            opposition
                    .opposer(configuration.problem(), configuration, new SplittableRandom(seed))
                    .oppose((S) identity, (S) map);
        }
        return map;
    }
}
