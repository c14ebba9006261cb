package dev.fpe.agent.audit;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Checks one error-level finding without the agent. It runs a JUnit 4 test with 50-digit arithmetic beside every double,
 * and ends the JVM as soon as it has seen for itself what the finding claims.
 */
public final class Oracle extends ClassLoader {
    static final String VERDICT = "verdict: ";

    private static final long PATIENCE_MILLIS = 120_000;
    private static final List<String> TAPED =
            List.of("org.apache.", "org.locationtech.", "test.", "org.junit.", "junit.");

    private static String kind;

    private final String auditedClass;
    private final int auditedLine;

    private Oracle(String auditedClass, int auditedLine) {
        this.auditedClass = auditedClass;
        this.auditedLine = auditedLine;
    }

    /** Takes the finding's kind, class and line, then the test's class and method. */
    public static void main(String[] args) throws ReflectiveOperationException {
        kind = args[0];
        new Timer(true)
                .schedule(
                        new TimerTask() {
                            @Override
                            public void run() {
                                conclude("undecided in the time allowed");
                            }
                        },
                        PATIENCE_MILLIS);
        Oracle loader = new Oracle(args[1], Integer.parseInt(args[2]));
        Class<?> request = loader.loadClass("org.junit.runner.Request");
        Object test =
                request.getMethod("method", Class.class, String.class).invoke(null, loader.loadClass(args[3]), args[4]);
        Class<?> core = loader.loadClass("org.junit.runner.JUnitCore");
        Object result =
                core.getMethod("run", request).invoke(core.getConstructor().newInstance(), test);
        conclude("not seen; the test's failures: "
                + result.getClass().getMethod("getFailures").invoke(result));
    }

    static void confirm(Real value, String how) {
        if (value.isOutOfRange() || kind.equals("ill-conditioned")) {
            BigDecimal exact = value.exact();
            String shown = exact == null
                    ? "undefined"
                    : exact.round(new MathContext(10)).stripTrailingZeros().toString();
            conclude("true: " + value.computed + ", exactly " + shown + ", " + how);
        }
    }

    private static void conclude(String verdict) {
        System.out.println();
        System.out.println(VERDICT + verdict);
        Runtime.getRuntime().halt(0);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (TAPED.stream().noneMatch(name::startsWith)) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ClassNode node = new ClassNode();
        try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
            new ClassReader(file).accept(node, 0);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
        for (MethodNode method : Taping.isMath(node.name) ? List.<MethodNode>of() : node.methods) {
            new Taping(method, name.equals(auditedClass) ? auditedLine : -1).rewrite();
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        byte[] bytes = writer.toByteArray();
        return defineClass(name, bytes, 0, bytes.length);
    }
}
