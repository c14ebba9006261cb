package dev.fpe.reports.advice;

import static dev.fpe.reports.advice.Advice.ATAN2;
import static dev.fpe.reports.advice.Advice.BETTER_ARGUMENT;
import static dev.fpe.reports.advice.Advice.BETTER_INPUT;
import static dev.fpe.reports.advice.Advice.CLAMP;
import static dev.fpe.reports.advice.Advice.COMPARE_AS_LONG;
import static dev.fpe.reports.advice.Advice.COMPENSATED_SUM;
import static dev.fpe.reports.advice.Advice.CONJUGATE;
import static dev.fpe.reports.advice.Advice.DECIMAL_FROM_TEXT;
import static dev.fpe.reports.advice.Advice.EARLIER_STEP;
import static dev.fpe.reports.advice.Advice.EXPM1;
import static dev.fpe.reports.advice.Advice.FMA;
import static dev.fpe.reports.advice.Advice.HALF_ANGLE;
import static dev.fpe.reports.advice.Advice.HARMLESS;
import static dev.fpe.reports.advice.Advice.HYPOT;
import static dev.fpe.reports.advice.Advice.LEAVE_IT;
import static dev.fpe.reports.advice.Advice.LOG1P;
import static dev.fpe.reports.advice.Advice.LOST_OPERAND;
import static dev.fpe.reports.advice.Advice.REARRANGE;
import static dev.fpe.reports.advice.Advice.REDUCE_ARGUMENT;
import static dev.fpe.reports.advice.Advice.RESCALE;
import static dev.fpe.reports.advice.Advice.ROUND_IN_DECIMAL;
import static dev.fpe.reports.advice.Advice.ROUND_OFF_NOISE;
import static dev.fpe.reports.advice.Advice.SHIFT_ORIGIN;
import static dev.fpe.reports.advice.Advice.STAY_WHOLE;
import static dev.fpe.reports.advice.Advice.STRONGER_SUM;
import static dev.fpe.reports.advice.Advice.TOLERANCE;
import static dev.fpe.reports.advice.Advice.WHOLE_UNITS;
import static dev.fpe.reports.advice.Advice.WIDEN;

import dev.fpe.reports.review.ReviewedFinding;
import dev.fpe.results.Derivation;
import dev.fpe.results.Evidence;
import dev.fpe.results.Words;
import dev.fpe.terms.Cause;
import dev.fpe.terms.Kind;
import dev.fpe.terms.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Chooses the cures that fit a finding's cause, its operation and the shape of its line. */
public final class Adviser {
    private static final Pattern LOG_OF_ONE_PLUS =
            Pattern.compile("log\\((?:1(?:\\.0*)?[dfDF]?[-+]|[^;]*\\+1(?:\\.0*)?[dfDF]?\\))");
    private static final Pattern PRODUCTS = Pattern.compile("\\*[^;,]{1,200}[-+][^;,]{1,200}\\*");
    private static final Pattern SQUARES = Pattern.compile("\\b([\\w.]++)\\*\\1\\+([\\w.]++)\\*\\2");
    private static final Pattern OPERAND_OF_ONE = Pattern.compile("(?:^|\\s)-?1\\.0(?:\\s|$)");
    private static final int CODE_EXAMINED = 400;

    private Adviser() {}

    /** Never empty; the likeliest cure comes first. */
    public static List<Advice> on(ReviewedFinding reviewed) {
        Evidence evidence = reviewed.finding().evidence();
        Derivation derivation = reviewed.finding().derivation();
        if (derivation != null
                && derivation.isChieflyFromInputs()
                && reviewed.finding().kind() == Kind.ILL_CONDITIONED
                && reviewed.finding().cause() != Cause.DECLARED) {
            return List.of(Advice.ROUNDED_INPUTS);
        }
        String code = Words.clipped(reviewed.identity().compactCode(), CODE_EXAMINED);
        return switch (reviewed.finding().kind()) {
            case SUSPECT_COMPARISON -> List.of(evidence == null ? TOLERANCE : onComparison(evidence));
            case SUSPECT_CONVERSION -> List.of(evidence == null ? WHOLE_UNITS : onConversion(evidence));
            case NON_FINITE -> evidence == null ? List.of(CLAMP, RESCALE) : onNonFinite(evidence, code);
            case ILL_CONDITIONED ->
                evidence == null
                        ? List.of(REARRANGE)
                        : onLostDigits(evidence, reviewed.finding().level(), code);
        };
    }

    /** The cures that most often fit a kind of finding. */
    public static List<Advice> on(Kind kind) {
        return switch (kind) {
            case ILL_CONDITIONED -> List.of(REARRANGE, SHIFT_ORIGIN, FMA, LOG1P, EXPM1, COMPENSATED_SUM);
            case NON_FINITE -> List.of(CLAMP, HYPOT, RESCALE);
            case SUSPECT_COMPARISON -> List.of(TOLERANCE, COMPARE_AS_LONG);
            case SUSPECT_CONVERSION -> List.of(WHOLE_UNITS, ROUND_IN_DECIMAL, DECIMAL_FROM_TEXT, STAY_WHOLE);
        };
    }

    private static Advice onComparison(Evidence evidence) {
        return switch (evidence.cause()) {
            case MERGED -> COMPARE_AS_LONG;
            case OVERFLOW, UNDERFLOW -> RESCALE;
            case TIE, DROPPED, RESIDUAL -> HARMLESS;
            default -> TOLERANCE;
        };
    }

    private static Advice onConversion(Evidence evidence) {
        String operation = evidence.operation();
        boolean toDecimal = operation.startsWith("format")
                || operation.contains("BigDecimal")
                || operation.equals("setScale")
                || operation.equals("divide");
        return switch (evidence.cause()) {
            case NARROWING -> STAY_WHOLE;
            case BINARY -> DECIMAL_FROM_TEXT;
            case NOISE -> ROUND_OFF_NOISE;
            default -> toDecimal ? ROUND_IN_DECIMAL : WHOLE_UNITS;
        };
    }

    private static List<Advice> onNonFinite(Evidence evidence, String code) {
        if (evidence.cause() == Cause.OVERFLOW || evidence.cause() == Cause.UNDERFLOW) {
            return onRange(evidence, code);
        }
        return switch (evidence.operation()) {
            case "sqrt", "acos", "asin", "pow" -> List.of(CLAMP);
            default -> List.of(LOST_OPERAND);
        };
    }

    private static List<Advice> onLostDigits(Evidence evidence, Level level, String code) {
        boolean single = evidence.type().equals("float");
        return switch (evidence.cause()) {
            case CANCELLATION -> onCancellation(evidence, code);
            case ACCUMULATION -> single ? List.of(WIDEN, COMPENSATED_SUM) : List.of(COMPENSATED_SUM);
            case CONDITION -> List.of(onCondition(evidence.operation()));
            case NARROWING -> List.of(WIDEN, SHIFT_ORIGIN);
            case OVERFLOW, UNDERFLOW -> onRange(evidence, code);
            case COMPENSATION -> List.of(level == Level.ERROR ? STRONGER_SUM : LEAVE_IT);
            case PROPAGATION -> single ? List.of(WIDEN, EARLIER_STEP) : List.of(EARLIER_STEP);
            case DECLARED -> List.of(BETTER_INPUT);
            default -> single ? List.of(WIDEN) : List.of(COMPENSATED_SUM, SHIFT_ORIGIN);
        };
    }

    private static List<Advice> onCancellation(Evidence evidence, String code) {
        boolean fromOne = OPERAND_OF_ONE.matcher(evidence.expression()).find();
        List<Advice> cures = new ArrayList<>();
        if (LOG_OF_ONE_PLUS.matcher(code).find()) {
            cures.add(LOG1P);
        } else if (code.contains("exp(") || (fromOne && code.contains("pow("))) {
            cures.add(EXPM1);
        } else if (fromOne && code.contains("cos(")) {
            cures.add(HALF_ANGLE);
        } else if (code.contains("sqrt(")) {
            cures.add(CONJUGATE);
        } else if (PRODUCTS.matcher(code).find()) {
            cures.addAll(List.of(SHIFT_ORIGIN, FMA));
        } else if (code.contains("+=") || code.contains("-=")) {
            cures.addAll(List.of(SHIFT_ORIGIN, COMPENSATED_SUM));
        } else if (fromOne && code.isEmpty()) {
            cures.addAll(List.of(REARRANGE, EXPM1, HALF_ANGLE));
        } else {
            cures.addAll(code.isEmpty() ? List.of(REARRANGE, SHIFT_ORIGIN, FMA) : List.of(REARRANGE, SHIFT_ORIGIN));
        }
        if (evidence.type().equals("float")) {
            cures.add(WIDEN);
        }
        return cures;
    }

    private static Advice onCondition(String function) {
        return switch (function) {
            case "log", "log10" -> LOG1P;
            case "acos", "asin" -> ATAN2;
            case "sin", "cos", "tan" -> REDUCE_ARGUMENT;
            default -> BETTER_ARGUMENT;
        };
    }

    private static List<Advice> onRange(Evidence evidence, String code) {
        if (SQUARES.matcher(code).find() || code.contains("sqrt(")) {
            return List.of(HYPOT, RESCALE);
        }
        return code.isEmpty() && evidence.operation().equals("multiply") ? List.of(RESCALE, HYPOT) : List.of(RESCALE);
    }
}
