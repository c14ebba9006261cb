package dev.fpe.internal.numerics;

/** The steps of a formula that are no {@code MathFunction}. */
public enum Operator implements Computation {
    ADD("add", 2),
    SUBTRACT("subtract", 2),
    MULTIPLY("multiply", 2),
    DIVIDE("divide", 2),
    REMAINDER("remainder", 2),
    NEGATE("negate", 1),
    NARROW("narrow", 1),
    ABS("abs", 1),
    MAX("max", 2),
    MIN("min", 2),
    CLAMP("clamp", 3),
    COPY_SIGN("copySign", 2),
    FMA("fma", 3),
    SCALB("scalb", 2),
    IEEE_REMAINDER("IEEEremainder", 2),
    LOG_WITH_BASE_FIRST("log", 2),
    LOG_WITH_BASE_LAST("log", 2),
    /** The operand of a conversion, as it is. */
    SAME("same", 1);

    private final String method;
    private final int arity;

    Operator(String method, int arity) {
        this.method = method;
        this.arity = arity;
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public int arity() {
        return arity;
    }
}
