package dev.fpe.agent.safety;

import static dev.fpe.agent.testing.Audited.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Expectations;
import dev.fpe.agent.testing.Jars;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/** Class files of every age and make keep their findings. {@link SweepIT} has those of Kotlin and Scala. */
class ClassFilesIT {
    private static final int OLDEST = 45;

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void everyVersionIsAuditedWithAndWithoutDebugInformation(Jdk jdk) throws IOException {
        byte[] withSubroutines = compileVintage("-1.3");
        byte[] withFrames = compileVintage("-1.6");
        Path classes = Files.createDirectories(folder.resolve("classes/app"));
        List<String> names = new ArrayList<>();
        for (int version = OLDEST; version < OLDEST + jdk.version(); version++) {
            for (int skipped : new int[] {0, ClassReader.SKIP_DEBUG}) {
                String name = "V" + version + (skipped == 0 ? "" : "Bare");
                ClassWriter writer = new ClassWriter(0);
                new ClassReader(version < Opcodes.V1_6 ? withSubroutines : withFrames)
                        .accept(
                                new ClassRemapper(
                                        writer, new SimpleRemapper(Opcodes.ASM9, "app/Vintage", "app/" + name)),
                                skipped);
                byte[] bytes = writer.toByteArray();
                bytes[5] = (byte) (version == OLDEST ? 3 : 0);
                bytes[7] = (byte) version;
                Files.write(classes.resolve(name + ".class"), bytes);
                names.add("app." + name);
            }
        }
        Program program = Program.compile(folder, """
        package app;
        public class Each {
            public static void main(String[] arguments) throws Exception {
                for (String name : "%s".split(",")) {
                    Class.forName(name).getMethod("main", String[].class).invoke(null, (Object) arguments);
                }
            }
        }""".formatted(String.join(",", names)));

        Audited audited = program.on(jdk).auditUnchanged(Subject.OPTIONS);

        assertThat(audited.findings())
                .map(finding -> text(finding, "class"))
                .containsExactlyInAnyOrderElementsOf(names);
        assertThat(audited.briefs()).containsOnly("Vintage.java:25 ill-conditioned error", ":0 ill-conditioned error");
        assertThat(audited.run().err()).contains("app.V45Bare.main(Unknown Source)");
        assertThat(audited.skipped()).isEmpty();
    }

    @Test
    void theNewestLanguageIsAudited() throws IOException {
        assumeTrue(Jdk.newest().version() >= 25, "needs JDK 25");
        Program program = new Program(folder, "app.Modern", List.of()).on(Jdk.newest());
        Compilers.javac(Jdk.newest(), Files.createDirectory(program.classes()), List.of(copy("Modern.java")));

        Audited audited = program.auditUnchanged(Subject.OPTIONS);

        Expectations.check("Modern.java", Program.source("Modern"), audited);
        assertThat(audited.skipped()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(Subject.EACH_JDK)
    void groovyIsAuditedAsItCompiles(Jdk jdk) throws IOException {
        Path script = copy("Scripted.groovy");
        Program program = Program.compile(
                folder, """
        package host;
        public class Shell {
            public static void main(String[] arguments) throws Exception {
                new groovy.lang.GroovyShell().evaluate(new java.io.File("Scripted.groovy"));
            }
        }""", Jars.published("org.apache.groovy:groovy:4.0.28").get(0));

        Audited audited = program.on(jdk).with("-XX:TieredStopAtLevel=1").auditUnchanged(Subject.OPTIONS);

        Expectations.check("Scripted.groovy", Files.readString(script), audited);
        assertThat(audited.skipped()).isEmpty();
    }

    private byte[] compileVintage(String level) throws IOException {
        Path classes = Files.createDirectory(folder.resolve("java" + level));
        Compilers.ecj(classes, List.of(copy("Vintage.java")), level, "-g");
        return Files.readAllBytes(classes.resolve("app/Vintage.class"));
    }

    private Path copy(String file) throws IOException {
        return Files.writeString(folder.resolve(file), Program.resource(file));
    }
}
