package audit;

import dev.fpe.Shadow;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.notification.RunListener;

/** Runs the JUnit 4 classes of tests.txt, and writes to errors.tsv the test in which each finding became an error. */
public class Suite extends RunListener {
    private volatile Description current = Description.EMPTY;

    @Override
    public void testStarted(Description test) {
        current = test;
    }

    public static void main(String[] args) throws Exception {
        List<String> names = Files.readAllLines(Path.of("tests.txt"));
        Suite suite = new Suite();
        JUnitCore junit = new JUnitCore();
        junit.addListener(suite);
        try (PrintWriter errors = new PrintWriter(Files.newBufferedWriter(Path.of("errors.tsv")), true)) {
            Shadow.addListener(finding -> {
                if (finding.level().equals("error")) {
                    StackTraceElement at = finding.location();
                    errors.println(String.join("\t", finding.kind(), at.getClassName(), "" + at.getLineNumber(),
                            suite.current.getClassName(), suite.current.getMethodName()));
                }
            });
            for (String name : names) {
                long start = System.nanoTime();
                int failures = junit.run(Class.forName(name)).getFailureCount();
                System.out.printf("%n%s: %d failed, %d ms%n", name, failures, (System.nanoTime() - start) / 1_000_000);
            }
        }
        System.exit(0);
    }
}
