package dev.fpe.reports.patch;

import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays a finding's formula over an expression of the source, and so learns how the source spells each of its names. */
final class Match {
    /** A smaller whole number in a cure may be the identity's own, so it never takes the name of a constant. */
    private static final int LEAST_NAMED = 13;

    private final Set<String> names;
    private final Map<String, Expression> spellings = new LinkedHashMap<>();
    private boolean inLocal;

    private Match(Set<String> names) {
        this.names = names;
    }

    /** Null unless the two have one shape. */
    static @Nullable Match of(Expression formula, Set<String> names, Expression source) {
        Match match = new Match(names);
        boolean whole = !source.isEnclosedExpr() && !source.isNameExpr() && formula.isCastExpr() == source.isCastExpr();
        return whole && match.fits(formula, source) ? match : null;
    }

    /** By the formula's text: its names, and the parts that the source has in a constant or a local variable. */
    Map<String, Expression> spellings() {
        return spellings;
    }

    /** How many names are spelled as the class file says, which tells like expressions on one line apart. */
    long agreement() {
        return spellings.entrySet().stream()
                .filter(spelling -> lettersOf(spelling.getKey()).equals(lettersOf(Syntax.textOf(spelling.getValue()))))
                .count();
    }

    private boolean fits(Expression wrappedFormula, Expression wrappedSource) {
        Expression formula = Syntax.without(wrappedFormula, "double", "float");
        Expression source = Syntax.without(wrappedSource, "double", "float");
        if (formula.isNameExpr()) {
            return names.contains(Syntax.textOf(formula))
                    && binds(formula, Syntax.without(wrappedFormula.isCastExpr() ? source : wrappedSource, "double"));
        }
        if (formula.isFieldAccessExpr() || !Double.isNaN(Syntax.numberOf(formula))) {
            return fitsConstant(formula, source);
        }
        if (source.isNameExpr()) {
            return fitsLocal(formula, source);
        }
        List<Expression> ours = operandsOf(formula);
        List<Expression> theirs = operandsOf(source);
        return !ours.isEmpty()
                && headOf(formula).equals(headOf(source))
                && ours.size() == theirs.size()
                && IntStream.range(0, ours.size()).allMatch(i -> fits(ours.get(i), theirs.get(i)));
    }

    private boolean binds(Expression name, Expression source) {
        Expression known = spellings.computeIfAbsent(Syntax.textOf(name), text -> source);
        return Syntax.textOf(known).equals(Syntax.textOf(source)) && (!inLocal || Locals.isUnchanging(source));
    }

    /** The compiler has folded whatever stands in the source into one number. */
    private boolean fitsConstant(Expression formula, Expression source) {
        double number = Syntax.numberOf(formula);
        double literal = Syntax.numberOf(source);
        if (!Double.isNaN(literal)) {
            return (float) number == (float) literal;
        }
        if (number != Math.rint(number) || Math.abs(number) >= LEAST_NAMED) {
            spellings.putIfAbsent(Syntax.textOf(formula), source);
        }
        return source.findFirst(MethodCallExpr.class).isEmpty();
    }

    private boolean fitsLocal(Expression formula, Expression local) {
        boolean wasInLocal = inLocal;
        inLocal = true;
        boolean fits = Locals.isUnchanging(local)
                && Locals.initializerOf(local)
                        .filter(value -> fits(formula, value))
                        .isPresent();
        inLocal = wasInLocal;
        spellings.putIfAbsent(Syntax.textOf(formula), local);
        return fits;
    }

    private static String headOf(Expression step) {
        if (step instanceof AssignExpr assignment) {
            return assignment
                    .getOperator()
                    .toBinaryOperator()
                    .map(BinaryExpr.Operator::asString)
                    .orElse("=");
        }
        return step instanceof BinaryExpr binary
                ? binary.getOperator().asString()
                : step instanceof UnaryExpr unary
                        ? unary.getOperator().name()
                        : step.toMethodCallExpr()
                                .map(MethodCallExpr::getNameAsString)
                                .orElse("");
    }

    private static List<Expression> operandsOf(Expression step) {
        if (step instanceof BinaryExpr binary) {
            return List.of(binary.getLeft(), binary.getRight());
        }
        if (step instanceof AssignExpr assignment) {
            return List.of(assignment.getTarget(), assignment.getValue());
        }
        return step instanceof UnaryExpr unary
                ? List.of(unary.getExpression())
                : step instanceof MethodCallExpr call ? call.getArguments() : List.of();
    }

    private static String lettersOf(String code) {
        return code.replaceAll("\\bthis\\.|\\bget(?=\\p{Lu})|[^\\p{L}\\d]", "").toLowerCase(Locale.ROOT);
    }
}
