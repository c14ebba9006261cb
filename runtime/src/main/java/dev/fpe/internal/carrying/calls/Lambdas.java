package dev.fpe.internal.carrying.calls;

import java.lang.invoke.CallSite;
import java.lang.invoke.LambdaConversionException;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Links the lambdas and method references that handle floating point, whose JDK adapters would drop the shadows. */
public final class Lambdas {
    private static volatile @Nullable Linker linker;

    private Lambdas() {}

    public static void linkWith(Linker newLinker) {
        linker = newLinker;
    }

    /** The bootstrap method. Its arguments are a site's number, then those of either of the JDK's metafactories. */
    public static CallSite link(MethodHandles.Lookup caller, String name, MethodType factory, Object... arguments)
            throws LambdaConversionException {
        Object[] original = Arrays.copyOfRange(arguments, 1, arguments.length);
        Linker current = linker;
        CallSite audited = current == null ? null : current.link(caller, name, factory, original, (int) arguments[0]);
        if (audited != null) {
            return audited;
        }
        return original.length > 3
                ? LambdaMetafactory.altMetafactory(caller, name, factory, original)
                : LambdaMetafactory.metafactory(
                        caller, name, factory, (MethodType) original[0], (MethodHandle) original[1], (MethodType)
                                original[2]);
    }

    /** Makes an audited adapter. */
    public interface Linker {
        /** Returns null to leave the lambda to the JDK. */
        @Nullable
        CallSite link(MethodHandles.Lookup caller, String name, MethodType factory, Object[] arguments, int siteNumber);
    }
}
