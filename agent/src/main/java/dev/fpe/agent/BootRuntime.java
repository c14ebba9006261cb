package dev.fpe.agent;

import dev.fpe.agent.hotspot.IntrinsicBridge;
import dev.fpe.agent.hotspot.UnsafeLinks;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import jdk.internal.access.SharedSecrets;
import org.objectweb.asm.ClassReader;

/**
 * Defines the runtime in the boot class loader, where every other loader and module finds it and where the JIT compiler
 * heeds its annotations. Appending to the boot class path would print a warning, or fix the jar's name.
 */
final class BootRuntime {
    /** Where shading puts the runtime. */
    private static final String PREFIX = "java/fpe/";

    /** The one public class that the runtime itself needs. */
    private static final String EXCEPTION = "dev/fpe/AccuracyException";

    /** These keep their names, since the command line needs them too and no class path may define {@code java.*}. */
    private static final String TERMS = "dev/fpe/terms/";

    private static final String BRANCH_PROFILE = PREFIX + "hotspot/BranchProfile";
    private static final String SUFFIX = ".class";

    private final Map<String, byte[]> undefined = new HashMap<>();

    private final UnsafeLinks links = new UnsafeLinks();

    private BootRuntime() {}

    static boolean isDefined() {
        try {
            Class.forName(PREFIX.replace('/', '.') + "Settings", false, null);
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    /**
     * Returns whether the JDK has all that the tricks for speed need.
     *
     * @throws LinkageError if it lacks something that the runtime cannot do without
     */
    static boolean define(Instrumentation instrumentation, boolean portable)
            throws IOException, ClassNotFoundException {
        export(instrumentation, "jdk.internal.access", BootRuntime.class.getModule());
        BootRuntime runtime = new BootRuntime();
        runtime.read();

        runtime.undefined.putAll(portable ? Map.of() : IntrinsicBridge.classesFor(BRANCH_PROFILE));
        runtime.defineAll();
        Module boot = Class.forName(EXCEPTION.replace('/', '.'), false, null).getModule();
        export(instrumentation, "jdk.internal.misc", boot);
        return runtime.links.check();
    }

    private void read() throws IOException {
        ZipFile jar = (ZipFile) ((Supplier<?>) BootRuntime.class.getClassLoader()).get();
        for (Enumeration<? extends ZipEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
            ZipEntry entry = entries.nextElement();
            String name = entry.getName();
            if ((name.startsWith(PREFIX) || name.startsWith(TERMS) || name.startsWith(EXCEPTION))
                    && name.endsWith(SUFFIX)
                    && !name.endsWith("package-info" + SUFFIX)) {
                try (InputStream in = jar.getInputStream(entry)) {
                    undefined.put(
                            name.substring(0, name.length() - SUFFIX.length()), in.readNBytes((int) entry.getSize()));
                }
            }
        }
    }

    private void defineAll() {
        for (String name : List.copyOf(undefined.keySet())) {
            define(name);
        }
    }

    /** The boot loader cannot fetch a supertype by itself, so those come first. */
    private void define(String name) {
        byte[] bytes = undefined.remove(name);
        if (bytes != null) {
            ClassReader reader = new ClassReader(bytes);
            links.collectFrom(reader);
            define(reader.getSuperName());
            for (String supertype : reader.getInterfaces()) {
                define(supertype);
            }
            SharedSecrets.getJavaLangAccess().defineClass(null, name, bytes, null, "fpe");
        }
    }

    private static void export(Instrumentation instrumentation, String jdkPackage, Module to) {
        instrumentation.redefineModule(
                Object.class.getModule(), Set.of(), Map.of(jdkPackage, Set.of(to)), Map.of(), Set.of(), Map.of());
    }
}
