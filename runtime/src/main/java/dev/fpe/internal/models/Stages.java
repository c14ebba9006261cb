package dev.fpe.internal.models;

import dev.fpe.internal.calls.Channel;
import dev.fpe.internal.calls.Channels;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the functions that a stream calls, so that each element's error passes between the stream and the channel. The
 * stream itself stays the JDK's own; one of another make, such as a mock, gets the function as it is.
 */
@SuppressWarnings("unchecked")
public final class Stages {
    private static final int OPERATOR = Channel.tokenOf("applyAsDouble(D)D");
    private static final int CONSUMER = Channel.tokenOf("accept(D)V");
    private static final int PREDICATE = Channel.tokenOf("test(D)Z");
    private static final int TO_OBJECT = Channel.tokenOf("apply(D)Ljava/lang/Object;");
    private static final int TO_INT = Channel.tokenOf("applyAsInt(D)I");
    private static final int TO_LONG = Channel.tokenOf("applyAsLong(D)J");
    private static final int ACCUMULATOR = Channel.tokenOf("accept(Ljava/lang/Object;D)V");
    private static final int FROM_OBJECT = Channel.tokenOf("applyAsDouble(Ljava/lang/Object;)D");
    private static final int FROM_INT = Channel.tokenOf("applyAsDouble(I)D");
    private static final int FROM_LONG = Channel.tokenOf("applyAsDouble(J)D");
    private static final int EXPANDER = Channel.tokenOf("accept(DLjava/util/function/DoubleConsumer;)V");
    private static final int SUPPLIER = Channel.tokenOf("getAsDouble()D");

    private Stages() {}

    public static @Nullable DoubleUnaryOperator operator(@Nullable Object stream, @Nullable Object function, int site) {
        if (function == null || !Streams.isJdk(stream)) {
            return (DoubleUnaryOperator) function;
        }
        return x -> {
            Channel channel = send(OPERATOR, x, site);
            return receive(((DoubleUnaryOperator) function).applyAsDouble(x), channel, site);
        };
    }

    public static @Nullable DoubleConsumer consumer(@Nullable Object stream, @Nullable Object function, int site) {
        if (function == null || !Streams.isJdk(stream)) {
            return (DoubleConsumer) function;
        }
        return x -> {
            Term element = Streams.take(x);
            Channel channel = send(CONSUMER, element, site);
            ((DoubleConsumer) function).accept(x);
            channel.finish();
            // After peek the element goes on.
            Streams.put(element);
        };
    }

    public static @Nullable DoublePredicate predicate(@Nullable Object stream, @Nullable Object function, int site) {
        if (function == null || !Streams.isJdk(stream)) {
            return (DoublePredicate) function;
        }
        return x -> {
            Term element = Streams.take(x);
            Channel channel = send(PREDICATE, element, site);
            boolean outcome = ((DoublePredicate) function).test(x);
            channel.finish();
            Streams.put(element);
            return outcome;
        };
    }

    public static @Nullable DoubleFunction<?> toObject(@Nullable Object stream, @Nullable Object function, int site) {
        if (function == null || !Streams.isJdk(stream)) {
            return (DoubleFunction<?>) function;
        }
        return x -> {
            Channel channel = send(TO_OBJECT, x, site);
            Object result = ((DoubleFunction<?>) function).apply(x);
            channel.finish();
            return result;
        };
    }

    public static @Nullable DoubleToIntFunction toInt(@Nullable Object stream, @Nullable Object function, int site) {
        if (function == null || !Streams.isJdk(stream)) {
            return (DoubleToIntFunction) function;
        }
        return x -> {
            Channel channel = send(TO_INT, x, site);
            int result = ((DoubleToIntFunction) function).applyAsInt(x);
            channel.finish();
            return result;
        };
    }

    public static @Nullable DoubleToLongFunction toLong(@Nullable Object stream, @Nullable Object function, int site) {
        if (function == null || !Streams.isJdk(stream)) {
            return (DoubleToLongFunction) function;
        }
        return x -> {
            Channel channel = send(TO_LONG, x, site);
            long result = ((DoubleToLongFunction) function).applyAsLong(x);
            channel.finish();
            return result;
        };
    }

    public static @Nullable ObjDoubleConsumer<Object> accumulator(
            @Nullable Object stream, Object supplier, @Nullable Object function, int site) {
        if (function == null || !Streams.isJdk(stream)) {
            return (ObjDoubleConsumer<Object>) function;
        }
        return (container, x) -> {
            Channel channel = send(ACCUMULATOR, x, site);
            ((ObjDoubleConsumer<Object>) function).accept(container, x);
            channel.finish();
        };
    }

    public static @Nullable ToDoubleFunction<Object> fromObject(
            @Nullable Object stream, @Nullable Object function, int site) {
        if (function == null || !Streams.isJdk(stream)) {
            return (ToDoubleFunction<Object>) function;
        }
        return element -> {
            Channel channel = ask(FROM_OBJECT);
            return receive(((ToDoubleFunction<Object>) function).applyAsDouble(element), channel, site);
        };
    }

    public static @Nullable IntToDoubleFunction fromInt(@Nullable Object stream, @Nullable Object function, int site) {
        if (function == null || !Streams.isJdk(stream)) {
            return (IntToDoubleFunction) function;
        }
        return element -> {
            Channel channel = ask(FROM_INT);
            return receive(((IntToDoubleFunction) function).applyAsDouble(element), channel, site);
        };
    }

    public static @Nullable LongToDoubleFunction fromLong(
            @Nullable Object stream, @Nullable Object function, int site) {
        if (function == null || !Streams.isJdk(stream)) {
            return (LongToDoubleFunction) function;
        }
        return element -> {
            Channel channel = ask(FROM_LONG);
            return receive(((LongToDoubleFunction) function).applyAsDouble(element), channel, site);
        };
    }

    public static @Nullable DoubleSupplier supplier(@Nullable Object function, int site) {
        if (function == null) {
            return null;
        }
        return () -> {
            Channel channel = ask(SUPPLIER);
            return receive(((DoubleSupplier) function).getAsDouble(), channel, site);
        };
    }

    public static DoubleStream.@Nullable DoubleMapMultiConsumer expander(
            @Nullable Object stream, @Nullable Object function, int site) {
        if (function == null || !Streams.isJdk(stream)) {
            return (DoubleStream.DoubleMapMultiConsumer) function;
        }
        return (x, downstream) -> {
            Channel channel = send(EXPANDER, x, site);
            ((DoubleStream.DoubleMapMultiConsumer) function).accept(x, feeding(downstream));
            channel.finish();
        };
    }

    public static @Nullable BiConsumer<Object, DoubleConsumer> objectExpander(
            @Nullable Object stream, @Nullable Object function, int site) {
        BiConsumer<Object, DoubleConsumer> expander = (BiConsumer<Object, DoubleConsumer>) function;
        if (expander == null || !Streams.isJdk(stream)) {
            return expander;
        }
        return (element, downstream) -> expander.accept(element, feeding(downstream));
    }

    /** Answers the program's calls as audited code would, and puts each error in flight. */
    private static DoubleConsumer feeding(DoubleConsumer downstream) {
        return x -> {
            Channel channel = Channels.current();
            downstream.accept(channel.inFlight().put(x, channel.argument0(x, channel.enter(CONSUMER))));
        };
    }

    private static Channel send(int token, double x, int site) {
        return send(token, Streams.take(x), site);
    }

    private static Channel send(int token, Term element, int site) {
        return Channels.current().call(token + Channel.ARGUMENT_ERRORS, site).pass(element.value(), element.error(), 0);
    }

    private static Channel ask(int token) {
        Channel channel = Channels.current();
        channel.call(token + Channel.EXACT_ARGUMENTS);
        return channel;
    }

    private static double receive(double result, Channel channel, int site) {
        return channel.inFlight().put(result, Channel.result(result, channel, site));
    }
}
