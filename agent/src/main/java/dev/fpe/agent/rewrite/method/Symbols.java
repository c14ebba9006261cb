package dev.fpe.agent.rewrite.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Value;

/** Names each value by how it was made, so that the same formula of the same values is the same object. */
final class Symbols {
    private final Map<List<Object>, Symbol> known = new HashMap<>();
    private final Set<Symbol> trusted = new HashSet<>();
    private @Nullable Symbol kept;
    private @Nullable Symbol replaced;

    /** From now on the first stands for both, unless the second is a constant. */
    void equate(Symbol a, Symbol b) {
        kept = b.isZero ? b : a;
        replaced = b.isZero ? a : b;
    }

    /** The calls seen so far made the operands, so a repeat of one is taken for a getter. */
    void trustCalls() {
        trusted.addAll(known.values());
    }

    boolean isTrusted(Symbol call) {
        return trusted.contains(call);
    }

    @SuppressWarnings("ReferenceEquality")
    Symbol canonical(Symbol symbol) {
        return symbol == replaced && kept != null ? kept : symbol;
    }

    /** Whether it is the outcome of comparing or testing one of the equated values. */
    boolean isAboutTheTie(Symbol outcome) {
        return outcome.operands.contains(kept);
    }

    Symbol fresh(int size) {
        return new Symbol(size, List.of(), false);
    }

    /** The value that an instruction gives, which takes so many slots. */
    Symbol of(AbstractInsnNode instruction, int size, List<? extends Symbol> operands) {
        int opcode = instruction.getOpcode();
        Symbol asWritten = known.get(keyOf(instruction, operands));
        if (asWritten != null) {
            return asWritten;
        }
        List<Symbol> equated = new ArrayList<>();
        for (Symbol operand : operands) {
            equated.add(canonical(operand));
        }
        if ((opcode == Opcodes.DNEG || opcode == Opcodes.FNEG) && equated.get(0).isZero) {
            return equated.get(0);
        }
        Symbol symbol = known.get(keyOf(instruction, equated));
        if (symbol == null) {
            symbol = new Symbol(size, equated, FactInterpreter.literalOf(instruction) == 0);
            known.put(keyOf(instruction, equated), symbol);
        }
        return symbol;
    }

    private static List<Object> keyOf(AbstractInsnNode instruction, List<? extends Symbol> operands) {
        Object detail = "";
        if (instruction instanceof FieldInsnNode field) {
            detail = field.name + field.desc;
        } else if (instruction instanceof MethodInsnNode call) {
            detail = call.owner + call.name + call.desc;
        } else if (instruction instanceof LdcInsnNode constant) {
            detail = constant.cst;
        } else if (instruction instanceof IntInsnNode push) {
            detail = push.operand;
        } else if (instruction instanceof IincInsnNode increment) {
            detail = increment.incr;
        } else if (instruction instanceof TypeInsnNode type) {
            detail = type.desc;
        } else if (instruction.getType() != AbstractInsnNode.INSN) {
            detail = instruction;
        }
        return List.of(instruction.getOpcode(), detail, List.copyOf(operands));
    }

    static final class Symbol implements Value {
        private final int size;

        private final List<Symbol> operands;
        private final boolean isZero;

        private Symbol(int size, List<Symbol> operands, boolean isZero) {
            this.size = size;

            this.operands = operands;
            this.isZero = isZero;
        }

        @Override
        public int getSize() {
            return size;
        }
    }
}
