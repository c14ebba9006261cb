package dev.fpe.agent.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.testing.Audited;
import dev.fpe.agent.testing.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the log says of one occurrence. */
class WordsIT {
    @TempDir
    Path folder;

    @Test
    void tellsEstimatesFromValuesAndNamesTheTrueCause() {
        Audited audited = Program.compile(folder, """
                package shop;
                import dev.fpe.Shadow;
                public class Words {
                    static float cube(float x) {
                        return x * x * x;
                    }
                    public static void main(String[] args) {
                        long id = 1_500_000_000_000_000_001L + args.length;
                        System.out.println((double) id == (double) (id + 1));
                        float count = 20_000_001 + args.length;
                        System.out.println((int) count);
                        double rough = Shadow.withError(3.0, 2e-4);
                        System.out.println(rough * rough);
                        System.out.println(cube(1e20f) / 1e30f);
                    }
                }""").auditUnchanged("packages=shop");

        assertThat(audited.run().err())
                .contains(
                        "comparing two values of 1.5E18",
                        "estimated at 1.500000000000000001E18 and 1.500000000000000002E18")
                .contains("(int) 2.0E7 gave 20000000, exact arithmetic gives 20000001")
                .contains("3.0 * 3.0 = 9.0, estimated exact 9.00120004 (3 digits right)", "Propagation: ")
                .contains("called from shop.Words.main(Words.java:14)", "as Infinity, estimated exact 1.0E30");
    }

    @Test
    void aValueOutOfRangeHasNoRightDigit() {
        Audited audited = Program.compile(folder, """
                package shop;
                import dev.fpe.*;
                public class Worst {
                    public static void main(String[] args) {
                        double one = args.length + 1;
                        double[] worst = {Math.sqrt(0.3 - (0.1 * one + 0.2)), 1e308 * one * 10 / 100, 1e-200 * one * 1e-200,
                            Shadow.withError(one, Double.POSITIVE_INFINITY)};
                        for (double x : worst) {
                            Fpe number = Fpe.shadowOf(x);
                            System.out.println(Shadow.digitsOf(x) + " " + number.isReliable() + " " + number.equal(Fpe.ZERO));
                        }
                    }
                }""").audit("packages=shop");

        assertThat(audited.run().out().lines()).hasSize(4).containsOnly("0 false false");
    }
}
