package dev.fpe.agent.rewrite.spelling;

import dev.fpe.agent.rewrite.models.DynamicOperations;
import dev.fpe.agent.rewrite.models.Model;
import dev.fpe.agent.rewrite.models.ModelFinder;
import dev.fpe.internal.tracing.Use;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Interpreter;

/** Runs one method on the spellings of its values. */
public final class Spellings extends Interpreter<Spelled> implements Opcodes {
    private final BasicInterpreter types = new BasicInterpreter();
    private final MethodNode method;
    private final ModelFinder models;
    private final Map<AbstractInsnNode, List<Use>> operands = new HashMap<>();
    private final Set<AbstractInsnNode> computedWith = new HashSet<>();
    private final Set<AbstractInsnNode> stored = new HashSet<>();

    private Spellings(MethodNode method, ModelFinder models) {
        super(ASM9);
        this.method = method;
        this.models = models;
    }

    /** Takes a method that is not rewritten yet. */
    public static Spellings in(String owner, MethodNode method, ModelFinder models) throws AnalyzerException {
        Spellings spellings = new Spellings(method, models);
        new Analyzer<>(spellings).analyze(owner, method);
        return spellings;
    }

    /** The numbers that an instruction takes, in their order. */
    public List<Use> operandsOf(AbstractInsnNode instruction) {
        return operands.getOrDefault(instruction, List.of());
    }

    /** Whether its result is stored, returned, passed on or decided on. */
    public boolean endsFormula(AbstractInsnNode instruction) {
        return stored.contains(instruction) || !computedWith.contains(instruction);
    }

    @Override
    public @Nullable Spelled newValue(@Nullable Type type) {
        BasicValue basic = types.newValue(type);
        return basic == null ? null : Spelled.unnamed(basic);
    }

    @Override
    public Spelled newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        Spelled value = Spelled.unnamed(types.newOperation(instruction));
        if (instruction instanceof FieldInsnNode field) {
            return Spelled.named(value.basic(), field.name);
        }
        int opcode = instruction.getOpcode();
        String text = instruction instanceof IntInsnNode push
                ? String.valueOf(push.operand)
                : opcode >= ICONST_0 && opcode <= ICONST_5 ? String.valueOf(opcode - ICONST_0) : value.name();
        return value.isNumber() ? new Spelled(value.basic(), Use.Form.LITERAL, text, value.type(), null) : value;
    }

    @Override
    public Spelled copyOperation(AbstractInsnNode instruction, Spelled value) {
        if (!(instruction instanceof VarInsnNode variable)) {
            return value;
        }
        if (instruction.getOpcode() < ISTORE) {
            return Spelled.named(value.basic(), nameOf(variable));
        }
        store(value);
        return Spelled.unnamed(value.basic());
    }

    @Override
    public @Nullable Spelled unaryOperation(AbstractInsnNode instruction, Spelled value) throws AnalyzerException {
        BasicValue basic = types.unaryOperation(instruction, value.basic());
        note(instruction, List.of(value));
        if (basic == null) {
            return store(value);
        }
        return switch (instruction.getOpcode()) {
            case I2L, I2F, I2D, L2F, L2D, F2D, CHECKCAST -> value.as(basic);
            case FNEG, DNEG, D2F ->
                value.form() == Use.Form.LITERAL && instruction.getOpcode() != D2F
                        ? value
                        : compute(
                                basic,
                                instruction.getOpcode() == D2F ? value.name() : "minus_" + value.name(),
                                instruction,
                                List.of(value));
            case GETFIELD -> value.part(basic, ((FieldInsnNode) instruction).name);
            case ARRAYLENGTH -> value.part(basic, "length");
            default -> Spelled.unnamed(basic);
        };
    }

    @Override
    public @Nullable Spelled binaryOperation(AbstractInsnNode instruction, Spelled a, Spelled b)
            throws AnalyzerException {
        BasicValue basic = types.binaryOperation(instruction, a.basic(), b.basic());
        note(instruction, List.of(a, b));
        int opcode = instruction.getOpcode();
        if (basic == null) {
            return store(b);
        }
        if (opcode >= IALOAD && opcode <= SALOAD) {
            return a.part(basic, b.name());
        }
        return opcode <= DREM && Spelled.unnamed(basic).isFloatingPoint()
                ? compute(basic, "x", instruction, List.of(a, b))
                : Spelled.unnamed(basic);
    }

    @Override
    public @Nullable Spelled ternaryOperation(
            AbstractInsnNode instruction, Spelled array, Spelled index, Spelled value) {
        return store(value);
    }

    @Override
    public @Nullable Spelled naryOperation(AbstractInsnNode instruction, List<? extends Spelled> values)
            throws AnalyzerException {
        BasicValue basic = types.naryOperation(instruction, List.of());
        note(instruction, values);
        if (basic == null || !(instruction instanceof MethodInsnNode call)) {
            return basic == null ? null : Spelled.unnamed(basic);
        }
        Model model = models.find(call.owner, call.name, call.desc);
        if (model != null
                && model.role() != Model.Role.CONVERTS
                && Spelled.unnamed(basic).isFloatingPoint()
                && values.stream().anyMatch(Spelled::isFloatingPoint)) {
            return compute(basic, call.name, instruction, values);
        }
        if (values.size() == 1 && model != null && (call.name.endsWith("Value") || call.name.contains("box"))) {
            return values.get(0).as(basic);
        }
        String name = call.name.matches("get\\p{Lu}.*")
                ? Character.toLowerCase(call.name.charAt(3)) + call.name.substring(4)
                : call.name;
        return instruction.getOpcode() == INVOKESTATIC
                ? Spelled.named(basic, name)
                : values.get(0).part(basic, name);
    }

    @Override
    public void returnOperation(AbstractInsnNode instruction, Spelled value, Spelled expected) {}

    @Override
    public Spelled merge(Spelled a, Spelled b) {
        if (a.equals(b)) {
            return a;
        }
        return Spelled.unnamed(a.basic().equals(b.basic()) ? a.basic() : BasicValue.UNINITIALIZED_VALUE);
    }

    private void note(AbstractInsnNode instruction, List<? extends Spelled> values) {
        if (values.stream().anyMatch(Spelled::isFloatingPoint) && DynamicOperations.of(instruction) == null) {
            operands.put(
                    instruction,
                    values.stream().filter(Spelled::isNumber).map(Spelled::use).toList());
        }
    }

    private Spelled compute(
            BasicValue basic, String name, AbstractInsnNode instruction, List<? extends Spelled> values) {
        values.stream().map(Spelled::maker).filter(Objects::nonNull).forEach(computedWith::add);
        return Spelled.computed(basic, name, instruction);
    }

    private @Nullable Spelled store(Spelled value) {
        if (value.maker() != null) {
            stored.add(value.maker());
        }
        return null;
    }

    private String nameOf(VarInsnNode load) {
        if (load.var == 0 && (method.access & ACC_STATIC) == 0) {
            return "";
        }
        int at = method.instructions.indexOf(load);
        for (LocalVariableNode variable :
                method.localVariables == null ? List.<LocalVariableNode>of() : method.localVariables) {
            if (variable.index == load.var
                    && method.instructions.indexOf(variable.start) <= at
                    && at < method.instructions.indexOf(variable.end)) {
                return variable.name;
            }
        }
        return "v" + load.var;
    }
}
