package dev.fpe.agent.rewrite.compensation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.analysis.Value;

/** A value of one method, by how it was made. The same formula of the same values is the same object. */
final class Expression implements Value {
    /** Every operand has a lower number. */
    final int number;

    final Form form;
    final List<Expression> operands;

    /** The instructions that compute it. */
    final List<AbstractInsnNode> makers = new ArrayList<>(1);

    /** The value of a {@link Form#CONSTANT}. */
    double constant;

    /** Whether the method computes with it, stores it or returns it, and does not just show it. */
    boolean kept;

    boolean returned;

    private final int size;

    Expression(int number, Form form, List<Expression> operands, int size) {
        this.number = number;
        this.form = form;
        this.operands = operands;
        this.size = size;
    }

    @Override
    public int getSize() {
        return size;
    }

    boolean isSum() {
        return form == Form.ADD || form == Form.SUBTRACT;
    }

    boolean isArithmetic() {
        return isSum() || form == Form.MULTIPLY || form == Form.FUSED;
    }

    Expression unsigned() {
        return form == Form.NEGATE || form == Form.ABS ? operands.get(0).unsigned() : this;
    }

    /** This value and what it was computed from, so many operations back. */
    Set<Expression> ancestry(int depth) {
        Set<Expression> all = new HashSet<>();
        List<Expression> generation = List.of(this);
        for (int step = 0; step <= depth; step++) {
            List<Expression> parents = new ArrayList<>();
            for (Expression each : generation) {
                if (all.add(each) && each.form != Form.OTHER && each.form != Form.CALL) {
                    parents.addAll(each.operands);
                }
            }
            generation = parents;
        }
        return all;
    }

    enum Form {
        ADD,
        SUBTRACT,
        MULTIPLY,
        FUSED,
        NEGATE,
        ABS,
        COMPARE,
        CONSTANT,
        STATIC_FIELD,
        /** The bits of a number, perhaps shifted or masked. */
        BITS,
        /** A number made from {@link #BITS}. */
        FROM_BITS,
        PARAMETER,
        /** A call that takes three numbers and gives one. */
        CALL,
        OTHER
    }
}
