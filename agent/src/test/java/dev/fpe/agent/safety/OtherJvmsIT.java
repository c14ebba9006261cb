package dev.fpe.agent.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Program;
import dev.fpe.agent.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** JVMs that differ from the ones that we know, made by patching those. */
class OtherJvmsIT {
    private static final String UNSAFE = "jdk/internal/misc/Unsafe";

    @TempDir
    Path folder;

    @Test
    void aMissingInternalStopsTheJvmWithOneLine() throws IOException {
        Run run = Subject.alone(folder)
                .with(patchedWithout("putLongUnaligned"))
                .audit(Subject.OPTIONS)
                .run();

        assertThat(run.status()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .startsWith("fpe: this JVM")
                .contains("putLongUnaligned");
    }

    @Test
    void theAgentDoesWithoutWhatOnlyItsTricksNeed() throws IOException {
        Audited audited =
                Subject.alone(folder).with(patchedWithout("addressSize")).auditUnchanged(Subject.OPTIONS);

        assertThat(audited.briefs()).anyMatch(brief -> brief.endsWith(" error"));
    }

    @Test
    void aValueClassGainsNoFields() throws IOException {
        Program program = Program.compile(folder, """
                package app;
                public class Money {
                    final double amount = Math.sqrt(2);
                    public static void main(String[] args) {
                        System.out.println(new Money().amount + " " + Money.class.getDeclaredFields().length);
                    }
                }""");
        Path file = program.classes().resolve("app/Money.class");
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        node.version = Opcodes.V_PREVIEW | (44 + Runtime.version().feature());
        node.access &= ~Opcodes.ACC_SUPER;
        Files.write(file, bytesOf(node));

        assertThat(program.with("--enable-preview")
                        .auditUnchanged("packages=app")
                        .notices())
                .containsExactly("app.Money is a value class, so errors are dropped in its fields");
    }

    private String[] patchedWithout(String method) throws IOException {
        ClassNode node = new ClassNode();
        new ClassReader(UNSAFE).accept(node, 0);
        node.methods.stream()
                .filter(each -> each.name.equals(method))
                .forEach(each -> each.access &= ~Opcodes.ACC_PUBLIC);
        Path file = folder.resolve("patch/" + UNSAFE + ".class");
        Files.createDirectories(file.getParent());
        Files.write(file, bytesOf(node));
        return new String[] {"--patch-module=java.base=" + folder.resolve("patch"), "-Xshare:off"};
    }

    private static byte[] bytesOf(ClassNode node) {
        ClassWriter writer = new ClassWriter(0);
        node.accept(writer);
        return writer.toByteArray();
    }
}
