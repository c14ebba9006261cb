package dev.fpe.agent.rewrite.hooks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Rewriting;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RuntimeMethodTest {
    @ParameterizedTest
    @EnumSource(RuntimeMethod.class)
    void namesAMethodOfTheRuntime(RuntimeMethod hook) {
        Optional<Method> target = Rewriting.targetOf(hook.invocation());

        assertThat(target).isPresent();
        if (hook.isNeverInlined()) {
            assertThat(Arrays.toString(target.orElseThrow().getAnnotations())).contains("DontInline");
        }
    }
}
