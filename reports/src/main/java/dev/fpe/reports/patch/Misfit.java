package dev.fpe.reports.patch;

/** Says why a cure cannot be put into the source as it is. */
final class Misfit extends Exception {
    private static final long serialVersionUID = 1;

    Misfit(String reason) {
        super(reason);
    }
}
