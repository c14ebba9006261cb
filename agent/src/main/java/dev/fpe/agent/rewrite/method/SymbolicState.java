package dev.fpe.agent.rewrite.method;

import dev.fpe.agent.rewrite.method.Symbols.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/** The variables, the stack and the effects of one path through a method, in symbols. */
final class SymbolicState extends Interpreter<Symbol> implements Opcodes {
    private static final BasicInterpreter TYPES = new BasicInterpreter();
    private static final BasicValue ANY = BasicValue.UNINITIALIZED_VALUE;

    private final Symbols symbols;
    private final Frame<Symbol> frame;

    /** What each field and element holds that was written, by the symbol that reading it gave before. */
    private final Map<Symbol, Symbol> heap = new HashMap<>();

    private final List<Symbol> calls = new ArrayList<>();
    private int index;

    SymbolicState(Frame<Fact> shape, int index, Symbols symbols) {
        this(new Frame<Symbol>(shape.getLocals(), shape.getMaxStackSize()), symbols, index);
        for (int i = 0; i < shape.getLocals(); i++) {
            frame.setLocal(i, symbols.fresh(shape.getLocal(i).getSize()));
        }
        for (int i = 0; i < shape.getStackSize(); i++) {
            frame.push(symbols.fresh(shape.getStack(i).getSize()));
        }
    }

    private SymbolicState(Frame<Symbol> frame, Symbols symbols, int index) {
        super(ASM9);
        this.frame = frame;
        this.symbols = symbols;
        this.index = index;
    }

    SymbolicState copyAt(int newIndex) {
        SymbolicState copy = new SymbolicState(new Frame<>(frame), symbols, newIndex);
        copy.heap.putAll(heap);
        copy.calls.addAll(calls);
        return copy;
    }

    int index() {
        return index;
    }

    Symbol pop() {
        return frame.pop();
    }

    Symbol top() {
        return frame.getStack(frame.getStackSize() - 1);
    }

    void execute(AbstractInsnNode instruction, int next) throws AnalyzerException {
        frame.execute(instruction, this);
        index = next;
    }

    /**
     * Whether the two are at one instruction, or both at a return, and the rest of the program cannot tell them apart.
     *
     * @param equated whether the operands of the comparison count as one
     */
    boolean isSameAs(SymbolicState other, ControlFlow flow, boolean equated) {
        int opcode = flow.node(index).getOpcode();
        boolean returns = opcode >= IRETURN
                && opcode <= RETURN
                && opcode == flow.node(other.index).getOpcode();
        if ((index != other.index && !returns) || frame.getStackSize() != other.frame.getStackSize()) {
            return false;
        }
        boolean same = calls.equals(other.calls) && holdsAllOf(other, equated) && other.holdsAllOf(this, equated);
        for (int i = 0; i < frame.getStackSize(); i++) {
            same &= areSame(frame.getStack(i), other.frame.getStack(i), equated);
        }
        for (int i = 0; i < frame.getLocals() && !returns; i++) {
            boolean inScope = flow.frame(index).getLocal(i).type() != null;
            same &= !inScope || areSame(frame.getLocal(i), other.frame.getLocal(i), equated);
        }
        return same;
    }

    @Override
    public Symbol newValue(@Nullable Type type) {
        return symbols.fresh(1);
    }

    @Override
    public @Nullable Symbol newOperation(AbstractInsnNode instruction) throws AnalyzerException {
        return read(instruction, TYPES.newOperation(instruction), List.of());
    }

    @Override
    public Symbol copyOperation(AbstractInsnNode instruction, Symbol value) {
        return value;
    }

    @Override
    public @Nullable Symbol unaryOperation(AbstractInsnNode instruction, Symbol value) throws AnalyzerException {
        if (instruction.getOpcode() == PUTSTATIC) {
            return write(readerOf(instruction, GETSTATIC), List.of(), value);
        }
        return read(instruction, TYPES.unaryOperation(instruction, ANY), List.of(value));
    }

    @Override
    public @Nullable Symbol binaryOperation(AbstractInsnNode instruction, Symbol a, Symbol b) throws AnalyzerException {
        if (instruction.getOpcode() == PUTFIELD) {
            return write(readerOf(instruction, GETFIELD), List.of(a), b);
        }
        return read(instruction, TYPES.binaryOperation(instruction, ANY, ANY), List.of(a, b));
    }

    @Override
    public @Nullable Symbol ternaryOperation(AbstractInsnNode instruction, Symbol array, Symbol at, Symbol value) {
        return write(new InsnNode(instruction.getOpcode() - IASTORE + IALOAD), List.of(array, at), value);
    }

    @Override
    public Symbol naryOperation(AbstractInsnNode instruction, List<? extends Symbol> values) throws AnalyzerException {
        BasicValue type = TYPES.naryOperation(instruction, List.of());
        Symbol result = symbols.of(instruction, type == null ? 1 : type.getSize(), values);
        boolean boxes = instruction instanceof MethodInsnNode call && Signatures.namesFloatingPoint(call.owner);
        if (type == null || !(boxes || symbols.isTrusted(result))) {
            calls.add(result);
        }
        return result;
    }

    @Override
    public void returnOperation(AbstractInsnNode instruction, Symbol value, Symbol expected) {}

    @Override
    public Symbol merge(Symbol first, Symbol later) {
        return first;
    }

    private @Nullable Symbol read(AbstractInsnNode instruction, @Nullable BasicValue type, List<Symbol> operands) {
        if (type == null) {
            return null;
        }
        Symbol symbol = symbols.of(instruction, type.getSize(), operands);
        return heap.getOrDefault(symbol, symbol);
    }

    private @Nullable Symbol write(AbstractInsnNode reader, List<Symbol> place, Symbol value) {
        heap.put(symbols.of(reader, value.getSize(), place), value);
        return null;
    }

    private boolean holdsAllOf(SymbolicState other, boolean equated) {
        for (Map.Entry<Symbol, Symbol> written : other.heap.entrySet()) {
            if (!areSame(written.getValue(), heap.getOrDefault(written.getKey(), written.getKey()), equated)) {
                return false;
            }
        }
        return true;
    }

    private boolean areSame(Symbol a, Symbol b, boolean equated) {
        return equated ? symbols.canonical(a).equals(symbols.canonical(b)) : a.equals(b);
    }

    private static AbstractInsnNode readerOf(AbstractInsnNode write, int opcode) {
        FieldInsnNode field = (FieldInsnNode) write;
        return new FieldInsnNode(opcode, field.owner, field.name, field.desc);
    }
}
