package dev.fpe.agent.rewrite;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes a class with some methods replaced and some members added. The other methods are copied byte for byte. */
final class ClassAssembler extends ClassVisitor {
    private final Map<String, MethodNode> replacements;
    private final List<FieldNode> newFields;
    private final List<MethodNode> newMethods;

    private ClassAssembler(
            ClassWriter writer,
            Map<String, MethodNode> replacements,
            List<FieldNode> newFields,
            List<MethodNode> newMethods) {
        super(Opcodes.ASM9, writer);
        this.replacements = replacements;
        this.newFields = newFields;
        this.newMethods = newMethods;
    }

    /** The replacements go by name and descriptor. */
    static byte[] assemble(
            ClassReader original,
            Map<String, MethodNode> replacements,
            List<FieldNode> newFields,
            List<MethodNode> newMethods) {
        ClassWriter writer = new ClassWriter(original, ClassWriter.COMPUTE_MAXS);
        original.accept(new ClassAssembler(writer, replacements, newFields, newMethods), 0);
        return writer.toByteArray();
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] throwing) {
        MethodNode replacement = replacements.get(name + descriptor);
        if (replacement == null) {
            return super.visitMethod(access, name, descriptor, signature, throwing);
        }
        replacement.accept(cv);
        return null;
    }

    @Override
    public void visitEnd() {
        for (FieldNode field : newFields) {
            field.accept(cv);
        }
        for (MethodNode method : newMethods) {
            method.accept(cv);
        }
        super.visitEnd();
    }
}
