package dev.fpe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Holds the compiled runtime to the layers of docs/internals/architecture.md. */
class LayersTest {
    private static final String INTERNAL = "dev/fpe/internal/";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numerics | carrying interpreting tracing findings hotspot Settings
            hotspot  | carrying interpreting tracing findings numerics
            carrying | interpreting tracing findings numerics
            findings | interpreting tracing carrying
            tracing  | interpreting carrying
            """)
    void aLayerKnowsNothingOfThese(String layer, String others) throws IOException {
        for (Path file : classesOf(layer)) {
            String constants = Files.readString(file, StandardCharsets.ISO_8859_1);
            assertThat(Stream.of(others.split(" ")).filter(other -> constants.contains(INTERNAL + other)))
                    .as(file.toString())
                    .isEmpty();
        }
    }

    @Test
    void carryingComputesNothingInFloatingPoint() throws IOException {
        Set<Integer> arithmetic =
                Set.of(Opcodes.DADD, Opcodes.DSUB, Opcodes.DMUL, Opcodes.DDIV, Opcodes.DREM, Opcodes.DNEG);
        for (Path file : classesOf("carrying")) {
            ClassNode node = new ClassNode();
            new ClassReader(Files.readAllBytes(file)).accept(node, 0);
            for (MethodNode method : node.methods) {
                assertThat(method.instructions)
                        .as(node.name + "." + method.name)
                        .noneMatch(instruction -> arithmetic.contains(instruction.getOpcode()));
            }
        }
    }

    private static List<Path> classesOf(String layer) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("target/classes", INTERNAL, layer))) {
            List<Path> classes = files.filter(Files::isRegularFile).toList();
            assertThat(classes).isNotEmpty();
            return classes;
        }
    }
}
