package dev.fpe.agent.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Program;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("dev.fpe.agent.testing.Jdk#all")
class RepairIT {
    @Test
    void aGuardStillProtectsWhatItGuarded(@TempDir Path scratch) {
        Audited audited = Program.compile(scratch, """
                package app;
                public class Guards {
                    static double log1p(double x) {
                        double y = 1 + x;
                        double z = y - 1;
                        return z == 0 ? x : x * Math.log(y) / z;
                    }
                    static double angle(double cosine) {
                        return cosine > 1 ? 0 : Math.acos(cosine);
                    }
                    static double root(double square) {
                        return square < 0 ? 0 : Math.sqrt(square);
                    }
                    public static void main(String[] args) {
                        double sum = 0.1 + args.length + 0.2;
                        System.out.println(log1p(5e-19) + " " + angle(sum / 0.3) + " " + root(0.3 - sum));
                    }
                }""").auditUnchanged("packages=app,action=repair");

        assertThat(audited.run().out().strip()).isEqualTo("5.0E-19 0.0 0.0");
    }

    private static final Percentage RTHD = withinPercentage(100 * 1e-4);

    @TempDir
    Path folder;

    @Parameter
    Jdk jdk;

    @Test
    void theSmallRootOfAQuadratic() throws IOException {
        Audited audited = repair(program("cases/textbook/Quadratic"), "");

        BigDecimal half = new BigDecimal("5e7");
        double exact = half.pow(2)
                .subtract(BigDecimal.ONE)
                .sqrt(new MathContext(50))
                .subtract(half)
                .doubleValue();
        assertThat(Double.parseDouble(lines(audited).get(0))).isCloseTo(exact, RTHD);
        assertThat(audited.briefs()).containsExactly("Quadratic.java:7 ill-conditioned warning");
        assertThat(audited.findings().get(0).toString()).contains("Repaired once");
        assertThat(audited.run().err())
                .contains("repaired: the value lost at cases.Quadratic.school(Quadratic.java:7)");
    }

    @Test
    void aLongSumInFloat() throws IOException {
        Audited audited = repair(program("cases/textbook/FloatSum"), "");

        assertThat(Double.parseDouble(lines(audited).get(0))).isCloseTo(100_000, RTHD);
        JsonObject finding = audited.findings().get(0);
        assertThat(finding.toString()).contains("Repaired " + finding.get("count") + " times");
        assertThat(audited.run().err()).containsOnlyOnce("repaired: ");
    }

    @Test
    void anRthdThatFloatCannotMeetGivesTheNearestFloat() throws IOException {
        Audited audited = repair(program("cases/textbook/FloatSum"), ",rthd=2e-8");

        assertThat(Double.parseDouble(lines(audited).get(0))).isEqualTo(100_000);
        assertThat(audited.briefs()).allMatch(brief -> brief.startsWith("FloatSum.java:8 "));
    }

    @Test
    void aLoopOverTenths() throws IOException {
        Audited audited = repair(program("cases/textbook/Comparisons"), "");

        assertThat(lines(audited)).containsExactly("true", "false", "true", "true", "true", "true", "10");
        assertThat(audited.findings())
                .hasSize(3)
                .allMatch(finding -> finding.toString().contains("Repaired"));
    }

    @Test
    void codeWithNoFindingIsNotChanged() throws IOException {
        for (String name : List.of("Ordinary", "MagicRounding", "Unchanged")) {
            Audited audited = program("cases/quiet/" + name).auditUnchanged("packages=cases,action=repair");

            assertThat(audited.run().err()).doesNotContainIgnoringCase("repaired");
        }
    }

    @Test
    void reachesEveryKindOfValueAndDecisionAndNothingElse() throws IOException {
        Program program = program("repair/Reach");
        Map<String, String> plain = byName(program.run().out());
        Audited audited = repair(program, "");
        Map<String, String> repaired = byName(audited.run().out());

        Map<String, Double> exact = Map.of(
                "difference",
                0.3,
                "float",
                0.3,
                "function",
                1.5e-7,
                "fma",
                0.1,
                "remainder",
                0.3,
                "stream",
                0.3,
                "adder",
                0.3,
                "heap",
                0.6,
                "remaining",
                1.0 / 3 - 1f / 3);
        exact.forEach((name, value) -> {
            assertThat(Double.parseDouble(plain.get(name))).as(name).isNotCloseTo(value, RTHD);
            assertThat(Double.parseDouble(repaired.get(name)))
                    .as(name)
                    .isCloseTo(value, name.equals("remaining") ? withinPercentage(1) : RTHD);
        });
        Map<String, String> decisions = Map.of(
                "operators",
                "true,false,false,true,false",
                "whole",
                "1.0",
                "tenths",
                "true",
                "compare",
                "0,0",
                "signum",
                "0.0",
                "casts",
                "435,435,53",
                "rounding",
                "435.0,3.0,101",
                "boxes",
                "435,435," + (byte) 435 + ",true,0");
        assertThat(repaired).containsAllEntriesOf(decisions);
        assertThat(plain.entrySet()).doesNotContainAnyElementsOf(decisions.entrySet());
        for (String name : List.of(
                "sound", "zero", "tiny", "root", "pole", "signedZero", "nan", "strangers", "kahan", "suppressed")) {
            assertThat(repaired).containsEntry(name, plain.get(name));
        }
        for (JsonObject finding : audited.findings()) {
            boolean expected = List.of("values", "decisions").contains(Audited.text(finding, "method"))
                    && !Audited.text(finding, "level").equals("note");
            assertThat(finding.toString().contains("Repaired"))
                    .as("%s", finding)
                    .isEqualTo(expected);
        }
    }

    private Program program(String name) throws IOException {
        return Program.compile(
                        Files.createDirectories(folder.resolve(name)),
                        Files.readString(Path.of("src/test/resources", name + ".java")))
                .on(jdk);
    }

    private static Audited repair(Program program, String options) {
        Audited audited = program.audit("packages=cases,action=repair" + options);
        assertThat(audited.run().status()).as(audited.run().err()).isZero();
        assertThat(audited.skipped()).isEmpty();
        return audited;
    }

    private static List<String> lines(Audited audited) {
        return audited.run().out().lines().toList();
    }

    private static Map<String, String> byName(String out) {
        return out.lines().map(line -> line.split(" ")).collect(Collectors.toMap(words -> words[0], words -> words[1]));
    }
}
