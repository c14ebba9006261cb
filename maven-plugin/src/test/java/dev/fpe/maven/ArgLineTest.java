package dev.fpe.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ArgLineTest {
    @Test
    void keepsWhatIsThereAndAddsTheAgentOnce() {
        String once = ArgLine.with("-Xmx1g", "-javaagent:a.jar");

        assertThat(once).isEqualTo("-Xmx1g -javaagent:a.jar");
        assertThat(ArgLine.with(once, "-javaagent:a.jar")).isEqualTo(once);
    }

    @Test
    void quotesPathsAsSurefireSplitsThem() {
        assertThat(ArgLine.agentArgument(Path.of("a.jar"), Path.of("plain"), Path.of("")))
                .isEqualTo("-javaagent:a.jar=config=plain");
        assertThat(ArgLine.agentArgument(Path.of("a.jar"), Path.of("it's here"), Path.of("")))
                .isEqualTo("\"-javaagent:a.jar=config=it's here\"");
    }

    @Test
    void keepsWhatTheJvmWouldMisreadOutOfTheOptions() {
        boolean hasAccents = Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode('\u00fc');
        Path module = Path.of(hasAccents ? "m\u00fcller" : "a,b");

        assertThat(ArgLine.agentArgument(Path.of("a.jar"), module.resolve("fpe.properties"), module))
                .isEqualTo("-javaagent:a.jar=config=fpe.properties");
    }
}
