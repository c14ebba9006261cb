package dev.fpe.internal.interpreting.rules;

/** A way from floating point to a whole number. */
public enum Rounding {
    INT("(int)"),
    LONG("(long)"),
    FLOOR("floor"),
    CEIL("ceil"),
    RINT("rint"),
    ROUND("round"),
    ROUND_TO_INT("round");

    private final String label;

    Rounding(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** The size from which its type holds no whole number. */
    double limit() {
        return this == INT || this == ROUND_TO_INT ? 0x1p31 : 0x1p63;
    }

    boolean casts() {
        return this != FLOOR && this != CEIL && this != RINT;
    }

    double apply(double x) {
        return switch (this) {
            case INT -> (int) x;
            case LONG -> (double) (long) x;
            case FLOOR -> Math.floor(x);
            case CEIL -> Math.ceil(x);
            case RINT -> Math.rint(x);
            case ROUND -> (double) Math.round(x);
            case ROUND_TO_INT -> (int) ROUND.apply(x);
        };
    }
}
