package dev.fpe.agent.rewrite.method;

import dev.fpe.internal.heap.ArrayShadow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.VarInsnNode;

/** Element loads and stores. Where an array is used again and again, its shadow is cached in a local. */
final class ArrayInstructions implements Opcodes {
    private static final int MOST_CACHES = 32;

    private final MethodContext method;

    /** By a variable's number, or by an operand's key. */
    private final Map<Object, Integer> caches = new HashMap<>();

    private final List<VarInsnNode> assignments = new ArrayList<>();
    private final int accesses;

    ArrayInstructions(MethodContext method) {
        this.method = method;
        int count = 0;
        for (int index = 0; index < method.flow.size(); index++) {
            int opcode = method.flow.node(index).getOpcode();
            count += opcode == DALOAD || opcode == FALOAD || opcode == DASTORE || opcode == FASTORE ? 1 : 0;
        }
        accesses = count;
    }

    void load(Step step) {
        Type type = step.opcode() == FALOAD ? Type.FLOAT_TYPE : Type.DOUBLE_TYPE;
        Operand array = step.operand(1);
        int cache = cacheFor(step, array);
        step.before.op(DUP2);
        // array index value -> value array index value
        Code code = step.after.op(Code.isSingle(type) ? DUP_X2 : DUP2_X2).widen(type);
        if (cache < 0) {
            code.call(RuntimeMethod.LOAD_ELEMENT);
        } else {
            // -> value value index array
            code.op(DUP2_X2, POP2, SWAP);
            lookUp(code, array, cache).call(RuntimeMethod.LOAD_CACHED_ELEMENT);
        }
        step.yieldsErrorFrom(code);
    }

    void store(Step step) {
        Arguments value = new Arguments(step, step.opcode() == FASTORE ? Type.FLOAT_TYPE : Type.DOUBLE_TYPE);
        Operand array = step.operand(2);
        int cache = cacheFor(step, array);
        // array index value -> array index array index value
        value.takeOff(0);
        step.before.op(DUP2);
        value.restore();
        if (cache >= 0) {
            // array index -> array index shadow
            lookUp(step.after.op(DUP2, POP), array, cache);
        }
        value.loadWithError(0, step.after);
        step.after.call(cache < 0 ? RuntimeMethod.STORE_ELEMENT : RuntimeMethod.STORE_CACHED_ELEMENT);
    }

    void assigned(Step step) {
        assignments.add((VarInsnNode) step.instruction);
    }

    /** Only now is it known which variables have a cache to clear. */
    void finish() {
        for (VarInsnNode assignment : assignments) {
            Integer cache = caches.get(assignment.var);
            if (cache != null) {
                method.node.instructions.insertBefore(
                        assignment, clear(new Code(), cache).instructions());
            }
        }
    }

    private int cacheFor(Step step, Operand array) {
        boolean inLoop = method.flow.isInLoop(step.index);
        boolean named = array.variable() >= 0 || array.arrayKey() instanceof String;
        if (method.compact || !(inLoop || (named && accesses > 1))) {
            return -1;
        }
        Object key = array.variable() >= 0 ? array.variable() : array.arrayKey() != null ? array.arrayKey() : step;
        Integer cache = caches.get(key);
        if (cache == null && caches.size() < MOST_CACHES) {
            cache = method.locals.lasting(Type.getInternalName(ArrayShadow.class));
            caches.put(key, cache);
            clear(method.prologue, cache);
        }
        return cache == null ? -1 : cache;
    }

    /** From the array to its shadow. */
    private static Code lookUp(Code code, Operand array, int cache) {
        code.load(Code.OBJECT, cache);
        code.call(array.variable() >= 0 ? RuntimeMethod.SHADOW_OF_VARIABLE : RuntimeMethod.SHADOW_OF_LIKELY);
        return code.op(DUP).store(Code.OBJECT, cache);
    }

    private static Code clear(Code code, int cache) {
        return code.op(ACONST_NULL).store(Code.OBJECT, cache);
    }
}
