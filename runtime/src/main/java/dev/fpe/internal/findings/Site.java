package dev.fpe.internal.findings;

import org.jspecify.annotations.Nullable;

/** One source line of one method. */
public final class Site {
    private final String className;
    private final String method;
    private final String file;
    private final int line;
    private final boolean quiet;

    /** Races on these are benign: every thread is given the same tally, and any recent maximum will do. */
    private final @Nullable Tally[] tallies = new Tally[Fault.values().length];

    private double worstRelativeError = -1;
    private Care care = Care.NONE;
    private boolean inLibrary;
    private int origin = Origins.NONE;

    /**
     * Describes a line.
     *
     * @param quiet whether its findings are suppressed
     */
    public Site(String className, String method, String file, int line, boolean quiet) {
        this.className = className;
        this.method = method;
        this.file = file;
        this.line = line;
        this.quiet = quiet;
    }

    public String className() {
        return className;
    }

    public String method() {
        return method;
    }

    public String file() {
        return file;
    }

    public int line() {
        return line;
    }

    public boolean isQuiet() {
        return quiet;
    }

    /** Called while the line's class is rewritten, and so before it runs. */
    public void takes(Care more) {
        care = more.compareTo(care) > 0 ? more : care;
    }

    public Care care() {
        return care;
    }

    /** The line is in a language's library, which was rewritten only to carry errors. */
    public void markAsLibrary() {
        inLibrary = true;
    }

    boolean isInLibrary() {
        return inLibrary;
    }

    /** The line that answers for what this one does now. */
    public Site responsible() {
        return inLibrary ? Callers.behind(this) : this;
    }

    /** What the values lost here are tagged with. */
    int origin() {
        return origin != Origins.NONE ? origin : firstOrigin();
    }

    private synchronized int firstOrigin() {
        if (origin == Origins.NONE) {
            origin = care == Care.RECOVERS ? Origins.COMPENSATION : Origins.newOrigin(this);
        }
        return origin;
    }

    /** Under {@code profile=true}, the largest {@code re} computed here; negative if the line never ran. */
    public double worstRelativeError() {
        return worstRelativeError;
    }

    void profile(double relativeError) {
        if (relativeError > worstRelativeError) {
            synchronized (this) {
                worstRelativeError = Math.max(worstRelativeError, relativeError);
            }
        }
    }

    public Tally tally(Fault fault) {
        Tally tally = tallies[fault.ordinal()];
        if (tally == null) {
            tally = Tallies.of(this, fault);
            tallies[fault.ordinal()] = tally;
        }
        return tally;
    }
}
