package com.acme.pentagon;

/** A point, or the vector to it. */
record Point<S extends Field<S>>(S x, S y) {
    Point<S> minus(Point<S> other) {
        return new Point<>(x.minus(other.x), y.minus(other.y));
    }

    S cross(Point<S> other) {
        return x.times(other.y).minus(y.times(other.x));
    }
}
