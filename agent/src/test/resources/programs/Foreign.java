package app.other;

/** Members that another package reaches only by inheritance. */
public class Foreign extends Unreachable {
    protected double guarded(double x) {
        return x / 7;
    }

    protected static double guardedStatic(double x) {
        return x / 9;
    }
}

class Unreachable {
    public double inherited(double x) {
        return x / 3;
    }
}
