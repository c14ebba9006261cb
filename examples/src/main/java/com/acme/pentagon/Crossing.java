package com.acme.pentagon;

/** Formulas for where two lines cross. The paper does not give its own, and α depends on the choice. */
public enum Crossing {
    /** Cramer's rule on {@code a x + b y = c}, as in §10, with c found by putting one point in. */
    EQUATIONS,

    /** The same, with c as the determinant of the two points. */
    DETERMINANTS,

    /** The first point plus a multiple of its line's direction. */
    PARAMETRIC;

    /** Where the line through a and b meets that through c and d. */
    <S extends Field<S>> Point<S> of(Point<S> a, Point<S> b, Point<S> c, Point<S> d) {
        Point<S> first = b.minus(a);
        Point<S> second = d.minus(c);
        S turn = first.cross(second);
        if (this == PARAMETRIC) {
            S along = c.minus(a).cross(second).dividedBy(turn);
            return new Point<>(a.x().plus(along.times(first.x())), a.y().plus(along.times(first.y())));
        }
        S firstOffset = a.cross(this == EQUATIONS ? first : b);
        S secondOffset = c.cross(this == EQUATIONS ? second : d);
        return new Point<>(
                secondOffset
                        .times(first.x())
                        .minus(firstOffset.times(second.x()))
                        .dividedBy(turn),
                secondOffset
                        .times(first.y())
                        .minus(firstOffset.times(second.y()))
                        .dividedBy(turn));
    }
}
