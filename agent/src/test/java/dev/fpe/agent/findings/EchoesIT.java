package dev.fpe.agent.findings;

import static dev.fpe.agent.testing.Audited.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.fpe.agent.testing.Program;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EchoesIT {
    @TempDir
    Path folder;

    @Test
    void decisionsWithOneCauseAreGroupedBehindItAndNameTheirCaller() {
        String source = """
                package app;
                public class Plan {
                    static class Span {
                        static boolean above(double a, double b) { return a > b; }
                        static boolean below(double a, double b) { return above(b, a); }
                        static boolean same(double a, double b) { return a == b; }
                        static boolean other(double a, double b) { return a != b; }
                    }
                    public static void main(String[] args) {
                        double big = 1e15 + args.length;
                        double lost = (big + 0.7) - big;
                        System.out.println(Span.below(0.72, lost));
                        System.out.println(Span.same(2 * lost, 1.4));
                        double rounded = (0.1 + args.length) + 0.2;
                        System.out.println(rounded > 0.3);
                        System.out.println(Span.other(rounded, 0.3));
                        double unrelated = (1.1 + args.length) + 2.2;
                        System.out.println(unrelated > 3.3);
                    }
                }""";
        List<JsonObject> findings =
                Program.compile(folder, source).auditUnchanged("packages=app").findings();
        assertThat(findings)
                .extracting(f -> text(f, "line") + line(f, "caller", " from ") + line(f, "echoOf", " echoes "))
                .containsExactly("11", "15", "18", "4 from 12 echoes 11", "6 from 13 echoes 11", "7 from 16 echoes 15");
    }

    private static String line(JsonObject finding, String field, String label) {
        return finding.has(field) ? label + text(finding.getAsJsonObject(field), "line") : "";
    }
}
