package com.acme.robust;

import dev.fpe.Fpe;

/** The first example of §10: an ellipse whose semiaxes are equal is a circle. */
public record Ellipse(Fpe a, Fpe b) {
    /** The semiaxes are the distances from the centre to these two points. */
    public static Ellipse through(Fpe firstX, Fpe firstY, Fpe secondX, Fpe secondY) {
        return new Ellipse(length(firstX, firstY), length(secondX, secondY));
    }

    public boolean isCircle() {
        return a.equal(b);
    }

    private static Fpe length(Fpe x, Fpe y) {
        return x.times(x).plus(y.times(y)).sqrt();
    }
}
