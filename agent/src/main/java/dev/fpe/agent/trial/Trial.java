package dev.fpe.agent.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.fpe.agent.explain.Numerals;
import dev.fpe.internal.Notices;
import dev.fpe.internal.findings.Site;
import dev.fpe.internal.findings.Trials;
import dev.fpe.results.LineKey;
import dev.fpe.results.Location;
import dev.fpe.results.trial.Account;
import dev.fpe.results.trial.Plan;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** This JVM's part in one run of {@code confirm}. */
public final class Trial implements Trials.Observer {
    private static final int NOT_CHOSEN = -1;

    private static final ThreadLocal<Recording> OF_THREAD = new ThreadLocal<>();

    private final Plan plan;
    private final Path log;
    private final Map<LineKey, Integer> numbers = new HashMap<>();
    private final Map<Site, Integer> bySite = new ConcurrentHashMap<>();
    private final Recording outsideTests;

    private final List<Recording> running = new CopyOnWriteArrayList<>();
    private final Gson gson = new Gson();

    public Trial(Path folder) throws IOException {
        plan = Plan.readFrom(folder);
        log = Files.createTempFile(folder, "jvm", Account.SUFFIX);
        for (LineKey line : plan.lines()) {
            numbers.put(line, numbers.size());
        }
        outsideTests = new Recording("", plan.everywhere(), Long.MAX_VALUE);
        write(outsideTests.account(false));
    }

    public void start(Instrumentation instrumentation) {
        Trials.observeWith(this);
        instrumentation.addTransformer(new TestMethods(), true);
        if (Thread.getDefaultUncaughtExceptionHandler() == null) {
            Thread.setDefaultUncaughtExceptionHandler(
                    (thread, thrown) -> current().threw(Account.UNCAUGHT, thrown));
        }
    }

    public void finish() {
        write(outsideTests.account(true));
    }

    /** Whether a line needs the code that can do it exactly. */
    public boolean hasChosen(Site line) {
        return numberOf(line) != NOT_CHOSEN;
    }

    @Override
    public boolean enter(String test) {
        Recording recording = OF_THREAD.get();
        if (recording == null) {
            Plan.ForTest wanted = plan.byTest().get(test);
            if (wanted == null && plan.skipsOtherTests()) {
                return false;
            }
            recording = wanted == null
                    ? new Recording(test, plan.everywhere(), Long.MAX_VALUE)
                    : new Recording(test, wanted.lines(), wanted.limitMillis());
            write(recording.account(false));
            OF_THREAD.set(recording);
            running.add(recording);
            CopiedOutput.install(this::printed);
        }
        recording.depth++;
        return true;
    }

    @Override
    public void exit(@Nullable Throwable thrown) {
        Recording recording = OF_THREAD.get();
        if (recording == null || --recording.depth > 0) {
            return;
        }
        OF_THREAD.remove();
        running.remove(recording);
        if (thrown == null) {
            recording.givesOut(Account.OUTCOME, "passed\n");
        } else {
            recording.threw(Account.OUTCOME, thrown);
        }
        write(recording.account(true));
    }

    @Override
    public boolean wouldChange(Site line) {
        agrees(line);
        return hasChosen(line) && current().change(numberOf(line));
    }

    @Override
    public void agrees(Site line) {
        int number = numberOf(line);
        if (number != NOT_CHOSEN) {
            current().meet(number, line);
        }
    }

    @Override
    public void cannotChange(Site line) {
        agrees(line);
        if (hasChosen(line)) {
            current().cannotChange(numberOf(line));
        }
    }

    @Override
    public void leaves(double value, boolean single, Site line) {
        current().leaves(Numerals.number(value, single), line);
    }

    @Override
    public void goesWrong(Site line) {
        current().goesWrong(line);
    }

    private void printed(String text) {
        Recording recording = current();
        if (!recording.test.isEmpty()) {
            recording.givesOut(Account.OUTPUT, text);
        }
    }

    /** A thread that a test has started works for that test, as long as no other runs beside it. */
    private Recording current() {
        Recording own = OF_THREAD.get();
        if (own != null) {
            return own;
        }
        Object[] tests = running.toArray();
        return tests.length == 1 ? (Recording) tests[0] : outsideTests;
    }

    private int numberOf(Site line) {
        return bySite.computeIfAbsent(
                line,
                site -> numbers.getOrDefault(
                        LineKey.of(new Location(site.className(), site.method(), site.file(), site.line())),
                        NOT_CHOSEN));
    }

    /** A log that cannot be written lacks its end, and is then not trusted. */
    private synchronized void write(Account account) {
        try (OutputStream out = Files.newOutputStream(log, StandardOpenOption.APPEND)) {
            out.write((gson.toJson(account) + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            Notices.post("cannot write " + log + ": " + e.getMessage());
        }
    }
}
