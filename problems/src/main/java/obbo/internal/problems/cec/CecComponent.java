package obbo.internal.problems.cec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import obbo.internal.problems.cec.CecDefinition.BlockDefinition;
import obbo.internal.problems.cec.CecDefinition.ComponentDefinition;
import obbo.internal.problems.landscape.BasicFunctions;
import obbo.internal.problems.landscape.ColumnMatrix;

/** A simple or hybrid function with its data. It is immutable, and its evaluators hold the buffers. */
record CecComponent(ComponentDefinition definition, double[] shift, ColumnMatrix rotation, int[] shuffle) {

    /** Writes a point's offset from the shift into another array. */
    void subtractShift(double[] x, double[] offset) {
        for (int i = 0; i < offset.length; i++) {
            offset[i] = x[i] - shift[i];
        }
    }

    /** Returns what measures an offset from the shift, on one thread. */
    ToDoubleFunction<double[]> evaluator() {
        return definition.isHybrid()
                ? hybrid()
                : simple(definition.blocks().getFirst().function());
    }

    private ToDoubleFunction<double[]> simple(CecBasicFunction basic) {
        ToDoubleFunction<double[]> function = basic.ofSize(shift.length);
        double[] scales = scales(basic, shift.length);
        double[] scaled = new double[shift.length];
        double[] z = definition.rotated() ? new double[shift.length] : scaled;
        return offset -> {
            for (int i = 0; i < scaled.length; i++) {
                scaled[i] = scales[i] * offset[i];
            }
            if (definition.rotated()) {
                rotation.multiply(scaled, z);
            }
            return basic == CecBasicFunction.LUNACEK
                    ? function.applyAsDouble(scaled) + 10 * BasicFunctions.ripples(z)
                    : function.applyAsDouble(z);
        };
    }

    private ToDoubleFunction<double[]> hybrid() {
        List<ToDoubleFunction<double[]>> blocks = new ArrayList<>();
        int start = 0;
        for (BlockDefinition block : definition.blocks()) {
            boolean last = blocks.size() == definition.blocks().size() - 1;
            int size = last ? shift.length - start : (int) Math.ceil(block.share() * shift.length);
            // The official code gives Schaffer's F7 the start of the shuffled vector, wherever its own block lies.
            int from = block.function() == CecBasicFunction.SCHAFFER_F7 ? 0 : start;
            blocks.add(block(block.function(), Arrays.copyOfRange(shuffle, from, from + size)));
            start += size;
        }
        double[] z = new double[shift.length];
        return offset -> {
            rotation.multiply(offset, z);
            double sum = 0;
            for (int i = 0; i < blocks.size(); i++) {
                sum += blocks.get(i).applyAsDouble(z);
            }
            return sum;
        };
    }

    /** Returns a basic function of some coordinates of the rotated vector. */
    private ToDoubleFunction<double[]> block(CecBasicFunction basic, int[] coordinates) {
        ToDoubleFunction<double[]> function = basic.ofSize(coordinates.length);
        double[] scales = scales(basic, coordinates.length);
        double[] scaled = new double[coordinates.length];
        return z -> {
            for (int i = 0; i < scaled.length; i++) {
                scaled[i] = scales[i] * z[coordinates[i]];
            }
            double value = function.applyAsDouble(scaled);
            return basic == CecBasicFunction.LUNACEK ? value + 10 * BasicFunctions.ripples(scaled) : value;
        };
    }

    /** Lunacek's function is mirrored where the shift is negative. In a hybrid too, the shift's first coordinates decide. */
    private double[] scales(CecBasicFunction basic, int size) {
        double[] scales = new double[size];
        Arrays.setAll(scales, i -> basic == CecBasicFunction.LUNACEK && shift[i] < 0 ? -basic.scale : basic.scale);
        return scales;
    }
}
