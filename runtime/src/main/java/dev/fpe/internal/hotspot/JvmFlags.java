package dev.fpe.internal.hotspot;

import jdk.internal.misc.VM;

/** The flags that this JVM was started with. */
public final class JvmFlags {
    private JvmFlags() {}

    /** False on a JVM that does not tell. */
    public static boolean anyContains(String text) {
        try {
            String[] flags = VM.getRuntimeArguments();
            for (int i = 0; flags != null && i < flags.length; i++) {
                if (flags[i].contains(text) && !flags[i].startsWith("-XX:-")) {
                    return true;
                }
            }
            return false;
        } catch (LinkageError absent) {
            return false;
        }
    }
}
