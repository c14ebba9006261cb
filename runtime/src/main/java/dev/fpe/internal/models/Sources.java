package dev.fpe.internal.models;

import static dev.fpe.internal.models.Streams.put;
import static dev.fpe.internal.models.Streams.take;

import dev.fpe.internal.heap.BoxShadows;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;
import jdk.internal.vm.annotation.Hidden;
import org.jspecify.annotations.Nullable;

/** Stand-ins for the sources of {@code DoubleStream}. Each puts an element's error in flight as it hands it on. */
public final class Sources {
    private Sources() {}

    @Hidden
    public static DoubleStream ofArray(double[] array, int site) {
        return array == null ? Arrays.stream(array) : ofArray(array, 0, array.length, site);
    }

    @Hidden
    public static DoubleStream ofArray(double[] array, int from, int to, int site) {
        return array == null || from < 0 || from > to || to > array.length
                ? Arrays.stream(array, from, to)
                : StreamSupport.doubleStream(new ArraySource(array, from, to), false);
    }

    public static DoubleStream ofOne(double x, double ex, int site) {
        Term only = new Term(x, ex);
        return WatchedSource.of(DoubleStream.of(x), value -> put(only));
    }

    @Hidden
    public static DoubleStream ofOptional(OptionalDouble optional, int site) {
        DoubleStream plain = optional.stream();
        return optional.isEmpty() ? plain : ofOne(optional.getAsDouble(), BoxShadows.errorOf(optional), site);
    }

    @Hidden
    public static DoubleStream iterate(double seed, double seedError, DoubleUnaryOperator step, int site) {
        DoubleStream plain = DoubleStream.iterate(seed, step);
        Iteration iteration = new Iteration(new Term(seed, seedError));
        return WatchedSource.of(
                DoubleStream.iterate(seed, iteration.stepping(Stages.operator(plain, step, site))), iteration::resume);
    }

    @Hidden
    public static DoubleStream iterate(
            double seed, double seedError, DoublePredicate hasNext, DoubleUnaryOperator step, int site) {
        DoubleStream plain = DoubleStream.iterate(seed, hasNext, step);
        Iteration iteration = new Iteration(new Term(seed, seedError));
        DoublePredicate test = iteration.testing(Stages.predicate(plain, hasNext, site));
        return WatchedSource.of(
                DoubleStream.iterate(seed, test, iteration.stepping(Stages.operator(plain, step, site))),
                iteration::resume);
    }

    /** A builder's {@code accept}. */
    public static void add(Object builder, double x, double ex, int site) {
        Object known = BoxShadows.companionOf(builder);
        ((Series) (known != null ? known : BoxShadows.companionOf(builder, Series.inOrder()))).add(x, ex);
    }

    public static void add(Object builder, double x, double ex, Object result, int site) {
        add(builder, x, ex, site);
    }

    @Hidden
    public static DoubleStream build(DoubleStream.Builder builder, int site) {
        DoubleStream plain = builder.build();
        return Streams.isJdk(plain) && BoxShadows.companionOf(builder) instanceof Series series
                ? WatchedSource.of(plain, x -> put(new Term(x, series.next(x))))
                : plain;
    }

    /** Each error waits here for the next step, as later stages take it out of flight. */
    private static final class Iteration {
        private Term last;

        Iteration(Term seed) {
            last = seed;
        }

        double resume(double x) {
            Term known = last;
            return put(known.value() == x ? new Term(x, known.error()) : new Term(x, 0));
        }

        @SuppressWarnings("NullAway") // The JDK has refused a null function by now.
        DoubleUnaryOperator stepping(@Nullable DoubleUnaryOperator step) {
            return x -> {
                Term next = take(step.applyAsDouble(resume(x)));
                last = next;
                return next.value();
            };
        }

        @SuppressWarnings("NullAway")
        DoublePredicate testing(@Nullable DoublePredicate test) {
            return x -> test.test(resume(x));
        }
    }
}
