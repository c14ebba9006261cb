package dev.fpe.internal.interpreting.dynamic;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Groovy and Clojure call their operators. */
public enum DynamicOperator {
    ADD("plus add addP"),
    SUBTRACT("minus minusP"),
    MULTIPLY("multiply multiplyP"),
    DIVIDE("div divide"),
    REMAINDER("mod remainder"),
    POWER("power"),
    NEGATE("unaryMinus negative"),
    INCREMENT("next inc incP"),
    DECREMENT("previous dec decP"),
    ABS("abs"),
    MAX("max"),
    MIN("min"),
    EQUAL("compareEqual compareNotEqual equiv isZero"),
    LESS("compareLessThan compareGreaterThanEqual lt gte isNeg"),
    GREATER("compareGreaterThan compareLessThanEqual gt lte isPos"),
    ORDER("compareTo compare"),
    LOAD("getAt aget"),
    STORE("putAt aset");

    private static final Map<String, DynamicOperator> BY_NAME = new HashMap<>();

    static {
        for (DynamicOperator operator : values()) {
            for (String name : operator.names.split(" ", -1)) {
                BY_NAME.put(name, operator);
            }
        }
    }

    private final String names;

    DynamicOperator(String names) {
        this.names = names;
    }

    public static @Nullable DynamicOperator named(String name) {
        return BY_NAME.get(name);
    }
}
