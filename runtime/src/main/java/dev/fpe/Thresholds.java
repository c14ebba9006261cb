package dev.fpe;

import dev.fpe.internal.Settings;

/**
 * The settings of an {@link Fpe}.
 *
 * @param rthd the relative error from which an estimate is no longer relied on (§4)
 * @param eps the size below which a value is as good as zero (§4)
 * @param qeps what (6.2) adds to the size of every error, so that no interval is narrower than twice this
 */
public record Thresholds(double rthd, double eps, double qeps) {
    /** The agent's defaults, and a QEPS of 0. */
    public static final Thresholds DEFAULT =
            new Thresholds(Settings.Chosen.DEFAULT_RTHD, Settings.Chosen.DEFAULT_EPS, 0);

    public Thresholds {
        if (!(rthd > 0 && rthd < 1)) {
            throw new IllegalArgumentException("rthd must be above 0 and below 1, not " + rthd);
        }
        if (!(eps > 0 && Double.isFinite(eps))) {
            throw new IllegalArgumentException("eps must be finite and above 0, not " + eps);
        }
        if (!(qeps >= 0 && Double.isFinite(qeps))) {
            throw new IllegalArgumentException("qeps must be finite and 0 or more, not " + qeps);
        }
    }

    public Thresholds withRthd(double newRthd) {
        return new Thresholds(newRthd, eps, qeps);
    }

    public Thresholds withEps(double newEps) {
        return new Thresholds(rthd, newEps, qeps);
    }

    public Thresholds withQeps(double newQeps) {
        return new Thresholds(rthd, eps, newQeps);
    }

    /** The defaults give way, so that a plain constant mixes with any number. */
    Thresholds sharedWith(Thresholds other) {
        if (equals(other) || other.equals(DEFAULT)) {
            return this;
        }
        if (equals(DEFAULT)) {
            return other;
        }
        throw new IllegalArgumentException("the two numbers have different settings: " + this + " and " + other);
    }
}
