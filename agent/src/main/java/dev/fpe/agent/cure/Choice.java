package dev.fpe.agent.cure;

import dev.fpe.internal.numerics.Computation;

/** The step of a branch. Its operands are a value, a bound, the form for below the bound, and the form for all else. */
enum Choice implements Computation {
    IF_BELOW;

    @Override
    public String method() {
        return "ifBelow";
    }

    @Override
    public int arity() {
        return 4;
    }
}
