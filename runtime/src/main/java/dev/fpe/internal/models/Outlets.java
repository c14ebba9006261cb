package dev.fpe.internal.models;

import dev.fpe.internal.findings.Exits;
import dev.fpe.internal.findings.Sites;
import dev.fpe.internal.heap.ArrayShadow;
import dev.fpe.internal.heap.ArrayShadows;
import dev.fpe.internal.heap.BoxShadows;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.DoubleAdder;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/** Lets the numbers inside an object leave when it is printed, formatted or asserted on. */
public final class Outlets {
    private static final int DEEPEST = 4;

    private Outlets() {}

    @ForceInline
    public static void leave(@Nullable Object object, int site) {
        if (object != null && !(object instanceof String)) {
            leave(object, 0, site);
        }
    }

    static void leaveRange(Object array, int from, int to, int site) {
        ArrayShadow shadow = ArrayShadows.find(array);
        if (shadow != null && shadow.holdsErrors() && shadow.isDueForInspection(to - from)) {
            for (int i = from; i < to; i++) {
                double value = ArrayUtilities.valueAt(array, i);
                Exits.leave(
                        value, shadow.load(i, value), array instanceof float[] ? Sites.single(site) : Sites.wide(site));
            }
        }
    }

    private static void leave(@Nullable Object object, int depth, int site) {
        if (object == null || depth > DEEPEST) {
            return;
        }
        if (Boxes.isBox(object)) {
            Exits.leave(Boxes.valueOf(object), BoxShadows.errorOf(object), Boxes.siteFor(object, site));
        } else if (object instanceof OptionalDouble optional) {
            Exits.leave(optional.orElse(0), BoxShadows.errorOf(object), site);
        } else if (ArrayUtilities.isNumbers(object)) {
            leaveRange(object, 0, Array.getLength(object), site);
        } else if (object.getClass() == DoubleAdder.class) {
            double sum = ((DoubleAdder) object).sum();
            Exits.leave(sum, Accumulators.sum(object, sum, site), site);
        } else if (object.getClass() == DoubleSummaryStatistics.class) {
            double sum = ((DoubleSummaryStatistics) object).getSum();
            Exits.leave(sum, Accumulators.sum(object, sum, site), site);
        } else if (object instanceof ByteBuffer) {
            ByteBuffers.opened(object, site);
        } else if (object.getClass().getName().startsWith("java.awt.geom.")) {
            leaveShape(object, depth, site);
        } else {
            for (Object element : Contents.of(object)) {
                if (element != object) {
                    leave(element, depth + 1, site);
                }
            }
        }
    }

    private static void leaveShape(Object shape, int depth, int site) {
        for (Component field : Component.of(shape.getClass())) {
            if (field.isNumber()) {
                Exits.leave(field.number(shape), field.error(shape), field.siteFor(site));
            } else {
                leave(field.reference(shape), depth + 1, site);
            }
        }
    }
}
