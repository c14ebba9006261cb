package dev.fpe.internal.carrying.models;

import dev.fpe.internal.carrying.Boundary;
import dev.fpe.internal.carrying.heap.ArrayShadows;
import java.lang.reflect.Array;
import java.nio.Buffer;
import org.jspecify.annotations.Nullable;

/** Models of {@code DoubleBuffer} and {@code FloatBuffer}. What goes into one without an array has left. */
public final class Buffers {
    private Buffers() {}

    public static double get(Object buffer, double result, int site) {
        return get(buffer, ((Buffer) buffer).position() - 1, result, site);
    }

    public static double get(Object buffer, int index, double result, int site) {
        Buffer source = (Buffer) buffer;
        return covers(source, index, 1) ? ArrayShadows.load(source.array(), source.arrayOffset() + index, result) : 0;
    }

    public static void put(Object buffer, double x, double shadow, Object result, int site) {
        put(buffer, ((Buffer) buffer).position() - 1, x, shadow, result, site);
    }

    public static void put(Object buffer, int index, double x, double shadow, Object result, int site) {
        Buffer target = (Buffer) buffer;
        if (covers(target, index, 1)) {
            ArrayShadows.store(target.array(), target.arrayOffset() + index, x, shadow);
        } else {
            Boundary.isLeaving(x, shadow, site);
        }
    }

    public static void get(Object buffer, Object array, Object result, int site) {
        get(buffer, array, 0, Array.getLength(array), result, site);
    }

    public static void get(Object buffer, Object array, int offset, int length, Object result, int site) {
        get(buffer, ((Buffer) buffer).position() - length, array, offset, length, result, site);
    }

    public static void get(Object buffer, int index, Object array, Object result, int site) {
        get(buffer, index, array, 0, Array.getLength(array), result, site);
    }

    public static void get(Object buffer, int index, Object array, int offset, int length, Object result, int site) {
        Buffer source = (Buffer) buffer;
        if (covers(source, index, length)) {
            ArrayShadows.copy(source.array(), source.arrayOffset() + index, array, offset, length);
        } else {
            ArrayUtilities.fill(array, offset, offset + length, 0, 0, site);
        }
    }

    public static void put(Object buffer, Object array, Object result, int site) {
        put(buffer, array, 0, Array.getLength(array), result, site);
    }

    public static void put(Object buffer, Object array, int offset, int length, Object result, int site) {
        put(buffer, ((Buffer) buffer).position() - length, array, offset, length, result, site);
    }

    public static void put(Object buffer, int index, Object array, Object result, int site) {
        put(buffer, index, array, 0, Array.getLength(array), result, site);
    }

    public static void put(Object buffer, int index, Object array, int offset, int length, Object result, int site) {
        Buffer target = (Buffer) buffer;
        if (covers(target, index, length)) {
            ArrayShadows.copy(array, offset, target.array(), target.arrayOffset() + index, length);
        } else {
            ArrayUtilities.leaveRange(array, offset, offset + length, site);
        }
    }

    /** Runs before {@code put(buffer)}, which forgets how much there was to copy. */
    public static void transfer(@Nullable Object buffer, @Nullable Object other, int site) {
        if (buffer instanceof Buffer target
                && other instanceof Buffer source
                && source.hasArray()
                && !target.isReadOnly()
                && source.remaining() <= target.remaining()) {
            int from = source.arrayOffset() + source.position();
            put(target, target.position(), source.array(), from, source.remaining(), target, site);
        }
    }

    /** The position is read after the call, by when another thread may have moved it. */
    private static boolean covers(Buffer buffer, int index, int length) {
        return buffer.hasArray() && index >= 0 && index <= buffer.capacity() - length;
    }
}
