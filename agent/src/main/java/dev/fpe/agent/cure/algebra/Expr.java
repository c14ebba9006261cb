package dev.fpe.agent.cure.algebra;

import dev.fpe.internal.numerics.Computation;
import dev.fpe.internal.numerics.Operator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A name, a number, or a step on others. It is no record, since a search asks for its hash code all the time. */
public final class Expr {
    public static final Expr ONE = number(1);

    /** It is harder to read than the two operators that it stands for, and slow on old processors. */
    private static final int SIZE_OF_FMA = 8;

    private final @Nullable Computation step;
    private final List<Expr> operands;
    private final String name;
    private final double value;
    private final int hash;
    private final int size;

    private Expr(@Nullable Computation step, List<Expr> operands, String name, double value) {
        this.step = step;
        this.operands = operands;
        this.name = name;
        this.value = value;
        int mixed = step == null
                ? name.hashCode() + Double.hashCode(value)
                : step.method().hashCode();
        int nodes = step == Operator.FMA ? SIZE_OF_FMA : 1;
        for (Expr operand : operands) {
            mixed = Integer.rotateLeft(mixed, 13) * 0x9e3779b9 + operand.hash;
            nodes += operand.size;
        }
        hash = mixed;
        size = nodes;
    }

    public static Expr named(String name) {
        return new Expr(null, List.of(), name, 0);
    }

    public static Expr number(double value) {
        return new Expr(null, List.of(), "", value);
    }

    public static Expr of(Computation step, Expr... operands) {
        return new Expr(step, List.of(operands), "", 0);
    }

    /** Null for a name or a number. */
    public @Nullable Computation step() {
        return step;
    }

    public List<Expr> operands() {
        return operands;
    }

    public Expr operand(int index) {
        return operands.get(index);
    }

    public String name() {
        return name;
    }

    public double value() {
        return value;
    }

    /** How many names, numbers and steps it takes to write. */
    public int size() {
        return size;
    }

    public boolean isName() {
        return !name.isEmpty();
    }

    public boolean isNumber() {
        return step == null && name.isEmpty();
    }

    public boolean isSum() {
        return step == Operator.ADD || step == Operator.SUBTRACT;
    }

    public Expr plus(Expr other) {
        return other.step == Operator.NEGATE ? minus(other.operand(0)) : of(Operator.ADD, this, other);
    }

    public Expr minus(Expr other) {
        return other.step == Operator.NEGATE ? plus(other.operand(0)) : of(Operator.SUBTRACT, this, other);
    }

    public Expr times(Expr other) {
        return equals(ONE) ? other : of(Operator.MULTIPLY, this, other);
    }

    public Expr over(Expr other) {
        return other.equals(ONE) ? this : of(Operator.DIVIDE, this, other);
    }

    /** With the sign where a person would put it. */
    public Expr negated() {
        if (step == Operator.MULTIPLY || step == Operator.DIVIDE) {
            return of(step, operand(0).negated(), operand(1));
        }
        return isNumber() ? number(0 - value) : step == Operator.NEGATE ? operand(0) : of(Operator.NEGATE, this);
    }

    /** The same step on changed operands. */
    public Expr map(UnaryOperator<Expr> change) {
        if (step == null) {
            return this;
        }
        Expr[] changed = new Expr[operands.size()];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = change.apply(operand(i));
        }
        return of(step, changed);
    }

    /** Wherever the part occurs. */
    public Expr replacing(Expr part, Expr replacement) {
        if (size <= part.size) {
            return equals(part) ? replacement : this;
        }
        return map(operand -> operand.replacing(part, replacement));
    }

    /** Itself and all within it, each once, from left to right. */
    public Set<Expr> parts() {
        Set<Expr> parts = new LinkedHashSet<>();
        addTo(parts);
        return parts;
    }

    private void addTo(Set<Expr> parts) {
        if (parts.add(this)) {
            operands.forEach(operand -> operand.addTo(parts));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Expr that
                        && hash == that.hash
                        && Objects.equals(step, that.step)
                        && Double.compare(value, that.value) == 0
                        && name.equals(that.name)
                        && operands.equals(that.operands));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return step != null ? step.method() + operands : isName() ? name : Double.toString(value);
    }
}
