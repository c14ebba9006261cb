package dev.fpe.agent.rewrite.models;

import org.objectweb.asm.Type;

/**
 * A static method that rewritten code calls. Its descriptor follows from the modelled call: see {@link Model}.
 *
 * @param owner an internal name
 */
public record Hook(String owner, String name) {
    static Hook of(Class<?> owner, String name) {
        return new Hook(Type.getInternalName(owner), name);
    }
}
