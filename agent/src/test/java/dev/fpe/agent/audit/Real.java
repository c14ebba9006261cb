package dev.fpe.agent.audit;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntPredicate;

/** A computed double and how it was made. The real number that it stands for is worked out when it is asked for. */
final class Real {
    private static final BigDecimal RTHD = new BigDecimal("1e-4");

    final double computed;

    /** Whether it depends on the line under audit. */
    final boolean involved;

    private final boolean onLine;
    private final String operation;
    private Real[] operands;

    /** Null where exact arithmetic has no result. */
    private BigDecimal exact;

    private boolean blamed;

    /** Whether the loss that it is blamed for made a NaN, an infinity or an underflow. */
    private boolean outOfRange;

    Real(double computed, BigDecimal exact) {
        this(computed, "", false);
        this.exact = exact;
        operands = null;
    }

    Real(double computed, String operation, boolean onLine, Real... operands) {
        this.computed = computed;
        this.operation = operation;
        this.onLine = onLine;
        this.operands = operands;
        boolean any = onLine;
        for (Real operand : operands) {
            any |= operand.involved;
        }
        involved = any;
    }

    /** A loop makes a chain too long for recursion. */
    BigDecimal exact() {
        Deque<Real> waiting = new ArrayDeque<>();
        waiting.push(this);
        while (operands != null) {
            Real next = waiting.peek();
            Real unknown = next.unknownOperand();
            if (unknown != null) {
                waiting.push(unknown);
            } else {
                waiting.pop().evaluate();
            }
        }
        return exact;
    }

    double best() {
        return exact() == null ? Double.NaN : exact.doubleValue();
    }

    /** Whether it is lost, and became so on the line under audit. */
    boolean isBlamed() {
        exact();
        return blamed;
    }

    boolean isOutOfRange() {
        return isBlamed() && outOfRange;
    }

    private Real unknownOperand() {
        for (Real operand : operands) {
            if (operand.operands != null) {
                return operand;
            }
        }
        return null;
    }

    private void evaluate() {
        exact = result(operand -> true);
        boolean fromNonFinite = Arrays.stream(operands).anyMatch(operand -> !Double.isFinite(operand.computed));
        if (involved && isLost() && fromNonFinite) {
            blamed = Arrays.stream(operands).anyMatch(operand -> operand.blamed && !Double.isFinite(operand.computed));
        } else if (involved && isLost() && !Double.isFinite(computed)) {
            blamed = onLine || Arrays.stream(operands).anyMatch(operand -> operand.blamed && operand.outOfRange);
        } else {
            blamed = involved && isLost() && originIsOnLine();
        }
        boolean underflows = exact != null && exact.signum() != 0 && Math.abs(exact.doubleValue()) < Double.MIN_NORMAL;
        outOfRange = blamed
                && (!Double.isFinite(computed)
                        || underflows
                        || Arrays.stream(operands).anyMatch(operand -> operand.outOfRange));
        operands = null;
    }

    private boolean isLost() {
        if (!Double.isFinite(computed)) {
            return exact != null;
        }
        BigDecimal value = new BigDecimal(computed);
        return exact == null || exact.subtract(value).abs().compareTo(RTHD.multiply(value.abs())) > 0;
    }

    /** Shares within a factor of two are a tie. */
    private boolean originIsOnLine() {
        double[] shares = new double[operands.length];
        double largest = Math.ulp(computed) / 2;
        for (int i = 0; i < shares.length; i++) {
            shares[i] = shareOf(i);
            largest = Math.max(largest, shares[i]);
        }
        boolean inherits = false;
        for (int i = 0; i < shares.length; i++) {
            if (operands[i].isLost() && shares[i] >= largest / 2) {
                if (operands[i].blamed) {
                    return true;
                }
                inherits |= shares[i] == largest;
            }
        }
        return onLine && !inherits;
    }

    /** How far one operand's error moves the result, with the others exact or as computed. */
    private double shareOf(int index) {
        if (operands[index].exact != null
                && operands[index].exact.compareTo(new BigDecimal(operands[index].computed)) == 0) {
            return 0;
        }
        BigDecimal without = result(operand -> operand != index);
        BigDecimal alone = result(operand -> operand == index);
        if (exact == null || without == null || alone == null) {
            return operands[index].isLost() ? Double.POSITIVE_INFINITY : 0;
        }
        return exact.subtract(without)
                .abs()
                .max(alone.subtract(new BigDecimal(computed)).abs())
                .doubleValue();
    }

    private BigDecimal result(IntPredicate takenAsExact) {
        BigDecimal[] arguments = new BigDecimal[operands.length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = takenAsExact.test(i) ? operands[i].exact : new BigDecimal(operands[i].computed);
            if (arguments[i] == null) {
                return null;
            }
        }
        return Reals.apply(operation, arguments);
    }
}
