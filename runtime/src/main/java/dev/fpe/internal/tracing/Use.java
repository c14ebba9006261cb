package dev.fpe.internal.tracing;

/**
 * How the source spells an operand.
 *
 * @param name a Java identifier
 */
public record Use(Form form, String name, Type type) {
    /** For an operand that a library method took from a box or an array. */
    static final Use UNSEEN = new Use(Form.EXPRESSION, "x", Type.DOUBLE);

    /** What stands in the operand's place. */
    public enum Form {
        LITERAL,
        /** A variable, a field, an element or a call. */
        NAME,
        /** Arithmetic of the same statement. */
        EXPRESSION
    }

    /** Its type before Java widens it, narrowest first. */
    public enum Type {
        WHOLE,
        FLOAT,
        DOUBLE
    }
}
