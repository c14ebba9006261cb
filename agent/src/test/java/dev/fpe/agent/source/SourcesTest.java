package dev.fpe.agent.source;

import static dev.fpe.agent.cli.Samples.line;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.cli.Samples;
import dev.fpe.agent.cli.WorkspaceTest;
import dev.fpe.agent.results.Location;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourcesTest extends WorkspaceTest {
    @Test
    void findsAFileByItsPlaceOrItsDeclaredPackage() {
        work.write("lib/flat/Maths.kt", "package com.acme.maths\n");
        work.write("lib/Shapes.java", "package org.other;");
        Sources sources = new Sources(List.of(work.file("lib"), work.file("src/com/acme")), null);

        assertThat(sources.path(line(5))).isEqualTo(Samples.PATH);
        assertThat(sources.path(new Location("com.acme.maths.MathsKt", "m", "Maths.kt", 1)))
                .isEqualTo("lib/flat/Maths.kt");
        assertThat(sources.has(new Location("Shapes", "m", "Shapes.java", 1))).isFalse();
    }

    @Test
    void guessesTheFileOfAClassWithoutDebugInformation() {
        Sources sources = new Sources(List.of(work.file("src")), work.file("src"));

        assertThat(sources.path(new Location("com.acme.Shapes$Inner", "m", "", 0)))
                .isEqualTo("com/acme/Shapes.java");
    }
}
