package dev.fpe.agent.rewrite.compensation;

import dev.fpe.agent.rewrite.compensation.Expression.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * Reads the formulas of a method. Where paths meet the first one wins, so each instruction is read once, and a loop as
 * its first turn. That is enough to know an idiom by its shape.
 */
final class Expressions extends Interpreter<Expression> implements Opcodes {
    /** How many operations may lie between reading a loop's compensation and storing the next. */
    private static final int CARRY_DEPTH = 4;

    private static final BasicValue ANY = BasicValue.UNINITIALIZED_VALUE;

    private final BasicInterpreter types = new BasicInterpreter();
    private final List<Expression> all = new ArrayList<>();

    /** Formulas by their operands, and the fields and elements by what was last seen in them. */
    private final Map<List<Object>, Expression> known = new HashMap<>();

    private final Map<Integer, Expression> lastRead = new HashMap<>();

    private Expressions() {
        super(ASM9);
    }

    /** All values of the method, each after its operands. */
    static List<Expression> of(String owner, MethodNode method) throws AnalyzerException {
        Expressions reader = new Expressions();
        new Analyzer<>(reader).analyze(owner, method);
        return reader.all;
    }

    @Override
    public @Nullable Expression newValue(@Nullable Type type) {
        int size = type == null ? 1 : type.getSize();
        return size == 0 ? null : create(Form.OTHER, List.of(), size);
    }

    @Override
    public Expression newParameterValue(boolean isInstanceMethod, int local, Type type) {
        return create(Form.PARAMETER, List.of(), type.getSize());
    }

    @Override
    public @Nullable Expression newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        BasicValue type = types.newOperation(instruction);
        if (instruction instanceof FieldInsnNode field) {
            return find(List.of(field.name), Form.STATIC_FIELD, List.of(), type);
        }
        Number number = constantOf(instruction);
        if (number == null) {
            return opaque(type);
        }
        Expression constant = find(List.of(number), Form.CONSTANT, List.of(), type);
        constant.constant = number.doubleValue();
        return constant;
    }

    @Override
    public Expression copyOperation(AbstractInsnNode instruction, Expression value) {
        if (instruction instanceof VarInsnNode variable && variable.getOpcode() < ISTORE) {
            lastRead.put(variable.var, value);
        } else if (instruction instanceof VarInsnNode variable && value.isSum()) {
            // Kahan's compensation is used in the next turn of the loop, which is not read.
            value.kept |= value.ancestry(CARRY_DEPTH).contains(lastRead.get(variable.var));
        }
        return value;
    }

    @Override
    public @Nullable Expression unaryOperation(AbstractInsnNode instruction, Expression a) throws AnalyzerException {
        BasicValue type = types.unaryOperation(instruction, ANY);
        return switch (instruction.getOpcode()) {
            case FNEG, DNEG -> formula(instruction, Form.NEGATE, type, List.of(a));
            case GETFIELD -> find(List.of(((FieldInsnNode) instruction).name, a), Form.OTHER, List.of(), type);
            case PUTSTATIC -> store(List.of(((FieldInsnNode) instruction).name), a);
            case CHECKCAST -> a;
            default -> opaque(type);
        };
    }

    @Override
    public @Nullable Expression binaryOperation(AbstractInsnNode instruction, Expression a, Expression b)
            throws AnalyzerException {
        BasicValue type = types.binaryOperation(instruction, ANY, ANY);
        boolean bits = a.form == Form.BITS || b.form == Form.BITS;
        return switch (instruction.getOpcode()) {
            case FADD, DADD -> formula(instruction, Form.ADD, type, List.of(a, b));
            case FSUB, DSUB -> formula(instruction, Form.SUBTRACT, type, List.of(a, b));
            case FMUL, DMUL -> formula(instruction, Form.MULTIPLY, type, List.of(a, b));
            case FCMPL, FCMPG, DCMPL, DCMPG -> formula(instruction, Form.COMPARE, type, List.of(a, b));
            case FALOAD, DALOAD, AALOAD -> find(List.of(a, b), Form.OTHER, List.of(), type);
            case IADD, ISUB -> formula(instruction, Form.OTHER, type, List.of(a, b));
            case IAND, LAND, ISHL, LSHL, ISHR, LSHR, IUSHR, LUSHR ->
                bits ? formula(instruction, Form.BITS, type, List.of(a, b)) : opaque(type);
            case PUTFIELD -> store(List.of(((FieldInsnNode) instruction).name, a), b);
            default -> opaque(type);
        };
    }

    @Override
    public @Nullable Expression ternaryOperation(
            AbstractInsnNode instruction, Expression array, Expression index, Expression value) {
        return store(List.of(array, index), value);
    }

    @Override
    public @Nullable Expression naryOperation(AbstractInsnNode instruction, List<? extends Expression> values)
            throws AnalyzerException {
        BasicValue type = types.naryOperation(instruction, List.of());
        String name = instruction instanceof MethodInsnNode call ? call.name : "";
        Form form = values.size() == 3 && name.equals("fma") ? Form.FUSED : Form.OTHER;
        form = values.size() == 1 ? formOf(name) : form;
        if (form != Form.OTHER && type != null) {
            return formula(instruction, form, type, List.copyOf(values));
        }
        for (Expression value : values) {
            value.kept |= name.equals("<init>");
        }
        if (type != null && instruction instanceof MethodInsnNode call && Recoveries.mayGiveRoundingError(call.desc)) {
            return create(Form.CALL, List.copyOf(values), type.getSize());
        }
        return opaque(type);
    }

    @Override
    public void returnOperation(AbstractInsnNode instruction, Expression value, Expression expected) {
        value.kept = true;
        value.returned = true;
    }

    @Override
    public Expression merge(Expression first, Expression later) {
        return first;
    }

    private Expression formula(AbstractInsnNode instruction, Form form, BasicValue type, List<Expression> operands) {
        Expression result = find(List.of(instruction.getOpcode(), form, operands), form, operands, type);
        result.makers.add(instruction);
        for (Expression operand : operands) {
            operand.kept |= result.isArithmetic() || form == Form.NEGATE;
        }
        return result;
    }

    private @Nullable Expression store(List<Object> place, Expression value) {
        value.kept = true;
        known.put(place, value);
        return null;
    }

    private Expression find(List<Object> key, Form form, List<Expression> operands, BasicValue type) {
        Expression found = known.get(key);
        if (found == null || found.getSize() != type.getSize()) {
            found = create(form, operands, type.getSize());
            known.put(key, found);
        }
        return found;
    }

    private @Nullable Expression opaque(@Nullable BasicValue type) {
        return type == null ? null : create(Form.OTHER, List.of(), type.getSize());
    }

    private Expression create(Form form, List<Expression> operands, int size) {
        Expression created = new Expression(all.size(), form, operands, size);
        all.add(created);
        return created;
    }

    private static Form formOf(String method) {
        return switch (method) {
            case "abs" -> Form.ABS;
            case "doubleToRawLongBits", "doubleToLongBits", "floatToRawIntBits", "floatToIntBits" -> Form.BITS;
            case "longBitsToDouble", "intBitsToFloat" -> Form.FROM_BITS;
            default -> Form.OTHER;
        };
    }

    private static @Nullable Number constantOf(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof LdcInsnNode load) {
            return load.cst instanceof Number number ? number : null;
        } else if (instruction instanceof IntInsnNode push) {
            return push.operand;
        } else if (opcode >= ICONST_M1 && opcode <= ICONST_5) {
            return opcode - ICONST_0;
        } else if (opcode >= FCONST_0 && opcode <= FCONST_2) {
            return (float) (opcode - FCONST_0);
        }
        return opcode == DCONST_0 || opcode == DCONST_1 ? Double.valueOf(opcode - DCONST_0) : null;
    }
}
