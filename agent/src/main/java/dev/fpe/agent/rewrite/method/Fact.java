package dev.fpe.agent.rewrite.method;

import org.objectweb.asm.Type;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Value;

/** What holds for a value on every path to an instruction. */
final class Fact implements Value {
    static final double UNKNOWN = Double.NaN;

    final BasicValue basic;

    /** The error, where it is a constant. */
    final double error;

    /** The value, where it is a constant. */
    final double constant;

    /** Whether it is {@code x + C}, the first half of rounding on purpose. */
    final boolean shifted;

    /** Whether the method may have worked it out, and was not given it. */
    final boolean computed;

    Fact(BasicValue basic, double error, double constant) {
        this(basic, error, constant, false, false);
    }

    Fact(BasicValue basic, double error, double constant, boolean shifted, boolean computed) {
        this.computed = computed;
        this.basic = basic;
        this.error = error;
        this.constant = constant;
        this.shifted = shifted;
    }

    static Fact unknown(BasicValue basic) {
        return new Fact(basic, UNKNOWN, UNKNOWN);
    }

    static Fact computed(BasicValue basic) {
        return new Fact(basic, UNKNOWN, UNKNOWN, false, true);
    }

    @Override
    public int getSize() {
        return basic.getSize();
    }

    boolean isFloatingPoint() {
        return basic.getType() != null && Code.isFloatingPoint(basic.getType());
    }

    boolean hasKnownShadow() {
        return !Double.isNaN(error);
    }

    Type type() {
        return basic.getType();
    }

    /** What holds on both paths; this very object if that is all of it, which tells the analyzer to stop. */
    Fact join(Fact other) {
        if (!basic.equals(other.basic)) {
            return basic.getType() == null ? this : unknown(BasicValue.UNINITIALIZED_VALUE);
        }
        boolean keepsError = !hasKnownShadow() || error == other.error;
        boolean keepsConstant = Double.isNaN(constant) || Double.compare(constant, other.constant) == 0;
        if (keepsError && keepsConstant && (!shifted || other.shifted) && (computed || !other.computed)) {
            return this;
        }
        return new Fact(
                basic,
                keepsError ? error : UNKNOWN,
                keepsConstant ? constant : UNKNOWN,
                shifted && other.shifted,
                computed || other.computed);
    }
}
