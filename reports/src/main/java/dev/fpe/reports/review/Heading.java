package dev.fpe.reports.review;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/**
 * What a report is about.
 *
 * @param date of the newest result file, in UTC
 */
public record Heading(String project, LocalDate date) {
    public static Heading of(List<Path> resultFiles) {
        long newest = resultFiles.stream()
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElse(0);
        return new Heading("", LocalDate.ofInstant(Instant.ofEpochMilli(newest), ZoneOffset.UTC));
    }

    public Heading named(String name) {
        return new Heading(name, date);
    }
}
