package dev.fpe.agent.safety.generated;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The types on the operand stack, from the bottom. */
final class TypedStack implements Opcodes {
    final List<Type> types = new ArrayList<>();

    Type pop() {
        return types.remove(types.size() - 1);
    }

    /** Applies one of the instructions from POP to SWAP, unless it would split a long or a double (JVMS §6.5). */
    boolean shuffle(int opcode) {
        int moved = opcode == POP2 || (opcode >= DUP2 && opcode <= DUP2_X2) ? 2 : 1;
        int passed = opcode == SWAP ? 1 : opcode < DUP ? 0 : (opcode - DUP) % 3;
        int top = startOf(moved);
        int under = startOf(moved + passed);
        if (top < 0 || under < 0) {
            return false;
        }
        List<Type> values = List.copyOf(types.subList(top, types.size()));
        if (opcode < DUP || opcode == SWAP) {
            types.subList(top, types.size()).clear();
        }
        if (opcode >= DUP) {
            types.addAll(under, values);
        }
        return true;
    }

    /** Where the top words begin, or -1 if no value does. */
    private int startOf(int words) {
        int at = types.size();
        int left = words;
        while (left > 0 && at > 0) {
            left -= types.get(--at).getSize();
        }
        return left == 0 ? at : -1;
    }
}
