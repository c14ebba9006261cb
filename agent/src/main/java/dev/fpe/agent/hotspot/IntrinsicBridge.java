package dev.fpe.agent.hotspot;

import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Leads the runtime's {@code BranchProfile} to the JDK's intrinsic, which only its own package may call. */
public final class IntrinsicBridge implements Opcodes {
    private static final String INTRINSIC = "java/lang/invoke/MethodHandleImpl";
    private static final String BRIDGE = "java/lang/invoke/FpeBranchProfile";
    private static final String METHOD = "profileBoolean";
    private static final String DESCRIPTOR = "(Z[I)Z";

    private IntrinsicBridge() {}

    /** The classes to define, by name; none on a JDK without the intrinsic, where audited code is merely slower. */
    public static Map<String, byte[]> classesFor(String branchProfile) {
        try {
            Class<?> owner = Class.forName(INTRINSIC.replace('/', '.'), false, null);
            return owner.getDeclaredMethod(METHOD, boolean.class, int[].class).getReturnType() == boolean.class
                    ? Map.of(branchProfile, forwarder(branchProfile, BRIDGE), BRIDGE, forwarder(BRIDGE, INTRINSIC))
                    : Map.of();
        } catch (ReflectiveOperationException absent) {
            return Map.of();
        }
    }

    private static byte[] forwarder(String name, String target) {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, "java/lang/Object", null);
        MethodVisitor method = writer.visitMethod(ACC_PUBLIC | ACC_STATIC, METHOD, DESCRIPTOR, null, null);
        method.visitAnnotation("Ljdk/internal/vm/annotation/ForceInline;", true).visitEnd();
        method.visitVarInsn(ILOAD, 0);
        method.visitVarInsn(ALOAD, 1);
        method.visitMethodInsn(INVOKESTATIC, target, METHOD, DESCRIPTOR, false);
        method.visitInsn(IRETURN);
        method.visitMaxs(2, 2);
        return writer.toByteArray();
    }
}
