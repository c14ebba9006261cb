package dev.fpe.agent.audit;

import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Sends one method's arithmetic to the {@link Tape}, and gives the JDK plain values. */
final class Taping implements Opcodes {
    private static final List<String> ARITHMETIC = List.of("add", "subtract", "multiply", "divide", "remainder");
    private static final Set<String> CONVERSIONS = Set.of("floor", "ceil", "rint", "round", "signum");
    private static final Set<String> NEUTRAL = Set.of("isNaN", "isInfinite", "isFinite");
    private static final Set<String> MOVERS = Set.of("fill", "copyOf", "copyOfRange", "asList");
    private static final Set<String> NUMBERS = Set.of("java/lang/Double", "java/lang/Number");

    private final MethodNode method;
    private final int auditedLine;
    private boolean onLine;
    private InstructionAdapter code;

    Taping(MethodNode method, int auditedLine) {
        this.method = method;
        this.auditedLine = auditedLine;
    }

    static boolean isMath(String owner) {
        return owner.matches("java/lang/(Strict)?Math|.*/util/FastMath(Calc|LiteralArrays|\\$.*)?");
    }

    void rewrite() {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            onLine = instruction instanceof LineNumberNode number ? number.line == auditedLine : onLine;
            MethodNode replacement = new MethodNode();
            code = new InstructionAdapter(replacement);
            replace(instruction);
            if (replacement.instructions.size() > 0) {
                method.instructions.insert(instruction, replacement.instructions);
                method.instructions.remove(instruction);
            }
        }
    }

    private void replace(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        switch (opcode) {
            case DADD, DSUB, DMUL, DDIV, DREM ->
                operation("arithmetic", "DD", "D", ARITHMETIC.get((opcode - DADD) / 4));
            case DNEG -> tape("negate", "(D)D");
            case L2D -> tape("fromLong", "(J)D");
            case FCMPL, FCMPG, DCMPL, DCMPG -> {
                code.iconst(opcode == FCMPL || opcode == DCMPL ? -1 : 1);
                code.iconst(askedBy(instruction.getNext().getOpcode()));
                tape("compare", opcode >= DCMPL ? "(DDII)I" : "(FFII)I");
            }
            case D2I, D2L -> {
                release("convert", "cast");
                code.visitInsn(opcode);
            }
            case D2F -> operation("narrow", "D", "F", "narrow");
            case F2D -> tape("widen", "(F)D");
            case FADD, FSUB, FMUL, FDIV, FREM ->
                operation("arithmetic", "FF", "F", ARITHMETIC.get((opcode - FADD) / 4));
            case FNEG -> tape("negate", "(F)F");
            case F2I, F2L -> {
                tape("widen", "(F)D");
                release("convert", "cast");
                code.visitInsn(opcode == F2I ? D2I : D2L);
            }
            case LDC -> {
                // Tables of thousands of literals would outgrow their method.
                if (((LdcInsnNode) instruction).cst instanceof Double value && method.instructions.size() < 30_000) {
                    code.dconst(value);
                    tape("literal", "(D)D");
                } else if (((LdcInsnNode) instruction).cst instanceof Float value) {
                    code.fconst(value);
                    tape("literal", "(F)F");
                }
            }
            default -> {
                if (instruction instanceof MethodInsnNode call
                        && (call.owner.startsWith("java/") || isMath(call.owner))) {
                    replaceCall(call);
                }
            }
        }
    }

    private void replaceCall(MethodInsnNode call) {
        String signature = call.name + call.desc;
        if (NUMBERS.contains(call.owner) && signature.equals("doubleValue()D")) {
            tape("unbox", "(Ljava/lang/Number;)D");
        } else if (signature.equals("valueOf(D)Ljava/lang/Double;")) {
            tape("box", call.desc);
        } else if (signature.startsWith("sort([D")) {
            tape("sort", call.desc);
        } else if (call.name.equals("parseDouble")) {
            tape("parse", call.desc);
        } else if (call.owner.equals("java/util/Arrays")
                ? !MOVERS.contains(call.name)
                : call.desc.matches(".*[DF].*")) {
            callWithPlainValues(call);
        }
    }

    private void callWithPlainValues(MethodInsnNode call) {
        Type[] types = Type.getArgumentTypes(call.desc);
        for (int i = types.length - 1; i >= 0; i--) {
            code.store(slot(i), types[i]);
        }
        boolean math = isMath(call.owner);
        for (int i = 0; i < types.length; i++) {
            code.load(slot(i), types[i]);
            if (types[i].getSort() == Type.ARRAY && !call.name.equals("sort")) {
                code.iconst(call.name.startsWith("deep") || call.name.equals("toString") ? 1 : 0);
                tape("plainCopy", "(Ljava/lang/Object;Z)Ljava/lang/Object;");
                code.checkcast(types[i]);
            } else if (types[i].getSort() == Type.DOUBLE) {
                releaseTo(call.name, math);
            } else if (types[i].getSort() == Type.FLOAT) {
                tape("widen", "(F)D");
                releaseTo(call.name, math);
                code.visitInsn(D2F);
            }
        }
        call.accept(code);
        if (math && Reals.FUNCTIONS.contains(call.name) && call.desc.endsWith("D")) {
            for (int i = 0; i < types.length; i++) {
                code.load(slot(i), types[i]);
                code.cast(types[i], Type.DOUBLE_TYPE);
            }
            operation("function", "D".repeat(types.length + 1), "D", call.name);
        }
    }

    private void releaseTo(String callee, boolean math) {
        if (math && CONVERSIONS.contains(callee)) {
            release("convert", callee);
        } else if (math || NEUTRAL.contains(callee)) {
            tape("plain", "(D)D");
        } else {
            release("leave", "goes to " + callee);
        }
    }

    private void release(String hook, String how) {
        code.aconst(how);
        tape(hook, "(DLjava/lang/String;)D");
    }

    private void operation(String hook, String operands, String result, String name) {
        code.aconst(name);
        code.iconst(onLine ? 1 : 0);
        tape(hook, "(" + operands + "Ljava/lang/String;Z)" + result);
    }

    private void tape(String name, String descriptor) {
        code.invokestatic(Type.getInternalName(Tape.class), name, descriptor, false);
    }

    private int slot(int argument) {
        return method.maxLocals + 2 * argument;
    }

    private static int askedBy(int branch) {
        return switch (branch) {
            case IFEQ, IFNE -> 0;
            case IFLT, IFGE -> -1;
            case IFGT, IFLE -> 1;
            default -> 2;
        };
    }
}
