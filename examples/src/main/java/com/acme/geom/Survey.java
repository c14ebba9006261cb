package com.acme.geom;

/** Finds where two fences cross, and counts the posts along one. Both answers are wrong. */
public final class Survey {
    private Survey() {}

    /** The textbook formula, which multiplies the coordinates before it subtracts them. */
    static Point crossing(Point a, Point b, Point c, Point d) {
        float first = a.x() * b.y() - a.y() * b.x();
        float second = c.x() * d.y() - c.y() * d.x();
        Point u = a.minus(b);
        Point v = c.minus(d);
        float turn = u.x() * v.y() - u.y() * v.x();
        return new Point((first * v.x() - second * u.x()) / turn, (first * v.y() - second * u.y()) / turn);
    }

    static int posts(double length, double spacing) {
        int posts = 0;
        for (double at = 0; at < length; at += spacing) {
            posts++;
        }
        return posts;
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
