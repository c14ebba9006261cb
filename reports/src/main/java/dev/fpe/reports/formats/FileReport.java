package dev.fpe.reports.formats;

import dev.fpe.results.io.OutputFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;

/** A report that is one text file. */
public interface FileReport extends Report {
    void write(Writer out) throws IOException;

    @Override
    default Path writeTo(Path file) {
        OutputFiles.write(file, this::write);
        return file;
    }
}
