package dev.fpe.agent.report;

/** The known cures for lost digits. */
public enum Advice {
    LOG1P(
            "Pass the small part alone to log1p: adding it to 1 rounds its digits away.",
            "Math.log1p(x)  // for log(1 + x)"),
    EXPM1("Let expm1 take the difference from 1 before anything is rounded.", "Math.expm1(x)  // for exp(x) - 1"),
    HALF_ANGLE(
            "Near 0 the cosine is almost 1; the half-angle form has no subtraction.",
            "double s = Math.sin(x / 2);\nreturn 2 * s * s;  // for 1 - cos(x)"),
    ATAN2(
            "Near 1 and -1, acos and asin magnify any error. Get the angle from both its sine and its cosine.",
            "Math.atan2(cross, dot)  // for acos(dot)"),
    CONJUGATE(
            "Multiply by the conjugate, so that the roots are added and not subtracted.",
            "(a - b) / (Math.sqrt(a) + Math.sqrt(b))  // for sqrt(a) - sqrt(b)"),
    FMA(
            "If the factors are accurate, fma recovers what rounding the products lost.",
            "double cd = c * d;  // for a*b - c*d\nreturn Math.fma(a, b, -cd) + Math.fma(-c, d, cd);"),
    SHIFT_ORIGIN(
            "If the inputs are large and close together, shift the origin: subtract one of them"
                    + " (the first point, a mean, a start time) from all before you multiply or add them.",
            "double dx = x[i] - x[0];\ndouble dy = y[i] - y[0];"),
    REARRANGE(
            "The subtraction only uncovers errors that its operands already had. Rearrange the formula so that the"
                    + " common part cancels on paper, or keep the small difference in a variable of its own.",
            ""),
    COMPENSATED_SUM(
            "Use a compensated sum, as DoubleStream.sum does.",
            "double y = term - lost;\ndouble next = sum + y;\nlost = (next - sum) - y;\nsum = next;"),
    WIDEN("Compute in double, and narrow to float only at the end.", ""),
    HYPOT("Use hypot, which neither overflows nor underflows on the way.", "Math.hypot(x, y)  // for sqrt(x*x + y*y)"),
    RESCALE("Keep the values in range: divide by the largest first, or work with logarithms.", ""),
    REDUCE_ARGUMENT(
            "The error of the argument is large beside its distance from a zero or pole. Reduce the angle while"
                    + " it is still exact, in degrees or turns, and multiply by pi afterwards.",
            "Math.sin(Math.toRadians(Math.IEEEremainder(degrees, 360)))"),
    BETTER_ARGUMENT(
            "The function magnifies the error of its argument here. Compute the argument more accurately, or"
                    + " use an identity that avoids this region.",
            ""),
    CLAMP(
            "Rounding pushed the argument out of the function's domain. Clamp it, or cure the step that lost its digits.",
            "Math.sqrt(Math.max(0, x));\nMath.acos(Math.max(-1, Math.min(1, x)));"),
    LOST_OPERAND(
            "An operand has rounded to a value where this operation is undefined. Cure the step that lost its"
                    + " digits, or treat that case apart.",
            ""),
    TOLERANCE(
            "Compare with a tolerance that fits the size of the operands. Where the sign must be right, as in a"
                    + " geometric predicate, decide close cases in exact arithmetic.",
            "Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b))"),
    WHOLE_UNITS(
            "The value lies within its error of the point where the result jumps. Round where you now truncate,"
                    + " or count in whole units (long, BigDecimal) from the start.",
            "Math.round(price * 100)  // for (long) (price * 100)"),
    LEAVE_IT(
            "The loss is foreseen, and later lines make up for it. Mark the method so that it is not reported again.",
            "@SuppressFindings(\"compensated\")"),
    BETTER_INPUT("The error that was declared for an input is too large for this use of it.", "");

    private final String text;
    private final String example;

    Advice(String text, String example) {
        this.text = text;
        this.example = example;
    }

    public String text() {
        return text;
    }

    /** Java code, or empty. */
    public String example() {
        return example;
    }
}
