package dev.fpe.agent.hotspot;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.AppenderAttachableImpl;
import com.google.gson.stream.JsonWriter;
import dev.fpe.agent.session.Daemons;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.matcher.StringMatcher;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.commons.JSRInlinerAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.Frame;

/** Loads and verifies the libraries on a second processor, while the first defines the runtime. */
public final class Preloader implements Runnable {
    private Preloader() {}

    public static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Daemons.start(new Preloader(), "fpe start-up");
        }
    }

    @Override
    public void run() {
        try {
            link(List.of(ClassWriter.class, ClassReader.class, StringMatcher.Mode.class));
            link(List.of(Type.class, ClassFileLocator.ForClassLoader.class, ClassNode.class, MethodNode.class));
            link(List.of(InsnList.class, CodeSizeEvaluator.class, JSRInlinerAdapter.class));
            initializeDecimals();
            link(List.of(Frame.class, Analyzer.class, BasicInterpreter.class, JsonWriter.class));
            link(List.of(AppenderBase.class, LoggerContext.class, Logger.class, LoggingEvent.class));
            link(List.of(LogbackMDCAdapter.class, AppenderAttachableImpl.class));
        } catch (LinkageError | VirtualMachineError e) {
            // Whoever needs the class meets the same error, and reports it.
        }
    }

    /** This takes JDK 25 some 15 ms, and the first literal or finding needs it. */
    private static void initializeDecimals() {
        Objects.requireNonNull(BigDecimal.ONE);
    }

    /** Reflection links a class without initializing it, so this thread can hold up no other. */
    @SuppressWarnings("ReturnValueIgnored")
    private static void link(List<Class<?>> types) {
        for (Class<?> type : types) {
            type.getDeclaredConstructors();
        }
    }
}
