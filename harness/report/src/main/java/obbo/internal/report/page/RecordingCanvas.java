package obbo.internal.report.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import obbo.api.problem.Canvas;

/** Collects what a family draws, and scales it to the page's coordinates. */
final class RecordingCanvas implements Canvas {
    /** The longer side of a drawing's box. */
    private static final int SIDE = 4000;

    private record Spot(double x, double y) {}

    private final int mostPoints;
    private final List<List<Spot>> polygons = new ArrayList<>();
    private final List<Spot> lines = new ArrayList<>();
    private final List<Spot> dots = new ArrayList<>();
    private final List<Integer> groups = new ArrayList<>();
    private final List<Spot> boxes = new ArrayList<>();
    private final List<Integer> boxGroups = new ArrayList<>();
    private final List<Spot> labels = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<String> sentences = new ArrayList<>();
    private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics up = new DoubleSummaryStatistics();

    RecordingCanvas(int mostPoints) {
        this.mostPoints = mostPoints;
    }

    @Override
    public void polygon(double[] x, double[] y) {
        List<Spot> corners = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            add(corners, x[i], y[i]);
        }
        if (!corners.isEmpty()) {
            polygons.add(corners);
        }
    }

    @Override
    public void line(double x1, double y1, double x2, double y2) {
        add(lines, x1, y1);
        add(lines, x2, y2);
    }

    @Override
    public void dot(double x, double y, int group) {
        add(dots, x, y);
        groups.add(group);
    }

    @Override
    public void box(double x1, double y1, double x2, double y2, int group) {
        boxGroups.add(group);
        add(boxes, x1, y1);
        add(boxes, x2, y2);
    }

    long points() {
        return across.getCount() - boxGroups.size();
    }

    @Override
    public void label(double x, double y, String text) {
        add(labels, x, y);
        texts.add(text);
    }

    @Override
    public void caption(String sentence) {
        sentences.add(sentence);
    }

    /** Past the limit a point is only counted, since the drawing will be left out. */
    private void add(List<Spot> spots, double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("a drawing needs finite coordinates, not " + x + " and " + y);
        }
        across.accept(x);
        up.accept(y);
        if (points() <= mostPoints) {
            spots.add(new Spot(x, y));
        }
    }

    /** Returns the drawing, unless it is empty or has too many points. */
    Optional<Picture> finish() {
        if (across.getCount() == 0 || points() > mostPoints) {
            return Optional.empty();
        }
        return Optional.of(new Picture(
                polygons.stream().map(this::scaled).toList(),
                scaled(lines),
                scaled(dots),
                groups,
                scaled(boxes),
                boxGroups,
                scaled(labels),
                texts,
                String.join(" ", sentences)));
    }

    private Picture.Places scaled(List<Spot> spots) {
        double side =
                Math.max(Double.MIN_NORMAL, Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin()));
        return new Picture.Places(
                Compact.whole(spots.stream().mapToLong(spot -> Math.round((spot.x() - across.getMin()) / side * SIDE))),
                Compact.whole(spots.stream().mapToLong(spot -> Math.round((spot.y() - up.getMin()) / side * SIDE))));
    }
}
