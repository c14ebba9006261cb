package dev.fpe.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestJvmTest {
    @Test
    void namesAJvmThatIsTooOld(@TempDir Path home) throws IOException {
        String java = Files.createFile(
                        Files.createDirectory(home.resolve("bin")).resolve("java"))
                .toString();
        assertThat(TestJvm.faultOf(java)).isEmpty();

        Files.writeString(home.resolve("release"), "JAVA_VERSION=\"1.8.0_392\"");
        assertThat(TestJvm.faultOf(java).orElseThrow()).contains("Java 8", "needs 17");

        Files.writeString(home.resolve("release"), "JAVA_VERSION=\"21.0.1\"");
        assertThat(TestJvm.faultOf(java)).isEmpty();
    }

    @Test
    void judgesOnlyAPlainVersionOfAToolchain() {
        assertThat(TestJvm.faultOfVersion("11")).isPresent();
        assertThat(TestJvm.faultOfVersion("[11,)")).isEmpty();
    }
}
