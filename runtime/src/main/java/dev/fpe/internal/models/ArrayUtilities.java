package dev.fpe.internal.models;

import dev.fpe.internal.calls.Announcements;
import dev.fpe.internal.calls.Calls;
import dev.fpe.internal.heap.ArrayShadow;
import dev.fpe.internal.heap.ArrayShadows;
import dev.fpe.internal.heap.BoxShadows;
import dev.fpe.internal.operations.Comparisons;
import dev.fpe.internal.operations.Questions;
import java.lang.reflect.Array;
import java.util.function.IntToDoubleFunction;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Hidden;
import org.jspecify.annotations.Nullable;

/** Models of {@code System.arraycopy}, {@code clone} and {@code java.util.Arrays}. */
public final class ArrayUtilities {
    private ArrayUtilities() {}

    @ForceInline
    public static void arraycopy(Object source, int from, Object target, int to, int length, int site) {
        if (source instanceof double[] || source instanceof float[]) {
            ArrayShadows.copy(source, from, target, to, length);
        }
    }

    public static void cloned(Object source, Object copy, int site) {
        copyOfRange(source, 0, 0, copy, site);
    }

    public static void copyOf(Object source, int length, Object copy, int site) {
        copyOfRange(source, 0, 0, copy, site);
    }

    public static void copyOfRange(Object source, int from, int to, Object copy, int site) {
        if (holdsErrors(source)) {
            ArrayShadows.copy(source, from, copy, 0, Math.min(Array.getLength(source) - from, Array.getLength(copy)));
        }
    }

    public static void fill(Object array, double x, double ex, int site) {
        fill(array, 0, Array.getLength(array), x, ex, site);
    }

    public static void fill(Object array, int from, int to, double x, double ex, int site) {
        if (from == to || (ex == 0 && !holdsErrors(array))) {
            return;
        }
        ArrayShadows.store(array, from, x, ex);
        ArrayShadow shadow = ArrayShadows.find(array);
        for (int i = from + 1; i < to; i++) {
            ArrayShadows.store(array, i, shadow, x, ex);
        }
    }

    public static void sort(@Nullable Object array, int site) {
        if (array != null) {
            sort(array, 0, Array.getLength(array), site);
        }
    }

    /** Runs before the sort, and seals each error to the value that is about to arrive. */
    public static void sort(@Nullable Object array, int from, int to, int site) {
        if (array == null || from < 0 || to > Array.getLength(array) || !holdsErrors(array)) {
            return;
        }
        ArrayShadow shadow = ArrayShadows.find(array);
        Series series = Series.whole();
        for (int i = from; i < to; i++) {
            double value = valueAt(array, i);
            series.add(value, ArrayShadows.load(value, i, shadow));
        }
        series.sort();
        double[] pairs = series.pairs();
        for (int i = 0; pairs != null && i < series.size(); i++) {
            ArrayShadows.store(array, from + i, shadow, pairs[2 * i], pairs[2 * i + 1]);
        }
    }

    /** {@code java.lang.reflect.Array.setDouble} and {@code setFloat}. */
    public static void set(Object array, int index, double x, double ex, int site) {
        if (isNumbers(array)) {
            ArrayShadows.store(array, index, x, ex);
        }
    }

    public static double get(Object array, int index, double result, int site) {
        return isNumbers(array) ? ArrayShadows.load(array, index, result) : 0;
    }

    /** A search compares the key with its neighbours at last. */
    public static void binarySearch(Object array, double key, double keyError, int result, int site) {
        int next = result >= 0 ? result : -result - 1;
        for (int i = Math.max(0, result >= 0 ? next : next - 1); i <= next && i < Array.getLength(array); i++) {
            double value = valueAt(array, i);
            double error = ArrayShadows.load(array, i, value);
            if (Comparisons.areClose(value, error, key, keyError)) {
                Comparisons.examine("binarySearch", value, error, key, keyError, Questions.ORDER, site);
            }
        }
    }

    /** Wraps the generator of {@code setAll}. */
    public static @Nullable IntToDoubleFunction setAll(Object array, @Nullable Object generator, int site) {
        return generator == null ? null : new Storing(array, (IntToDoubleFunction) generator, site);
    }

    /** Kotlin's {@code sum}. */
    public static double sum(Object array, double result, int site) {
        return totalOf(array).errorOfSum(result, site);
    }

    /** Kotlin's {@code average}. */
    public static double average(Object array, double result, int site) {
        return totalOf(array).errorOfAverage(result, site);
    }

    static double valueAt(Object array, int index) {
        return array instanceof double[] doubles ? doubles[index] : ((float[]) array)[index];
    }

    static boolean isNumbers(Object object) {
        return object instanceof double[] || object instanceof float[];
    }

    /** Visits an array of numbers, or the boxes in a container. */
    static void forEach(Object numbers, Visitor visitor) {
        if (isNumbers(numbers)) {
            ArrayShadow shadow = ArrayShadows.find(numbers);
            for (int i = 0; i < Array.getLength(numbers); i++) {
                double value = valueAt(numbers, i);
                visitor.visit(value, ArrayShadows.load(value, i, shadow));
            }
        } else {
            for (Object box : Contents.of(numbers)) {
                visitor.visit(Boxes.valueOf(box), BoxShadows.errorOf(box));
            }
        }
    }

    private static Total totalOf(Object numbers) {
        Total total = new Total();
        forEach(numbers, total::add);
        return total;
    }

    private static boolean holdsErrors(Object array) {
        ArrayShadow shadow = ArrayShadows.find(array);
        return shadow != null && shadow.holdsErrors();
    }

    interface Visitor {
        void visit(double value, double error);
    }

    private record Storing(Object array, IntToDoubleFunction generator, int site) implements IntToDoubleFunction {
        private static final int CALL = Announcements.tokenOf("applyAsDouble(I)D") + Announcements.EXACT_ARGUMENTS;

        @Hidden
        @Override
        public double applyAsDouble(int index) {
            long channel = Calls.call(CALL);
            double value = generator.applyAsDouble(index);
            ArrayShadows.store(array, index, value, Calls.result(value, channel, site));
            return value;
        }
    }
}
