package dev.fpe.internal.models;

import dev.fpe.internal.findings.Losses;
import dev.fpe.internal.heap.ArrayShadow;
import dev.fpe.internal.heap.ArrayShadows;
import dev.fpe.internal.heap.BoxShadows;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/** Lets the numbers inside an object leave when it is printed, formatted or asserted on. */
public final class Outlets {
    private static final int DEEPEST = 4;
    private static final int MOST_ELEMENTS = 100_000;
    private static final Object[] NOTHING = {};

    /** Collections that can be read without running any of the program's code. Views and wrappers are not. */
    private static final Set<String> PLAIN = Set.of(
            "java.util.ArrayDeque",
            "java.util.ArrayList",
            "java.util.Arrays$ArrayList",
            "java.util.Collections$SingletonList",
            "java.util.EnumMap",
            "java.util.HashMap",
            "java.util.HashSet",
            "java.util.ImmutableCollections$List12",
            "java.util.ImmutableCollections$ListN",
            "java.util.ImmutableCollections$Map1",
            "java.util.ImmutableCollections$MapN",
            "java.util.LinkedHashMap",
            "java.util.LinkedHashSet",
            "java.util.LinkedList",
            "java.util.TreeMap",
            "java.util.concurrent.ConcurrentHashMap",
            "java.util.concurrent.CopyOnWriteArrayList");

    private Outlets() {}

    @ForceInline
    public static void leave(@Nullable Object object, int site) {
        if (object != null && !(object instanceof String)) {
            leave(object, 0, site);
        }
    }

    /** For a callee that sees a number or an array of them, but may only be storing anything else. */
    public static void leaveNumbers(@Nullable Object object, int site) {
        if (Boxes.isBox(object) || (object != null && object.getClass().isArray())) {
            leave(object, 0, site);
        }
    }

    static void leaveRange(Object array, int from, int to, int site) {
        ArrayShadow shadow = ArrayShadows.find(array);
        if (shadow != null && shadow.holdsErrors() && shadow.isDueForInspection(to - from)) {
            for (int i = from; i < to; i++) {
                double value = ArrayUtilities.valueAt(array, i);
                Losses.leave(value, shadow.load(i, value), site);
            }
        }
    }

    /** The elements of a plain collection, or the values of a plain map. */
    static @Nullable Object[] elementsOf(Object container) {
        if (!(container instanceof Collection<?> || container instanceof Map<?, ?>)
                || !PLAIN.contains(container.getClass().getName())) {
            return NOTHING;
        }
        try {
            Collection<?> elements = container instanceof Map<?, ?> map ? map.values() : (Collection<?>) container;
            return elements.size() > MOST_ELEMENTS ? NOTHING : elements.toArray();
        } catch (RuntimeException changedByAnotherThread) {
            return NOTHING;
        }
    }

    private static void leave(@Nullable Object object, int depth, int site) {
        if (object == null || depth > DEEPEST) {
            return;
        }
        if (Boxes.isBox(object)) {
            Losses.leave(Boxes.valueOf(object), BoxShadows.errorOf(object), site);
        } else if (object instanceof OptionalDouble optional) {
            Losses.leave(optional.orElse(0), BoxShadows.errorOf(object), site);
        } else if (object instanceof double[] || object instanceof float[]) {
            leaveRange(object, 0, Array.getLength(object), site);
        } else if (object instanceof Optional<?> optional) {
            leave(optional.orElse(null), depth + 1, site);
        } else {
            for (Object element : object instanceof Object[] array ? array : elementsOf(object)) {
                if (element != object) {
                    leave(element, depth + 1, site);
                }
            }
        }
    }
}
