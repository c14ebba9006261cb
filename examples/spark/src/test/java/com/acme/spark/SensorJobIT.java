package com.acme.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.Test;

/** Submits the job to a cluster on loopback whose executors are JVMs of their own. Only they have the agent. */
public class SensorJobIT {
    private static final String AGENT =
            Path.of(System.getProperty("fpe.agent")).toAbsolutePath().normalize().toString();
    private static final String SOURCE = "src/main/java/com/acme/spark/SensorJob.java";
    private static final int EXECUTORS = 2;

    @Test
    public void theMergedReportNamesTheLineInTheJob() throws Exception {
        Path results = Files.createTempDirectory(Path.of("target"), "fpe-results").toAbsolutePath();

        submit("\"-javaagent:" + AGENT + "=packages=com.acme.spark,output=" + results + "\"");

        try (Stream<Path> files = Files.list(results)) {
            assertEquals(EXECUTORS, files.count());
        }
        String report = java(List.of("-jar", AGENT, "report", results.toString(), "--sources", "src", "--root", "."));
        int line = Files.readAllLines(Path.of(SOURCE)).indexOf("        return squares / READINGS - mean * mean;") + 1;
        assertTrue(report, report.startsWith(SOURCE + ":" + line + ": error: cancellation"));
        assertTrue(report, report.contains("SensorJob.variance, 16 times"));
        System.out.println(EXECUTORS + " executors, merged: " + report.lines().findFirst().orElseThrow());
    }

    private static void submit(String executorOptions) throws Exception {
        Path home = Path.of(System.getenv("SPARK_HOME"));
        Files.writeString(home.resolve("RELEASE"), "");
        List<String> arguments = new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        arguments.addAll(List.of("-cp", home.resolve("jars") + File.separator + "*", "org.apache.spark.deploy.SparkSubmit"));
        arguments.addAll(List.of("--master", "local-cluster[" + EXECUTORS + ",1,1024]"));
        for (String setting : List.of(
                "spark.executor.extraJavaOptions=" + executorOptions,
                "spark.cores.max=" + EXECUTORS,
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=5min",
                "spark.master.rest.enabled=false",
                "spark.ui.enabled=false")) {
            arguments.addAll(List.of("--conf", setting));
        }
        arguments.addAll(List.of("--class", SensorJob.class.getName(), "target/sensor-job.jar"));
        java(arguments);
    }

    private static String java(List<String> arguments) throws Exception {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Path log = Files.createTempFile(Path.of("target"), "java", ".log");
        Process process = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            assertTrue("still running; see " + log, process.waitFor(10, TimeUnit.MINUTES));
            assertEquals("see " + log, 0, process.exitValue());
            return Files.readString(log);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
