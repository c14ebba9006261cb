package dev.fpe.agent.rewrite.hooks;

import org.objectweb.asm.Type;

/**
 * A static method that rewritten code calls. Its descriptor follows from the modelled call: see {@code Model}.
 *
 * @param owner an internal name
 */
public record Hook(String owner, String name) {
    public static Hook of(Class<?> owner, String name) {
        return new Hook(Type.getInternalName(owner), name);
    }
}
