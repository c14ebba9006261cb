package com.acme.geom;

import java.util.Locale;

/** A place on the map, in metres. */
record Point(float x, float y) {
    Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "(%.2f, %.2f)", x, y);
    }
}
