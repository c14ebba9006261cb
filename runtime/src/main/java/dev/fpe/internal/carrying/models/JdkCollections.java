package dev.fpe.internal.carrying.models;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Tells whether one of the JDK's collections, or a view of one, can be read without running any of the program's code. */
final class JdkCollections {
    /** More wrappers than this around one collection, and it is passed over. */
    private static final int MOST_LAYERS = 16;

    private JdkCollections() {}

    static boolean isSafeToRead(Object container) {
        List<Object> layers = new ArrayList<>();
        layers.add(container);
        boolean bounded = false;
        boolean ordersByProgram = false;
        for (int i = 0; i < layers.size(); i++) {
            Object layer = layers.get(i);
            if (!Streams.isJdk(layer) || !layer.getClass().getName().startsWith("java.util.") || i == MOST_LAYERS) {
                return false;
            }
            boolean isRange = layer.getClass().getName().contains("SubMap");
            bounded |= isRange;
            for (Component field : Component.of(layer.getClass())) {
                Object held = field.reference(layer);
                if (held != null && isContainer(field.type(), layer) && !holds(layers, held)) {
                    layers.add(held);
                }
                // A range of a sorted map compares keys with its bounds as it is read.
                boolean orders = field.type() == Comparator.class || (isRange && field.type() == Object.class);
                ordersByProgram |= orders && held != null && mayCallProgram(held);
            }
        }
        return !(bounded && ordersByProgram);
    }

    /** The JDK's comparators can wrap the program's. */
    private static boolean mayCallProgram(Object keyOrComparator) {
        return !Streams.isJdk(keyOrComparator)
                || (keyOrComparator instanceof Comparator<?>
                        && !Component.of(keyOrComparator.getClass()).isEmpty());
    }

    /** Whether a field of this type is what its holder stands on, and not an element or a neighbouring node. */
    private static boolean isContainer(Class<?> type, Object holder) {
        return Collection.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || (type == Map.Entry.class && holder instanceof Map.Entry<?, ?>);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean holds(List<Object> layers, Object layer) {
        for (Object known : layers) {
            if (known == layer) {
                return true;
            }
        }
        return false;
    }
}
