package tools;

import java.io.File;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Has the JVM load and verify every class of some jars, and prints those that it refuses. The verifier does not look for
 * the methods that a class calls, so as a later agent this also gathers the calls to fpe's runtime, and looks them up.
 */
public class Sweep implements ClassFileTransformer {
    private static final Set<String> RUNTIME_CALLS = new TreeSet<>();
    private static int rewritten;

    public static void premain(String argument, Instrumentation instrumentation) {
        instrumentation.addTransformer(new Sweep(), true);
    }

    public static void main(String[] arguments) throws Exception {
        String[] jars = System.getProperty("jars").split(File.pathSeparator);
        List<URL> urls = new ArrayList<>();
        for (String jar : jars) {
            urls.add(new File(jar).toURI().toURL());
        }
        ClassLoader loader = new URLClassLoader("swept", urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        int verified = 0;
        for (String jar : jars) {
            try (ZipFile zip = new ZipFile(jar)) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    String name = entry.getName();
                    if (name.endsWith(".class") && !name.contains("-")) {
                        verified += verify(name.substring(0, name.length() - 6).replace('/', '.'), loader) ? 1 : 0;
                    }
                }
            }
        }
        for (String call : RUNTIME_CALLS) {
            lookUp(call);
        }
        System.out.println(verified + " classes verified");
        System.err.println(rewritten + " classes rewritten");
    }

    private static boolean verify(String name, ClassLoader loader) {
        try {
            // Reflection links the class, and runs none of its code.
            Class.forName(name, false, loader).getDeclaredConstructors();
            return true;
        } catch (NoClassDefFoundError | ClassNotFoundException optionalDependency) {
            System.out.println("incomplete " + name);
        } catch (LinkageError e) {
            System.out.println("REFUSED " + name + ": " + e);
        }
        return false;
    }

    private static void lookUp(String call) throws ClassNotFoundException {
        String[] parts = call.split(" ");
        for (Method method : Class.forName(parts[0].replace('/', '.'), false, null).getMethods()) {
            if (method.getName().equals(parts[1]) && Type.getMethodDescriptor(method).equals(parts[2])) {
                return;
            }
        }
        System.out.println("MISSING " + call);
    }

    @Override
    public byte[] transform(ClassLoader loader, String name, Class<?> old, ProtectionDomain domain, byte[] bytes) {
        if (loader == null || !"swept".equals(loader.getName())) {
            return null;
        }
        List<String> calls = new ArrayList<>();
        MethodVisitor gatherer = new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitMethodInsn(int opcode, String owner, String method, String type, boolean isInterface) {
                if (owner.startsWith("java/fpe/")) {
                    calls.add(owner + " " + method + " " + type);
                }
            }
        };
        ClassVisitor methods = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(int access, String method, String type, String generic, String[] thrown) {
                return gatherer;
            }
        };
        new ClassReader(bytes).accept(methods, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        rewritten += calls.isEmpty() ? 0 : 1;
        RUNTIME_CALLS.addAll(calls);
        return null;
    }
}
