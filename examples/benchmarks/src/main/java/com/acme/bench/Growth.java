package com.acme.bench;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Takes a shape and a size, builds that much, and prints the nanoseconds that it took and the bytes that stay live. */
public final class Growth {
    private static final int PASSES = 10;
    private static final int LARGE_ARRAYS = 10;
    private static final int SMALL_LENGTH = 8;

    private Growth() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        int size = Integer.parseInt(args[1]);
        long start = System.nanoTime();
        Object kept = switch (args[0]) {
            case "doubles" -> doubles(LARGE_ARRAYS, size / LARGE_ARRAYS);
            case "floats" -> floats(LARGE_ARRAYS, size / LARGE_ARRAYS);
            case "arrays" -> doubles(size, SMALL_LENGTH);
            case "classes" -> new Copier().copies(Numeric.class, size);
            case "other-classes" -> new Copier().copies(Textual.class, size);
            default -> throw new IllegalArgumentException("no such shape: " + args[0]);
        };
        long time = System.nanoTime() - start;
        try {
            System.gc();
            System.out.println(time + " "
                    + (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()));
        } finally {
            Reference.reachabilityFence(kept);
        }
    }

    private static double[][] doubles(int count, int length) {
        double[][] arrays = new double[count][length];
        for (int pass = 0; pass < PASSES; pass++) {
            for (double[] array : arrays) {
                for (int i = 0; i < length; i++) {
                    array[i] = 0.9 * array[i] + (i + 1) / 7.0;
                }
            }
        }
        return arrays;
    }

    private static float[][] floats(int count, int length) {
        float[][] arrays = new float[count][length];
        for (int pass = 0; pass < PASSES; pass++) {
            for (float[] array : arrays) {
                for (int i = 0; i < length; i++) {
                    array[i] = 0.9f * array[i] + (i + 1) / 7f;
                }
            }
        }
        return arrays;
    }

    private static final class Copier extends ClassLoader {
        /** Each copy's name is as long as the template's, so that the class file needs no other change. */
        List<Object> copies(Class<?> template, int count) throws IOException, ReflectiveOperationException {
            String name = template.getSimpleName();
            String bytes;
            try (InputStream in = Objects.requireNonNull(template.getResourceAsStream(name + ".class"))) {
                bytes = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            }
            List<Object> instances = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                String copyName = "C" + (100_000 + i);
                byte[] copy = bytes.replace(name, copyName).getBytes(StandardCharsets.ISO_8859_1);
                Class<?> type = defineClass(template.getPackageName() + "." + copyName, copy, 0, copy.length);
                instances.add(type.getConstructor().newInstance());
            }
            return instances;
        }
    }
}
