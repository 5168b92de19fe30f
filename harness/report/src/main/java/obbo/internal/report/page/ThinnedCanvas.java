package obbo.internal.report.page;

import java.util.Arrays;
import java.util.stream.IntStream;
import obbo.api.problem.Canvas;
import obbo.internal.problems.space.Space;

/**
 * Passes on about one in so many of the things that a family draws. The choice goes by a thing's place or group, so that every
 * tour of an instance keeps the same cities and every schedule the same jobs.
 */
record ThinnedCanvas(Canvas target, long oneIn) implements Canvas {
    private boolean keeps(double x, double y) {
        return Long.remainderUnsigned(
                        Space.mix(31 * Double.doubleToLongBits(x) + Space.mix(Double.doubleToLongBits(y) + 1)), oneIn)
                == 0;
    }

    @Override
    public void polygon(double[] x, double[] y) {
        int[] kept = IntStream.range(0, x.length).filter(i -> keeps(x[i], y[i])).toArray();
        target.polygon(
                Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
    }

    @Override
    public void line(double x1, double y1, double x2, double y2) {
        if (keeps(x1 + x2, y1 - y2)) {
            target.line(x1, y1, x2, y2);
        }
    }

    /** Dots are what a drawing with lines is about, so all are kept. */
    @Override
    public void dot(double x, double y, int group) {
        target.dot(x, y, group);
    }

    @Override
    public void box(double x1, double y1, double x2, double y2, int group) {
        if (group % oneIn == 0) {
            target.box(x1, y1, x2, y2, group);
        }
    }

    @Override
    public void label(double x, double y, String text) {
        target.label(x, y, text);
    }

    @Override
    public void caption(String sentence) {
        target.caption(sentence);
    }
}
