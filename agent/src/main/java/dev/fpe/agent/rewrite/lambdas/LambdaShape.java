package dev.fpe.agent.rewrite.lambdas;

import java.io.Serializable;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.Set;

/** What a call site asks of {@link LambdaMetafactory}. */
final class LambdaShape {
    final Class<?> host;
    final String name;
    final MethodType factory;
    final MethodType face;
    final MethodType enforced;
    final MethodHandleInfo target;

    /** The target's type, with a receiver as its first parameter and a new object as its result. */
    final MethodType targetType;

    final boolean serializable;
    final Set<Class<?>> interfaces = new LinkedHashSet<>();

    /** The interface method's type and those of its bridges. */
    final Set<MethodType> methods = new LinkedHashSet<>();

    LambdaShape(MethodHandles.Lookup caller, String name, MethodType factory, Object[] arguments) {
        host = caller.lookupClass();
        this.name = name;
        this.factory = factory;
        face = (MethodType) arguments[0];
        target = caller.revealDirect((MethodHandle) arguments[1]);
        targetType = ((MethodHandle) arguments[1]).type();
        enforced = (MethodType) arguments[2];
        interfaces.add(factory.returnType());
        methods.add(face);
        int flags = arguments.length > 3 ? (int) arguments[3] : 0;
        int next = 4;
        int markers = (flags & LambdaMetafactory.FLAG_MARKERS) == 0 ? 0 : (int) arguments[next++];
        for (int i = 0; i < markers; i++) {
            interfaces.add((Class<?>) arguments[next++]);
        }
        int bridges = (flags & LambdaMetafactory.FLAG_BRIDGES) == 0 ? 0 : (int) arguments[next++];
        for (int i = 0; i < bridges; i++) {
            methods.add((MethodType) arguments[next++]);
        }
        serializable = (flags & LambdaMetafactory.FLAG_SERIALIZABLE) != 0;
        if (serializable && !extendsSerializable()) {
            interfaces.add(Serializable.class);
        }
    }

    /** Whether a plain instruction in a nestmate can call the target. The JDK has means of its own for the rest. */
    boolean isPlain() {
        Class<?> owner = target.getDeclaringClass();
        boolean foreignProtected = Modifier.isProtected(target.getModifiers())
                && !owner.getPackageName().equals(host.getPackageName());
        boolean callsSuper = target.getReferenceKind() == MethodHandleInfo.REF_invokeSpecial
                && !(owner.equals(host) && Modifier.isPrivate(target.getModifiers()));
        return !foreignProtected
                && !callsSuper
                && serializable == extendsSerializable()
                && targetType.parameterCount() == factory.parameterCount() + face.parameterCount();
    }

    private boolean extendsSerializable() {
        for (Class<?> type : interfaces) {
            if (Serializable.class.isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }
}
