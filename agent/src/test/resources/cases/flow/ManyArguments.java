package cases;

/** Errors pass in any number of arguments, also while the callee's class is initialized. */
public class ManyArguments {
    static final float BIG = 1e6f;

    static class Callee {
        static final float START = last(
                0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.1f);

        static float last(
                float a0, float a1, float a2, float a3, float a4, float a5, float a6, float a7, float a8, float a9, float a10, float a11, float a12, float a13, float a14, float a15, float a16, float a17, float a18, float a19, float a20, float a21, float a22, float a23, float a24, float a25, float a26, float a27, float a28, float a29) {
            return a29;
        }
    }

    /** BIG + 0.7, off by 0.0125: harmless until BIG is taken away again. */
    static float rounded() {
        float big = BIG;
        return big + 0.7f;
    }

    static void show(float value) {
        System.out.println(value);
    }

    public static void main(String[] args) {
        float last = Callee.last(
                1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, rounded());
        show(last - BIG); // expect: ill-conditioned error
    }
}
