package dev.fpe.internal.carrying.heap;

import dev.fpe.internal.ConstantTable;
import java.util.HashMap;
import java.util.Map;
import jdk.internal.vm.annotation.ForceInline;

/** The shadows of static fields. They are kept by name, outside the class, since an interface can hide no field. */
public final class StaticShadows {
    private static final ConstantTable<Cell> CELLS = new ConstantTable<>(20);
    private static final Map<String, Integer> NUMBERS = new HashMap<>();

    private StaticShadows() {}

    /** Returns the number of a field's cell, or 0 when there is no room. */
    public static synchronized int cellOf(String owner, String field) {
        String key = owner + "." + field;
        Integer number = NUMBERS.get(key);
        if (number == null) {
            number = CELLS.add(new Cell());
            NUMBERS.put(key, number);
        }
        return number;
    }

    @ForceInline
    public static double load(double value, int cell) {
        Cell found = CELLS.get(cell);
        double shadow = found.shadow;
        return found.seal == Seals.of(value, shadow) ? shadow : 0;
    }

    @ForceInline
    public static void store(double value, double shadow, int cell) {
        Cell found = CELLS.get(cell);
        found.shadow = shadow;
        found.seal = Seals.of(value, shadow);
    }

    private static final class Cell {
        double shadow;
        long seal;
    }
}
