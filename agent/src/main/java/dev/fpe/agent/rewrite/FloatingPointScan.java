package dev.fpe.agent.rewrite;

import dev.fpe.agent.rewrite.method.Signatures;
import dev.fpe.agent.rewrite.models.DynamicOperations;
import dev.fpe.agent.rewrite.models.ModelFinder;
import dev.fpe.agent.rewrite.models.ObjectExitRules;
import dev.fpe.internal.interpreting.dynamic.DynamicOperator;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** One quick pass that finds the methods worth rewriting, so that a class without floating point costs no more. */
final class FloatingPointScan extends ClassVisitor implements Opcodes {
    private final ModelFinder models;
    private final Set<String> methods = new HashSet<>();

    /** Methods that may handle numbers as objects. They count only in a class that has floating point elsewhere. */
    private final Set<String> bystanders = new HashSet<>();

    private boolean found;

    FloatingPointScan(ClassReader reader, ModelFinder models) {
        super(ASM9);
        this.models = models;
        reader.accept(this, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    }

    boolean foundAny() {
        return found;
    }

    /** Takes a name and descriptor. */
    boolean needsRewriting(String method) {
        return methods.contains(method) || bystanders.contains(method);
    }

    boolean hasFloatingPoint(String method) {
        return methods.contains(method);
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String name, String descriptor, String signature, Object value) {
        found |= Signatures.mentionsFloatingPoint(descriptor);
        return null;
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] throwing) {
        return new Body(name, descriptor);
    }

    private final class Body extends MethodVisitor {
        private final String name;
        private final String descriptor;
        private boolean works;
        private boolean standsBy;

        Body(String name, String descriptor) {
            super(ASM9);
            this.name = name;
            this.descriptor = descriptor;
        }

        @Override
        public void visitCode() {
            works = Signatures.mentionsFloatingPoint(descriptor);
            standsBy = Signatures.interruptsCalls(name);
            // A class loader runs between a caller and its callee whether or not it has floating point itself.
            found |= standsBy && !name.equals("<clinit>");
        }

        /** Any other floating-point instruction takes a value that one of these, a field or a call has made. */
        @Override
        public void visitInsn(int opcode) {
            works |= (opcode >= FCONST_0 && opcode <= DCONST_1)
                    || opcode == FALOAD
                    || opcode == DALOAD
                    || opcode == I2F
                    || opcode == I2D
                    || opcode == L2F
                    || opcode == L2D;
        }

        @Override
        public void visitIntInsn(int opcode, int operand) {
            works |= opcode == NEWARRAY && (operand == T_DOUBLE || operand == T_FLOAT);
        }

        @Override
        public void visitLdcInsn(Object value) {
            works |= value instanceof Double || value instanceof Float;
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String field, String type) {
            works |= Signatures.mentionsFloatingPoint(type);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String method, String type, boolean isInterface) {
            works = works
                    || Signatures.mentionsFloatingPoint(type)
                    || Signatures.namesFloatingPoint(owner)
                    || owner.equals("[D")
                    || owner.equals("[F");
            DynamicOperations.noteIfUnseen(owner);
            noteDynamic(DynamicOperations.of(owner, method, type));
            standsBy = standsBy || works || ObjectExitRules.shows(method) || isModelled(owner, method, type);
        }

        @Override
        public void visitInvokeDynamicInsn(String method, String type, Handle bootstrap, Object... arguments) {
            works |= Signatures.mentionsFloatingPoint(type);
            standsBy = true;
            noteDynamic(DynamicOperations.of(method, bootstrap, arguments));
            for (Object argument : arguments) {
                if (argument instanceof Handle target) {
                    visitMethodInsn(INVOKESTATIC, target.getOwner(), target.getName(), target.getDesc(), false);
                } else if (argument instanceof Type face) {
                    works |= Signatures.mentionsFloatingPoint(face.getDescriptor());
                }
            }
        }

        @Override
        public void visitEnd() {
            found |= works;
            if (works || standsBy) {
                (works ? methods : bystanders).add(name + descriptor);
            }
        }

        /** No type tells whether a dynamic call handles floating point. */
        private void noteDynamic(@Nullable String operation) {
            if (operation != null) {
                works |= DynamicOperator.named(operation) != null;
                standsBy = true;
                found = true;
            }
        }

        private boolean isModelled(String owner, String method, String type) {
            return type.startsWith("(") && models.find(owner, method, type) != null;
        }
    }
}
