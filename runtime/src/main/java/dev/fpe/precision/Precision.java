package dev.fpe.precision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Runs a computation in {@code double}, then in double-double, then with 64, 128 and more digits, until its result is
 * within a relative error.
 *
 * <pre>{@code
 * Result root = Precision.relativeError(1e-12).compute(m -> m.of("1e16").minus(4).sqrt().minus(m.of("1e8")));
 * }</pre>
 *
 * <p>Beside its estimated error, every number carries a bound on what that estimate may have missed. Success is claimed
 * only when both together meet the request. A computation can run several times and be cut short at any operation, so
 * it should have no side effects.
 */
public final class Precision {
    public static final int DEFAULT_CAP = 2048;

    private static final int FIRST_ARBITRARY_DIGITS = 64;
    private static final int LARGEST_CAP = 1_000_000;

    private final BigDecimal relativeError;
    private final BigDecimal eps;
    private final int cap;

    private Precision(BigDecimal relativeError, BigDecimal eps, int cap) {
        this.relativeError = relativeError;
        this.eps = eps;
        this.cap = cap;
    }

    /** Asks for {@code |value - exact| <= bound * |exact|}. */
    public static Precision relativeError(double bound) {
        if (!(bound > 0 && bound < 1)) {
            throw new IllegalArgumentException("the relative error must be above 0 and below 1, not " + bound);
        }
        return new Precision(new BigDecimal(bound, Bounds.DOWN), BigDecimal.ZERO, DEFAULT_CAP);
    }

    /**
     * Sets the paper's EPS: a result, or the gap in a comparison, that cannot be told from zero and is certainly no
     * larger than this counts as zero. Without it, only a zero that was reached with no rounding does.
     */
    public Precision zeroBelow(double newEps) {
        if (!(newEps >= 0 && Double.isFinite(newEps))) {
            throw new IllegalArgumentException("zeroBelow needs a finite size of 0 or more, not " + newEps);
        }
        return new Precision(relativeError, new BigDecimal(newEps, Bounds.DOWN), cap);
    }

    /** Sets the most decimal digits to try: 15 allows only {@code double}, and 31 double-double too. */
    public Precision upToDigits(int newCap) {
        if (newCap < Format.DOUBLE.digits() || newCap > LARGEST_CAP) {
            throw new IllegalArgumentException(
                    "the cap must be from " + Format.DOUBLE.digits() + " to " + LARGEST_CAP + " digits, not " + newCap);
        }
        return new Precision(relativeError, eps, newCap);
    }

    /**
     * Computes one number.
     *
     * @throws PrecisionException if the cap is reached first, the exact result is undefined, or the thread is interrupted
     * while it computes with more digits than double-double has
     */
    public Result compute(Function<Arithmetic, Real> computation) {
        return computeAll(arithmetic -> List.of(computation.apply(arithmetic))).get(0);
    }

    /** Like {@link #compute}, for several numbers that must each meet the request. */
    public List<Result> computeAll(Function<Arithmetic, List<Real>> computation) {
        Format format = Format.DOUBLE;
        while (true) {
            Run<?> run = Run.at(format, eps);
            try {
                return judge(run, run.perform(computation));
            } catch (Shortfall shortfall) {
                Format next = after(format);
                if (next.digits() > cap || next.equals(format)) {
                    throw failure(format, shortfall);
                }
                format = next;
            }
        }
    }

    private Format after(Format format) {
        if (format.equals(Format.DOUBLE)) {
            return Format.DOUBLE_DOUBLE;
        }
        int digits = Math.min(cap, Math.max(FIRST_ARBITRARY_DIGITS, 2 * format.digits()));
        return digits > format.digits() ? new Format(Format.Kind.ARBITRARY, digits) : format;
    }

    private List<Result> judge(Run<?> run, List<Real> outputs) {
        List<Result> results = new ArrayList<>();
        for (Real output : outputs) {
            String name = outputs.size() == 1 ? "the result" : "the result at index " + results.size();
            results.add(judge(run.own(output), name));
        }
        return List.copyOf(results);
    }

    private Result judge(Ball<?> ball, String name) {
        Format format = ball.run.format();
        if (ball.countsAsZero()) {
            return new Result(BigDecimal.ZERO, ball.reach(), format);
        }
        if (ball.certainSign() == Ball.UNKNOWN) {
            throw new Shortfall(name + ball.mayBeZero());
        }
        Result result = ball.result();
        BigDecimal allowed = Bounds.below(result.value(), result.estimate()).multiply(relativeError, Bounds.DOWN);
        if (result.estimate().compareTo(allowed) > 0) {
            throw new Shortfall(name + " is " + result);
        }
        return result;
    }

    private PrecisionException failure(Format last, Shortfall shortfall) {
        PrecisionException failure = new PrecisionException(
                "a relative error of " + relativeError.round(new MathContext(6)).stripTrailingZeros()
                        + " was not reached at the cap (" + last + "): " + shortfall.getMessage());
        failure.initCause(shortfall);
        return failure;
    }
}
