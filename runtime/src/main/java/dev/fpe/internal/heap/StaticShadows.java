package dev.fpe.internal.heap;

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
        Cell shadow = CELLS.get(cell);
        double error = shadow.error;
        return shadow.seal == Seals.of(value, error) ? error : 0;
    }

    @ForceInline
    public static void store(double value, double error, int cell) {
        Cell shadow = CELLS.get(cell);
        shadow.error = error;
        shadow.seal = Seals.of(value, error);
    }

    private static final class Cell {
        double error;
        long seal;
    }
}
