package app;

import app.other.Foreign;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

/** Lambdas and method references of every shape, with all that a program can see of their results and failures. */
@SuppressWarnings({"unchecked", "rawtypes"})
public class Linking extends Foreign {
    interface Marker {}

    interface Generic<T> {
        T apply(T value, double x);
    }

    interface Textual {
        String apply(String value, double x);
    }

    interface Bridged extends Generic<String>, Textual {}

    interface Widening {
        double apply(byte b, Character c, Float f, long l);
    }

    interface Scaled {
        double factor();

        default DoubleUnaryOperator scaling() {
            return x -> x * factor();
        }
    }

    private final double field;

    private Linking(double field) {
        this.field = field;
    }

    public static void main(String[] arguments) {
        new Linking(0.1).run(0.3f, 7L);
    }

    private void run(float single, long whole) {
        show(() -> ((DoubleUnaryOperator) x -> x * field + single + whole).applyAsDouble(3));
        show(() -> ((DoubleUnaryOperator) this::own).applyAsDouble(1));
        show(() -> ((DoubleUnaryOperator) this::guarded).applyAsDouble(1));
        show(() -> ((DoubleUnaryOperator) super::guarded).applyAsDouble(1));
        show(() -> ((DoubleUnaryOperator) Foreign::guardedStatic).applyAsDouble(1));
        show(() -> ((DoubleUnaryOperator) new Foreign()::inherited).applyAsDouble(1));
        show(() -> ((DoubleFunction<Linking>) Linking::new).apply(0.7).field);
        show(() -> ((Function<Double, BigDecimal>) BigDecimal::new).apply(0.1));
        show(() -> ((IntFunction<double[]>) double[]::new).apply(2).length);
        show(() -> ((UnaryOperator<double[]>) double[]::clone).apply(new double[] {0.1})[0]);
        show(() -> ((DoubleBinaryOperator) Linking::first).applyAsDouble(0.2, 1));
        show(() -> ((Widening) Linking::sum).apply((byte) 1, 'a', 0.1f, 3));
        show(() -> ((Function<Integer, Object>) Math::sqrt).apply(2));
        show(() -> ((ToDoubleFunction<String>) String::length).applyAsDouble("four"));
        show(() -> ((ToDoubleFunction<List<Float>>) Linking::head).applyAsDouble(Arrays.asList(0.1f)));
        show(() -> ((Function<Number, Comparable>) Number::floatValue).apply(0.1));
        show(() -> ((Comparator<Double>) Double::compare).compare(-0.0, 0.0));
        show(() -> ((DoubleFunction<StringBuilder>) new StringBuilder()::append).apply(0.1));
        show(() -> ((Generic<String>) (Bridged) (text, x) -> text + x).apply("x", 0.1));
        show(() -> ((Scaled) () -> 0.1).scaling().applyAsDouble(3));
        show(() -> Arrays.toString(((DoubleSupplier & Marker & Serializable) () -> 1).getClass().getInterfaces()));
        show(() -> constant() == constant());
        show(() -> constant().getClass().isSynthetic());
        show(() -> {
            ((DoubleConsumer) this::own).accept(1);
            return "result dropped";
        });

        show(() -> ((Function<Double, Double>) Math::abs).apply(null));
        show(() -> ((Function) (Function<Double, Double>) Math::abs).apply("text"));
        show(() -> ((ToDoubleFunction<Double>) Double::doubleValue).applyAsDouble(null));
        show(() -> ((ToDoubleFunction<String>) Double::parseDouble).applyAsDouble("none"));
        show(() -> ((ToDoubleFunction<List<Float>>) Linking::head).applyAsDouble((List) Arrays.asList("text")));
        show(() -> ((ToDoubleFunction<List<Float>>) Linking::head).applyAsDouble((List) Arrays.asList(0.1)));
        show(() -> ((DoubleUnaryOperator) x -> x + 1 / (int) x).applyAsDouble(0));
    }

    private double own(double x) {
        return x - field;
    }

    private static double first(double... values) {
        return values[0];
    }

    private static double sum(double a, double b, double c, float d) {
        return a + b + c + d;
    }

    private static <T> T head(List<T> list) {
        return list.get(0);
    }

    private static DoubleSupplier constant() {
        return () -> 0.1;
    }

    private static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e + " " + Arrays.toString(e.getStackTrace()));
        }
    }
}
