package dev.fpe.agent.explain;

import dev.fpe.internal.numerics.Computation;
import dev.fpe.internal.tracing.Use;
import java.util.List;

/** An expression over floating-point numbers. */
public sealed interface Formula {
    /** A name. Its type is the one that it has in the source. */
    record Input(String name, Use.Type type) implements Formula {}

    record Constant(double value, boolean single) implements Formula {}

    /** An operator or a function, in {@code float} or in {@code double}. */
    record Applied(Computation step, boolean single, List<Formula> operands) implements Formula {}
}
