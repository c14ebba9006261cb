package dev.fpe.agent.rewrite.method;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A value on the stack, as far as one basic block can tell.
 *
 * @param errorLocal the local that holds its error, or -1 if that is {@code knownError}
 * @param source the load or constant that pushed it, while that would push the same again
 * @param path for a reference, how it was reached
 * @param invariant whether it was computed from values that its loop does not change
 */
record Operand(
        int errorLocal,
        double knownError,
        @Nullable AbstractInsnNode source,
        @Nullable AccessPath path,
        boolean invariant) {
    static final Operand EXACT = known(0);

    static Operand known(double error) {
        return new Operand(-1, error, null, null, false);
    }

    static Operand in(int errorLocal) {
        return new Operand(errorLocal, 0, null, null, false);
    }

    boolean hasKnownError() {
        return errorLocal < 0;
    }

    boolean isExact() {
        return hasKnownError() && knownError == 0;
    }

    /** The variable that still holds the value, or -1. */
    int variable() {
        return source instanceof VarInsnNode load ? load.var : -1;
    }

    Operand from(@Nullable AbstractInsnNode newSource) {
        return new Operand(errorLocal, knownError, newSource, path, invariant);
    }

    Operand along(@Nullable AccessPath newPath) {
        return new Operand(errorLocal, knownError, source, newPath, invariant);
    }

    Operand asInvariant() {
        return new Operand(errorLocal, knownError, source, path, true);
    }
}
