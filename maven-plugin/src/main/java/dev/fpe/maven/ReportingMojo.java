package dev.fpe.maven;

import java.nio.file.Path;

/** Writes every format into one folder. */
abstract class ReportingMojo extends ResultsMojo {
    abstract Path folder();

    @Override
    final void run() {
        reports()
                .ifPresent(reports ->
                        reports.withBaselines(baselines()).writeAll(folder(), new BuildLog(getLog(), false)));
    }
}
