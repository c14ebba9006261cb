package dev.fpe.reports.patch;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.JavaToken;
import com.github.javaparser.Range;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import dev.fpe.results.Cure;
import dev.fpe.results.Derivation;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Finds a formula in its statement, and spells its cure as that statement would. */
final class Fitting {
    private static final Set<String> JDK_CLASSES = Set.of("Math", "Double", "Float");

    private final Derivation derivation;
    private final Expression formula;
    private final Expression cure;
    private final String math;

    /** Takes the name under which the source knows {@code java.lang.Math}. */
    Fitting(Derivation derivation, Cure cure, String math) throws Misfit {
        this.derivation = derivation;
        this.math = math;
        formula = Syntax.parsed(Syntax.parser().<Expression>parseExpression(derivation.formula()), "its formula");
        this.cure = Syntax.parsed(
                Syntax.parser().<Expression>parseExpression(cure.code().replaceAll("\\s", " ")), "its code");
        if (!isArithmetic(this.cure)) {
            throw new Misfit("its code is not arithmetic on the formula's names");
        }
    }

    Edit into(CompilationUnit source, int line) throws Misfit {
        Expression place = null;
        Match best = null;
        boolean tied = false;
        for (Expression candidate : source.findAll(Expression.class, each -> isOnLine(each, line))) {
            Match match = Match.of(formula, derivation.inputs().keySet(), candidate);
            if (match != null && (best == null || match.agreement() >= best.agreement())) {
                tied = best != null && match.agreement() == best.agreement();
                best = match;
                place = candidate;
            }
        }
        if (best == null || place == null || tied) {
            throw new Misfit(tied ? "the line has its formula twice" : "its formula is not one expression there");
        }
        requireSameEffects(best, place);
        String code = spelled(cure, best);
        boolean enclosed = Syntax.isOperand(place) && Syntax.isCompound(cure);
        Range range = Syntax.rangeOf(place);
        return new Edit(
                range.begin.line,
                range.begin.column,
                range.end.line,
                range.end.column + 1,
                place instanceof AssignExpr assignment
                        ? Syntax.textOf(assignment.getTarget()) + " = " + code
                        : enclosed ? "(" + code + ")" : code);
    }

    /** The compiler gives a long statement's steps the line of its start. */
    private static boolean isOnLine(Expression expression, int line) {
        Node outer = expression;
        while (outer instanceof Expression || outer instanceof VariableDeclarator) {
            outer = outer.getParentNode().orElseThrow();
        }
        boolean simple =
                outer instanceof ExpressionStmt || outer instanceof ReturnStmt || outer instanceof FieldDeclaration;
        return Syntax.covers(simple ? outer : expression, line);
    }

    private boolean isArithmetic(Expression part) {
        if (part.isNameExpr()) {
            return derivation.inputs().containsKey(Syntax.textOf(part));
        }
        if (part instanceof MethodCallExpr call) {
            return call.getScope().map(Syntax::textOf).orElse("").equals("Math")
                    && call.getArguments().stream().allMatch(this::isArithmetic);
        }
        if (part.isFieldAccessExpr()) {
            return JDK_CLASSES.contains(Syntax.textOf(part.asFieldAccessExpr().getScope()));
        }
        return !Double.isNaN(Syntax.numberOf(part))
                || ((Syntax.isCompound(part) || part.isEnclosedExpr())
                        && Syntax.targetOf(part).isEmpty()
                        && partsOf(part).stream().allMatch(this::isArithmetic));
    }

    /** Calls must stay in their order and number, unless they are getters or the formula had the same from them twice. */
    private void requireSameEffects(Match match, Expression place) throws Misfit {
        List<String> before = effectsIn(formula, match);
        if (!before.equals(effectsIn(cure, match))
                || (!before.isEmpty()
                        && (place.isAssignExpr()
                                || cure.findFirst(ConditionalExpr.class).isPresent()))) {
            throw new Misfit("it would repeat or reorder calls; put their results into variables first");
        }
        for (JavaToken token : place.getTokenRange().orElseThrow()) {
            if (token.getCategory().isComment()) {
                throw new Misfit("it would drop a comment");
            }
        }
    }

    private List<String> effectsIn(Expression code, Match match) {
        List<String> inFormula = namesIn(formula);
        return namesIn(code).stream()
                .filter(name -> Collections.frequency(inFormula, name) == 1
                        && match.spellings().containsKey(name))
                .filter(name -> requireNonNull(match.spellings().get(name))
                        .findFirst(Expression.class, Fitting::mayHaveEffect)
                        .isPresent())
                .toList();
    }

    private static boolean mayHaveEffect(Expression part) {
        return part instanceof MethodCallExpr call
                ? !(call.getArguments().isEmpty() && call.getNameAsString().matches("get(?!And)\\p{Lu}.*"))
                : part.isObjectCreationExpr() || Syntax.targetOf(part).isPresent();
    }

    private static List<String> namesIn(Expression code) {
        return code.findAll(NameExpr.class).stream()
                .sorted(Node.NODE_BY_BEGIN_POSITION)
                .map(NameExpr::getNameAsString)
                .toList();
    }

    private String spelled(Expression part, Match match) {
        String text = Syntax.textOf(part);
        Expression spelling = match.spellings().get(Syntax.textOf(Syntax.unwrapped(part)));
        if (spelling != null) {
            return Syntax.isCompound(spelling) && Syntax.isOperand(part)
                    ? "(" + Syntax.textOf(spelling) + ")"
                    : Syntax.textOf(spelling);
        }
        StringBuilder spelled = new StringBuilder(text.equals("Math") ? math : text);
        int start = Syntax.rangeOf(part).begin.column;
        List<Expression> inner = partsOf(part);
        for (int i = inner.size() - 1; i >= 0; i--) {
            Range range = Syntax.rangeOf(inner.get(i));
            spelled.replace(range.begin.column - start, range.end.column - start + 1, spelled(inner.get(i), match));
        }
        return spelled.toString();
    }

    private static List<Expression> partsOf(Expression whole) {
        return whole.getChildNodes().stream()
                .filter(Expression.class::isInstance)
                .map(Expression.class::cast)
                .sorted(Node.NODE_BY_BEGIN_POSITION)
                .toList();
    }
}
