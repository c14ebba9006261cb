package dev.fpe.agent.rewrite.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Rewriting;
import dev.fpe.internal.interpreting.models.Selections;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites a call of each real method that has a model, so that no mistyped row or hook gets into a jar. */
class ModelsTest implements Opcodes {
    private static final List<String> MATHS = List.of(
            "java/lang/Math",
            "java/lang/StrictMath",
            "org/apache/commons/math3/util/FastMath",
            "kotlin/math/MathKt",
            "scala/math/package",
            "scala/math/package$",
            "scala/runtime/RichDouble$",
            "scala/runtime/RichFloat$");

    /** JDK 17 lacks the first, and reflection does not show the second. */
    private static final List<MethodInsnNode> UNLISTED = List.of(
            new MethodInsnNode(INVOKESTATIC, "java/lang/Math", "clamp", "(DDD)D"),
            new MethodInsnNode(INVOKESTATIC, "java/lang/Math", "clamp", "(FFF)F"),
            new MethodInsnNode(INVOKEVIRTUAL, "[D", "clone", "()Ljava/lang/Object;"),
            new MethodInsnNode(INVOKEVIRTUAL, "[F", "clone", "()Ljava/lang/Object;"));

    private final Rewriting warning = new Rewriting("packages=app");
    private final Rewriting repairing = new Rewriting("packages=app,action=repair");

    static Stream<ModelTable.Row> rows() {
        return new Models().rows().stream();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void eachMethodOfARowExistsAndItsHooksLink(ModelTable.Row row) {
        List<MethodInsnNode> all =
                row.owners().stream().flatMap(ModelsTest::methodsOf).toList();
        for (String pattern : row.methods().split(" ")) {
            List<MethodInsnNode> matching =
                    all.stream().filter(call -> matches(pattern, call)).toList();

            assertThat(matching)
                    .as("the methods that " + pattern + " stands for")
                    .isNotEmpty();
            for (MethodInsnNode call : matching) {
                assertThat(unlinked(warning, call))
                        .as(call.owner + "." + call.name + call.desc)
                        .isEmpty();
                assertThat(unlinked(repairing, call))
                        .as("repairing " + call.owner + "." + call.name + call.desc)
                        .isEmpty();
            }
        }
    }

    @Test
    void aMistypedHookDoesNotLink() {
        String owner = Type.getInternalName(Selections.class);

        assertThat(Rewriting.targetOf(new MethodInsnNode(INVOKESTATIC, owner, "abs", "(DDDI)D")))
                .isPresent();
        assertThat(Rewriting.targetOf(new MethodInsnNode(INVOKESTATIC, owner, "asb", "(DDDI)D")))
                .isEmpty();
        assertThat(Rewriting.targetOf(new MethodInsnNode(INVOKESTATIC, owner, "abs", "(DDI)D")))
                .isEmpty();
    }

    private static boolean matches(String pattern, MethodInsnNode call) {
        String method = call.name.replace("$extension", "") + ModelTable.parametersOf(call.desc);
        return method.equals(ModelTable.asDouble(pattern)) || method.equals(ModelTable.asFloat(pattern));
    }

    private static Stream<MethodInsnNode> methodsOf(String pattern) {
        List<String> owners = pattern.equals(ModelTable.MATH)
                ? MATHS
                : List.of(ModelTable.asDouble(pattern), ModelTable.asFloat(pattern));
        return owners.stream()
                .distinct()
                .flatMap(owner ->
                        Stream.concat(UNLISTED.stream().filter(call -> call.owner.equals(owner)), listedBy(owner)));
    }

    private static Stream<MethodInsnNode> listedBy(String owner) {
        try {
            Class<?> type = Class.forName(owner.replace('/', '.'), false, ModelsTest.class.getClassLoader());
            return Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
                    .map(member -> callOf(type, member));
        } catch (ClassNotFoundException e) {
            throw new AssertionError("there is no class " + owner, e);
        }
    }

    private static MethodInsnNode callOf(Class<?> type, Executable member) {
        String owner = Type.getInternalName(type);
        if (!(member instanceof Method method)) {
            return new MethodInsnNode(
                    INVOKESPECIAL, owner, "<init>", Type.getConstructorDescriptor((Constructor<?>) member));
        }
        int opcode = Modifier.isStatic(method.getModifiers())
                ? INVOKESTATIC
                : type.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        return new MethodInsnNode(
                opcode, owner, method.getName(), Type.getMethodDescriptor(method), type.isInterface());
    }

    private static List<String> unlinked(Rewriting rewriting, MethodInsnNode call) {
        MethodNode rewritten =
                Rewriting.parse(rewriting.rewrite(callerOf(call))).methods.get(0);
        assertThat(rewriting.inventory().skipped()).isEmpty();
        return Rewriting.callsIn(rewritten).stream()
                .filter(hook -> hook.owner.startsWith("dev/fpe/")
                        && hook.getOpcode() == INVOKESTATIC
                        && Rewriting.targetOf(hook).isEmpty())
                .map(hook -> hook.owner + "." + hook.name + hook.desc)
                .toList();
    }

    /** A class whose one method passes its parameters on to the call. Its last parameter makes it worth rewriting. */
    private static byte[] callerOf(MethodInsnNode call) {
        List<Type> passed = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
        if (call.getOpcode() != INVOKESTATIC) {
            passed.add(0, Type.getObjectType(call.owner));
        }
        Type[] parameters =
                Stream.concat(passed.stream(), Stream.of(Type.DOUBLE_TYPE)).toArray(Type[]::new);
        String descriptor = Type.getMethodDescriptor(Type.getReturnType(call.desc), parameters);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(V17, ACC_PUBLIC | ACC_SUPER, "app/Caller", null, "java/lang/Object", null);
        GeneratorAdapter code = new GeneratorAdapter(
                writer.visitMethod(ACC_STATIC, "call", descriptor, null, null), ACC_STATIC, "call", descriptor);
        code.loadArgs(0, passed.size());
        call.accept(code);
        code.returnValue();
        code.endMethod();
        return writer.toByteArray();
    }
}
