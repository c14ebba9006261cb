package dev.fpe.agent.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.Sample;
import dev.fpe.agent.testing.Rewriting;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rewrites {@link Sample}, loads it beside the runtime's plain classes, and runs it. */
class RewritingTest {
    private static final String SAMPLE = "app.Sample";

    @ParameterizedTest
    @ValueSource(strings = {"locals", "field", "staticField", "element", "call", "box", "stream", "branches"})
    void anErrorSurvivesEachWayOfMovingItsValue(String method) throws Exception {
        Class<?> sample = load(new Rewriting("packages=app"));
        double exact = new BigDecimal(1)
                .divide(new BigDecimal(3), MathContext.DECIMAL128)
                .subtract(new BigDecimal(1.0 / 3))
                .doubleValue();

        double error = (double) sample.getMethod(method, int.class).invoke(null, 3);

        assertThat(error).isCloseTo(exact, within(1e-30));
    }

    @Test
    void anExcludedMethodDropsTheError() throws Exception {
        Class<?> sample = load(new Rewriting("packages=app,excludes=Sample#same"));

        assertThat(sample.getMethod("call", int.class).invoke(null, 3)).isEqualTo(0.0);
    }

    @Test
    void aClassGainsOnlyHiddenFields() throws Exception {
        Class<?> sample = load(new Rewriting("packages=app"));

        assertThat(sample.getDeclaredMethods()).hasSameSizeAs(Sample.class.getDeclaredMethods());
        assertThat(sample.getDeclaredFields())
                .filteredOn(field -> field.isSynthetic())
                .extracting(field -> field.getName())
                .containsExactly("held$fpe$error", "held$fpe$seal");
    }

    @Test
    void aClassOutsideThePackagesOrRewrittenBeforeIsLeftAlone() throws IOException {
        Rewriting rewriting = new Rewriting("packages=app");

        assertThat(new Rewriting("packages=ap").rewrite(classFile())).isNull();
        assertThat(rewriting.rewrite(rewriting.rewrite(classFile()))).isNull();
    }

    private static Class<?> load(Rewriting rewriting) throws IOException {
        byte[] bytes = rewriting.rewrite(classFile());
        return new ClassLoader(RewritingTest.class.getClassLoader()) {
            Class<?> define() {
                return defineClass(SAMPLE, bytes, 0, bytes.length);
            }
        }.define();
    }

    private static byte[] classFile() throws IOException {
        try (InputStream in = Sample.class.getResourceAsStream("Sample.class")) {
            return in.readAllBytes();
        }
    }
}
