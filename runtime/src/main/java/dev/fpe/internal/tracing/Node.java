package dev.fpe.internal.tracing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A value with the steps that led to it, copied out of the {@link TraceTable}.
 *
 * @param use how the step above it spells it
 * @param size how many nodes this tree has
 */
public record Node(Trace trace, Use use, List<Node> operands, int size) {
    /** How many variables and calls deep a formula reaches at most. */
    private static final int MOST_HOPS = 6;

    private static final int MOST_NODES = 80;

    /** A statement is shown whole, up to this. */
    private static final int MOST_IN_STATEMENT = 400;

    private static final int DEEPEST = 100;

    static Node of(Trace result) {
        Node tree = grow(result, Use.UNSEEN, 0, new ArrayList<>(), MOST_IN_STATEMENT);
        for (int hops = 1; hops <= MOST_HOPS; hops++) {
            Node deeper = grow(result, Use.UNSEEN, hops, new ArrayList<>(), MOST_NODES + 1);
            if (deeper.size > MOST_NODES || deeper.size <= tree.size) {
                break;
            }
            tree = deeper;
        }
        return tree;
    }

    /** Whether both are the same step of the program. */
    public boolean isStepOf(Node other) {
        return !operands.isEmpty()
                && !other.operands.isEmpty()
                && trace.site() == other.trace.site()
                && Objects.equals(trace.computation(), other.trace.computation());
    }

    /** A step that is already on the way here is from an earlier round of a loop, and ends the formula. */
    private static Node grow(Trace trace, Use use, int hops, List<Integer> way, int room) {
        if (trace.computation() == null
                || hops < 0
                || room <= 1
                || way.size() == DEEPEST
                || way.contains(trace.site())) {
            return new Node(trace, use, List.of(), 1);
        }
        way.add(trace.site());
        List<Node> operands = new ArrayList<>();
        int size = 1;
        for (int i = 0; i < trace.operandCount(); i++) {
            Use operand = Instruction.at(trace.site()).operand(i);
            operands.add(grow(
                    trace.operand(i),
                    operand,
                    operand.form() == Use.Form.EXPRESSION ? hops : hops - 1,
                    way,
                    room - size));
            size += operands.get(i).size;
        }
        way.remove(way.size() - 1);
        return new Node(trace, use, operands, size);
    }
}
