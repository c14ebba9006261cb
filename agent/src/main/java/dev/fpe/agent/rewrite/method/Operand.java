package dev.fpe.agent.rewrite.method;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A value on the stack, as far as one basic block can tell.
 *
 * @param shadowLocal the local that holds its shadow, or -1 if that is {@code knownShadow}
 * @param source the load or constant that pushed it, while that would push the same again
 * @param path for a reference, how it was reached
 * @param invariant whether it was computed from values that its loop does not change
 */
record Operand(
        int shadowLocal,
        double knownShadow,
        @Nullable AbstractInsnNode source,
        @Nullable AccessPath path,
        boolean invariant) {
    static final Operand EXACT = known(0);

    static Operand known(double error) {
        return new Operand(-1, error, null, null, false);
    }

    static Operand in(int shadowLocal) {
        return new Operand(shadowLocal, 0, null, null, false);
    }

    boolean hasKnownShadow() {
        return shadowLocal < 0;
    }

    boolean isExact() {
        return hasKnownShadow() && knownShadow == 0;
    }

    /** The variable that still holds the value, or -1. */
    int variable() {
        return source instanceof VarInsnNode load ? load.var : -1;
    }

    Operand from(@Nullable AbstractInsnNode newSource) {
        return new Operand(shadowLocal, knownShadow, newSource, path, invariant);
    }

    Operand along(@Nullable AccessPath newPath) {
        return new Operand(shadowLocal, knownShadow, source, newPath, invariant);
    }

    Operand asInvariant() {
        return new Operand(shadowLocal, knownShadow, source, path, true);
    }
}
