package dev.fpe.reports.patch;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Follows local variables that hold one value for all their life. A formula can then be moved past them. */
final class Locals {
    private Locals() {}

    /** Whether it is a parameter or a local variable that its method declares once and never assigns to. */
    static boolean isUnchanging(Expression expression) {
        String name = Syntax.textOf(expression);
        Node method = methodOf(expression);
        long declarations = Stream.concat(
                        declarationsOf(expression).stream().map(VariableDeclarator::getNameAsString),
                        method.findAll(Parameter.class).stream().map(Parameter::getNameAsString))
                .filter(name::equals)
                .count();
        return declarations == 1
                && method.findAll(Expression.class).stream()
                        .flatMap(each -> Syntax.targetOf(each).stream())
                        .map(Syntax::textOf)
                        .noneMatch(name::equals);
    }

    static Optional<Expression> initializerOf(Expression name) {
        return declarationsOf(name).stream().findFirst().flatMap(VariableDeclarator::getInitializer);
    }

    /** Those that are in scope there. */
    private static List<VariableDeclarator> declarationsOf(Expression name) {
        return methodOf(name)
                .findAll(
                        VariableDeclarator.class,
                        declared -> declared.getNameAsString().equals(Syntax.textOf(name))
                                && Syntax.rangeOf(declared).end.isBefore(Syntax.rangeOf(name).begin)
                                && declared.getParentNode()
                                        .flatMap(Node::getParentNode)
                                        .flatMap(Node::getParentNode)
                                        .filter(block -> block.isAncestorOf(name))
                                        .isPresent());
    }

    private static Node methodOf(Node node) {
        return node instanceof BodyDeclaration
                ? node
                : node.getParentNode().map(Locals::methodOf).orElse(node);
    }
}
