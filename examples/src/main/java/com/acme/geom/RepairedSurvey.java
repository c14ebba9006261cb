package com.acme.geom;

/** {@link Survey} with both faults mended. */
public final class RepairedSurvey {
    private RepairedSurvey() {}

    /** Measures from {@code a}, so that only small numbers are multiplied. */
    static Point crossing(Point a, Point b, Point c, Point d) {
        Point u = b.minus(a);
        Point v = d.minus(c);
        Point gap = c.minus(a);
        float along = (gap.x() * v.y() - gap.y() * v.x()) / (u.x() * v.y() - u.y() * v.x());
        return new Point(a.x() + along * u.x(), a.y() + along * u.y());
    }

    /** Rounds once, far from any step, instead of testing a running sum at the very end of the fence. */
    static long posts(double length, double spacing) {
        return Math.round(length / spacing);
    }

    public static void main(String[] args) {
        Point a = new Point(4512.25f, 5403.5f);
        Point b = new Point(4516.5f, 5408.75f);
        Point c = new Point(4512.75f, 5403.25f);
        Point d = new Point(4516.25f, 5409.25f);
        System.out.println("The fences cross at " + crossing(a, b, c, d) + ".");
        System.out.println("The fence needs " + posts(8, 0.8) + " posts.");
    }
}
