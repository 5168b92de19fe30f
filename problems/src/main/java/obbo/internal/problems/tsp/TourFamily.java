package obbo.internal.problems.tsp;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import obbo.api.problem.Canvas;
import obbo.api.problem.Objective;
import obbo.api.problem.SolutionFormat;
import obbo.internal.problems.family.BenchmarkSeries;
import obbo.internal.problems.family.FileContent;
import obbo.internal.problems.family.FileFormat;
import obbo.internal.problems.family.GeneratedSeries;
import obbo.internal.problems.family.Published;
import obbo.internal.problems.family.PublishedFamily;
import obbo.internal.problems.instance.Parsed;
import obbo.internal.problems.text.Input;
import obbo.internal.problems.text.MatrixMarket;
import obbo.internal.problems.util.Numbers;
import obbo.internal.problems.util.Resources;

/** The travelling salesman problem, symmetric or not. */
public final class TourFamily extends PublishedFamily<Tsp> {
    public static final TourFamily INSTANCE = new TourFamily();

    private static final Set<String> TSPLIB_KEYWORDS =
            Set.of("EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_SECTION", "NODE_COORD_SECTION", "TOUR_SECTION");

    private TourFamily() {
        super("tsp", new Objective(false, "length", "shorter tours", "longer tours"));
    }

    @Override
    public List<FileFormat> formats() {
        return List.of(
                FileFormat.of(
                        "tsplib",
                        TourFamily::hasTsplibKeyword,
                        List.of(".tsp", ".atsp", ".tour", ".vrp", ".sop", ".hcp"),
                        file -> TsplibReader.read(file.text(), file.input())),
                FileFormat.of(
                        "points", file -> false, List.of(), file -> PointsReader.read(file.table(), file.input())),
                FileFormat.of("matrix", MarketDistances::recognises, List.of(), TourFamily::readMatrix));
    }

    private static Parsed readMatrix(FileContent file) {
        return file.isText(MatrixMarket::recognises)
                ? MarketDistances.read(file)
                : MatrixReader.read(file.table(), file.input());
    }

    @Override
    public String describe(Tsp tsp) {
        return switch (tsp.distances()) {
            case Matrix matrix ->
                (tsp.symmetric() ? "a" : "an asymmetric") + " distance matrix of " + tsp.size() + " cities";
            case GreatCircle globe -> tsp.size() + " points by latitude and longitude, with distances in km";
            case Coordinates given ->
                tsp.size() + " points "
                        + (given.decimals() != 0
                                ? "with straight-line distances"
                                : "with the whole-number distances " + given.metric());
        };
    }

    @Override
    public Optional<String> flaw(Tsp tsp, double cost) {
        return tsp.distances() instanceof Matrix matrix && cost >= matrix.missingRoad()
                ? Optional.of("uses a missing road, which counts as "
                        + Numbers.exact(Numbers.shifted(matrix.missingRoad(), -matrix.decimals())))
                : Optional.empty();
    }

    private static boolean hasTsplibKeyword(FileContent file) {
        return file.hasEarlyLine(line ->
                TSPLIB_KEYWORDS.contains(line.word().toUpperCase(Locale.ROOT).split("[:=]", -1)[0]));
    }

    @Override
    public List<String> extensions() {
        return List.of(".tsp", ".atsp");
    }

    @Override
    public String kindOf(String extension) {
        return extension.substring(1);
    }

    @Override
    public List<BenchmarkSeries> benchmarks() {
        return List.of(new GeneratedSeries("uniform-N", UniformCities::generate));
    }

    @Override
    public Optional<Parsed> packaged(Published instance, Input input) {
        String text = Resources.text(TourFamily.class, "tsplib/" + instance.name() + "." + instance.kind());
        return Optional.of(TsplibReader.read(text, input));
    }

    @Override
    public Optional<SolutionFormat<int[]>> solutionFormat(Tsp tsp, String instance) {
        return Optional.of(new TourFile(tsp, instance));
    }

    @Override
    public void draw(Tsp tsp, int[] order, Canvas canvas) {
        tsp.points().ifPresent(points -> canvas.polygon(inOrder(points.x(), order), inOrder(points.y(), order)));
    }

    private static double[] inOrder(double[] axis, int[] order) {
        return Arrays.stream(order).mapToDouble(city -> axis[city]).toArray();
    }
}
