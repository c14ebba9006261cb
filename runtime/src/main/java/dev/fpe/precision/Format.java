package dev.fpe.precision;

/**
 * A precision that a computation runs at.
 *
 * @param digits how many significant decimal digits a value holds
 */
public record Format(Kind kind, int digits) {
    public static final Format DOUBLE = new Format(Kind.DOUBLE, 15);
    public static final Format DOUBLE_DOUBLE = new Format(Kind.DOUBLE_DOUBLE, 31);

    @Override
    public String toString() {
        return switch (kind) {
            case DOUBLE -> "double";
            case DOUBLE_DOUBLE -> "double-double";
            case ARBITRARY -> digits + " digits";
        };
    }

    /** How values are held. */
    public enum Kind {
        DOUBLE,
        DOUBLE_DOUBLE,
        ARBITRARY
    }
}
