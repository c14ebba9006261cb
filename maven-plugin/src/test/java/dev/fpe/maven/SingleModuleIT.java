package dev.fpe.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SingleModuleIT {
    private static final String INTEREST = "src/main/java/com/acme/loans/Interest.java";

    private SampleProject project;

    @BeforeEach
    void copySample(@TempDir Path folder) throws IOException {
        project = new SampleProject(SampleProject.LOANS, folder.resolve("the team's loans, 2nd copy"));
    }

    @Test
    void failsOnlyForFindingsThatTheBaselineLacks() throws Exception {
        assertThat(project.fails("verify"))
                .contains("[ERROR] " + INTEREST + ":11: error: cancellation", "Check failed on 1 finding");
        assertThat(project.file("target/site/fpe/index.html")).content().contains("Interest.java:11");
        assertThat(project.file("target/site/fpe/fpe.sarif")).content().contains("\"uri\": \"" + INTEREST + "\"");

        assertThat(project.passes("fpe:baseline", "fpe:check")).contains("Check passed", "1 accepted");

        project.edit(INTEREST, "package com.acme.loans;", "// Three\n// more\n// lines\npackage com.acme.loans;");
        assertThat(project.passes("verify")).contains("Check passed", "1 accepted");

        project.edit(INTEREST, "return principal * growth;", """
                double fee = (principal + 0.001) - principal;
                System.out.println(fee);
                return principal * growth;""");
        assertThat(project.fails("verify"))
                .contains("[ERROR] " + INTEREST + ":15: error", "Check failed on 1 finding")
                .doesNotContain("[ERROR] " + INTEREST + ":14");

        // No clean: the failing results of the build before are still there.
        project.edit(INTEREST, "(principal + 0.001) - principal", "0.001");
        project.edit(INTEREST, "Math.exp(exponent) - 1", "Math.expm1(exponent)");
        assertThat(project.passes("verify"))
                .contains("no longer occurring", "Check passed (fail on error): no findings");
    }

    @Test
    void neverPassesWhenAnArgLineLeavesTheAgentOut() throws Exception {
        project.edit(
                "pom.xml",
                "<version>3.6.1</version>",
                "<version>3.6.1</version><configuration><argLine>-Xmx99m</argLine></configuration>");

        assertThat(project.fails("verify")).contains("has an <argLine> of its own", "no test ran with the agent");
        assertThat(project.passes("fpe:check", "-DskipTests")).contains("Skipped, because the tests are skipped");
    }

    @Test
    void neverPassesWhenNothingWasAudited() throws Exception {
        assertThat(project.fails("verify", "-Dfpe.packages=com.acme.lones")).contains("nothing was audited");
    }
}
