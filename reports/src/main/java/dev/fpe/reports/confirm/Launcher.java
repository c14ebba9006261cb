package dev.fpe.reports.confirm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.fpe.results.io.BadInputException;
import dev.fpe.results.trial.Account;
import dev.fpe.results.trial.Plan;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the user's command as it was given, with no shell, and reads what its JVMs have logged. */
final class Launcher {
    static final String EXIT_STATUS = "the exit status";

    private static final int MOST_OUTPUT = 8 << 20;
    private static final int MOST_COMPLAINT = 400;
    private static final Duration POLL = Duration.ofMillis(200);

    private final List<String> command;
    private final Path workingFolder;
    private final Gson gson = new Gson();

    /** Those of the run under way. They are noted as it goes, since an orphan is nobody's descendant. */
    private final Set<ProcessHandle> processes = new HashSet<>();

    private @Nullable Path folder;
    private boolean closed;

    Launcher(List<String> command, Path workingFolder) {
        this.command = command;
        this.workingFolder = workingFolder;
    }

    /**
     * What one run did.
     *
     * @param byTest the empty name stands for all outside tests
     * @param complaint the end of its standard error
     */
    record Run(Map<String, Observed> byTest, boolean wasStopped, Duration time, String complaint) {}

    Run run(Plan plan, Duration limit) throws InterruptedException {
        long start = System.nanoTime();
        try {
            Path scratch = newFolder();
            plan.writeTo(scratch);
            Process process = start(scratch);
            boolean ended = false;
            while (!ended && System.nanoTime() - start < limit.toNanos()) {
                note(process);
                ended = process.waitFor(POLL.toMillis(), TimeUnit.MILLISECONDS);
            }
            if (!ended) {
                stopAll();
            }
            Map<String, Observed> byTest = read(scratch);
            Observed program = byTest.get("");
            // Under a test runner these two are the runner's, and the tests' own are in the logs.
            if (ended && byTest.size() == 1 && program != null && !plan.skipsOtherTests()) {
                program.givenOut.put(EXIT_STATUS, Integer.toString(process.exitValue()));
                program.givenOut.put(Account.OUTPUT, textOf(scratch.resolve("out")));
            }
            String complaint = textOf(scratch.resolve("err")).strip();
            return new Run(
                    byTest,
                    !ended,
                    Duration.ofNanos(System.nanoTime() - start),
                    complaint.substring(Math.max(0, complaint.length() - MOST_COMPLAINT)));
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot run " + command.get(0) + ": " + (e.getCause() == null ? e : e.getCause()).getMessage());
        } finally {
            removeFolder();
        }
    }

    /** Stops the run under way, and starts no other. */
    synchronized void close() {
        closed = true;
        stopAll();
        removeFolder();
    }

    private synchronized Path newFolder() throws IOException {
        folder = Files.createTempDirectory("fpe-confirm");
        return folder;
    }

    private synchronized Process start(Path scratch) throws IOException, InterruptedException {
        if (closed) {
            throw new InterruptedException();
        }
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(workingFolder.toFile())
                .redirectOutput(scratch.resolve("out").toFile())
                .redirectError(scratch.resolve("err").toFile());
        builder.environment().put(Plan.VARIABLE, scratch.toString());
        Process process = builder.start();
        processes.clear();
        note(process);
        process.getOutputStream().close();
        return process;
    }

    private synchronized void note(Process process) {
        processes.add(process.toHandle());
        process.descendants().forEach(processes::add);
    }

    private synchronized void stopAll() {
        List<ProcessHandle> all = processes.stream()
                .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                .distinct()
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        processes.clear();
    }

    private Map<String, Observed> read(Path scratch) throws IOException {
        List<List<Account>> jvms = new ArrayList<>();
        try (DirectoryStream<Path> logs = Files.newDirectoryStream(scratch, "*" + Account.SUFFIX)) {
            for (Path log : logs) {
                jvms.add(accountsIn(log));
            }
        }
        // Forks end in any order, which must not show in what they gave out together.
        jvms.sort(Comparator.comparing(accounts -> accounts.stream()
                .map(account -> account.test() + account.givenOut().keySet())
                .collect(Collectors.joining())));
        Map<String, Observed> byTest = new HashMap<>();
        jvms.stream()
                .flatMap(List::stream)
                .forEach(account -> byTest.computeIfAbsent(account.test(), test -> new Observed(account.thresholds()))
                        .add(account));
        return byTest;
    }

    /** A JVM that was stopped can leave half a line. */
    private List<Account> accountsIn(Path log) throws IOException {
        String text = new String(Files.readAllBytes(log), UTF_8);
        return text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .map(line -> gson.fromJson(line, Account.class))
                .toList();
    }

    private static String textOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MOST_OUTPUT), UTF_8) + (in.read() < 0 ? "" : Account.CUT);
        }
    }

    private synchronized void removeFolder() {
        if (folder == null) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException e) {
            // It is among the system's temporary files, and does no harm there.
        }
        folder = null;
    }
}
