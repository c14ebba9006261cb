package dev.fpe.agent.safety.generated;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.FLOAT_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * A random class for the harness, of any version and without debug information. It does what no Java compiler does:
 * every shuffle on every type, values that stay on the stack across loops, overlapping locals, subroutines, dead code.
 */
public final class RandomBytecode implements Opcodes {
    private static final String HARNESS = "generated/Harness";
    private static final Type DOUBLES = Type.getType(double[].class);
    private static final Type FLOATS = Type.getType(float[].class);
    private static final List<Type> TYPES = List.of(
            DOUBLE_TYPE,
            DOUBLE_TYPE,
            DOUBLE_TYPE,
            FLOAT_TYPE,
            FLOAT_TYPE,
            FLOAT_TYPE,
            INT_TYPE,
            LONG_TYPE,
            DOUBLES,
            FLOATS);

    /** Variable i has the type TYPES[i] and the slot 2i + 1. Loose slots follow, then one for each level of nesting. */
    private static final int LOOSE = 2 * TYPES.size() + 1;

    private static final int CONTROL = LOOSE + 5;
    private static final int NESTING = 3;
    private static final int DEEPEST_STACK = 200;

    private final SplittableRandom random;
    private final boolean linear;
    private final boolean subroutines;
    private final String owner;
    private final InstructionAdapter code;
    private final TypedStack stack = new TypedStack();
    private final Map<Integer, Type> loose = new HashMap<>();

    private RandomBytecode(String owner, long seed, boolean linear, boolean subroutines, InstructionAdapter code) {
        random = new SplittableRandom(seed);
        this.owner = owner;
        this.linear = linear;
        this.subroutines = subroutines;
        this.code = code;
    }

    public static byte[] of(String className, long seed, boolean linear, int version) {
        boolean subroutines = version < V1_6 || (version == V1_6 && linear);
        ClassWriter writer = new ClassWriter(subroutines ? 0 : ClassWriter.COMPUTE_FRAMES);
        String owner = "generated/" + className;
        writer.visit(version == 45 ? V1_1 : version, ACC_PUBLIC | ACC_SUPER, owner, null, "java/lang/Object", null);
        for (int i = 0; i < TYPES.size(); i++) {
            writer.visitField(ACC_STATIC, "field" + i, TYPES.get(i).getDescriptor(), null, null);
        }
        InstructionAdapter code =
                new InstructionAdapter(writer.visitMethod(ACC_PUBLIC | ACC_STATIC, "run", "(I)V", null, null));
        new RandomBytecode(owner, seed, linear, subroutines, code).method();
        return writer.toByteArray();
    }

    private void method() {
        for (int i = 0; i < TYPES.size(); i++) {
            fresh(TYPES.get(i));
            code.store(2 * i + 1, TYPES.get(i));
            fresh(TYPES.get(i));
            code.putstatic(owner, "field" + i, TYPES.get(i).getDescriptor());
        }
        for (int part = 0; part < 6; part++) {
            guarded();
        }
        for (int i = 0; i < TYPES.size(); i++) {
            code.load(2 * i + 1, TYPES.get(i));
            see(TYPES.get(i));
        }
        code.areturn(Type.VOID_TYPE);
        code.visitMaxs(DEEPEST_STACK, CONTROL + NESTING);
    }

    private void guarded() {
        Label start = new Label();
        Label handler = new Label();
        Label after = new Label();
        code.visitTryCatchBlock(start, handler, handler, "java/lang/RuntimeException");
        code.mark(start);
        block(NESTING, List.of());
        code.goTo(after);
        code.mark(handler);
        harness("see", "(Ljava/lang/Throwable;)V");
        code.mark(after);
    }

    /** Random steps that end with the given types on the stack. */
    private void block(int depth, List<Type> end) {
        loose.clear();
        for (int steps = 4 + random.nextInt(12); steps > 0; steps--) {
            step(depth);
        }
        while (stack.types.size() > end.size() || !stack.types.equals(end.subList(0, stack.types.size()))) {
            if (random.nextBoolean()) {
                see(stack.pop());
            } else {
                store();
            }
        }
        end.subList(stack.types.size(), end.size()).forEach(this::load);
        loose.clear();
    }

    private void step(int depth) {
        switch (stack.types.size() < 2 ? 0 : random.nextInt(depth > 0 ? 16 : 13)) {
            case 0, 1, 2 -> load(TYPES.get(random.nextInt(TYPES.size())));
            case 3, 4, 5, 6 -> shuffle();
            case 7, 8 -> store();
            case 9, 10, 11 -> compute();
            case 12 -> useLooseSlot();
            case 13 -> branch(depth - 1);
            case 14 -> loop(depth - 1);
            default -> subroutine(depth - 1);
        }
    }

    private void shuffle() {
        int opcode = POP + random.nextInt(SWAP - POP + 1);
        if (stack.shuffle(opcode)) {
            code.visitInsn(opcode);
        }
    }

    private void load(Type type) {
        int variable = variableOf(type);
        int way = random.nextInt(6);
        if (way == 0) {
            code.getstatic(owner, "field" + variable, type.getDescriptor());
        } else if (way < 3 && isFloatingPoint(type)) {
            code.load(2 * variableOf(type.equals(DOUBLE_TYPE) ? DOUBLES : FLOATS) + 1, DOUBLES);
            code.load(0, INT_TYPE);
            code.aload(type);
        } else if (way == 3 && isFloatingPoint(type) && !linear) {
            code.dconst(random.nextInt(30) / 10.0);
            code.cast(DOUBLE_TYPE, type);
        } else {
            code.load(2 * variable + 1, type);
        }
        stack.types.add(type);
    }

    private void store() {
        Type type = stack.pop();
        int way = random.nextInt(4);
        if (way == 0) {
            code.putstatic(owner, "field" + variableOf(type), type.getDescriptor());
        } else if (way == 1 && isFloatingPoint(type)) {
            // value -> array value -> array index value; the last round's index is out of bounds for some arrays.
            code.load(2 * variableOf(type.equals(DOUBLE_TYPE) ? DOUBLES : FLOATS) + 1, DOUBLES);
            sinkUnder(type);
            code.load(0, INT_TYPE);
            sinkUnder(type);
            code.astore(type);
        } else {
            code.store(2 * variableOf(type) + 1, type);
        }
    }

    private void sinkUnder(Type type) {
        code.visitInsn(type.getSize() == 2 ? DUP_X2 : DUP_X1);
        code.pop();
    }

    /** Works on the top values as they come, so that operands reach an operation by way of shuffles. */
    private void compute() {
        Type type = stack.pop();
        boolean isPair = stack.types.get(stack.types.size() - 1).equals(type);
        Type result = random.nextBoolean() ? DOUBLE_TYPE : FLOAT_TYPE;
        if (type.getSort() == Type.ARRAY) {
            result = type.getElementType();
            code.iconst(random.nextInt(4));
            code.aload(result);
        } else if (!isFloatingPoint(type) && linear) {
            result = type;
        } else if (isFloatingPoint(type) && isPair) {
            stack.pop();
            code.visitInsn(type.getOpcode(IADD + 4 * random.nextInt(linear ? 2 : 5)));
            code.cast(type, DOUBLE_TYPE);
            harness("limit", "(D)D");
            code.cast(DOUBLE_TYPE, result);
        } else {
            result = random.nextInt(4) > 0 ? result : random.nextBoolean() ? INT_TYPE : LONG_TYPE;
            code.neg(type);
            code.cast(type, result);
        }
        stack.types.add(result);
    }

    /** A value of two words overwrites its neighbour, while a copy of that may still be on the stack. */
    private void useLooseSlot() {
        int slot = LOOSE + random.nextInt(3);
        Type type = stack.pop();
        code.store(slot, type);
        loose.entrySet()
                .removeIf(old -> old.getKey() < slot + type.getSize()
                        && slot < old.getKey() + old.getValue().getSize());
        loose.put(slot, type);
        for (int each = LOOSE; each < CONTROL; each++) {
            if (loose.containsKey(each)) {
                code.load(each, loose.get(each));
                stack.types.add(loose.get(each));
            }
        }
    }

    private void branch(int depth) {
        Label other = new Label();
        Label join = new Label();
        List<Type> shape = List.copyOf(stack.types);
        Type type = random.nextBoolean() ? DOUBLE_TYPE : FLOAT_TYPE;
        load(type);
        load(type);
        code.cmpl(type);
        stack.pop();
        stack.pop();
        if (random.nextBoolean()) {
            code.visitJumpInsn(IFEQ + random.nextInt(6), other);
        } else {
            Label first = new Label();
            code.tableswitch(0, 1, other, join, first);
            code.mark(first);
        }
        block(depth, shape);
        code.goTo(join);
        if (random.nextInt(4) == 0) {
            code.dconst(1);
            code.pop2();
        }
        code.mark(other);
        block(depth, shape);
        code.mark(join);
    }

    private void loop(int depth) {
        Label start = new Label();
        code.iconst(3);
        code.store(CONTROL + depth, INT_TYPE);
        code.mark(start);
        block(depth, List.copyOf(stack.types));
        code.iinc(CONTROL + depth, -1);
        code.load(CONTROL + depth, INT_TYPE);
        code.ifgt(start);
    }

    private void subroutine(int depth) {
        if (!subroutines) {
            return;
        }
        Label body = new Label();
        Label after = new Label();
        code.jsr(body);
        code.jsr(body);
        code.goTo(after);
        code.mark(body);
        code.visitVarInsn(ASTORE, CONTROL + depth);
        block(depth, List.copyOf(stack.types));
        code.ret(CONTROL + depth);
        code.mark(after);
    }

    private void fresh(Type type) {
        if (type.getSort() == Type.ARRAY) {
            code.iconst(random.nextInt(4) == 0 ? 4 : 33);
            harness(type.equals(DOUBLES) ? "doubles" : "floats", "(I)" + type.getDescriptor());
        } else {
            harness("input", "()D");
            code.cast(DOUBLE_TYPE, type);
        }
    }

    private void see(Type type) {
        Type seen = type.equals(FLOAT_TYPE) ? DOUBLE_TYPE : type.equals(INT_TYPE) ? LONG_TYPE : type;
        if (!seen.equals(type)) {
            code.cast(type, seen);
        }
        harness("see", "(" + seen.getDescriptor() + ")V");
    }

    private int variableOf(Type type) {
        return random.nextInt(TYPES.indexOf(type), TYPES.lastIndexOf(type) + 1);
    }

    private void harness(String method, String descriptor) {
        code.invokestatic(HARNESS, method, descriptor, false);
    }

    private static boolean isFloatingPoint(Type type) {
        return type.equals(DOUBLE_TYPE) || type.equals(FLOAT_TYPE);
    }
}
