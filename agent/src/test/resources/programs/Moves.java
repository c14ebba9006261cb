package app;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;

/** Gives a number back after moving it. */
public class Moves {
    private double held;

    static double viaField(double value) {
        Moves holder = new Moves();
        holder.held = value;
        return holder.held;
    }

    static double viaArray(double value) {
        return Arrays.copyOf(new double[] {1, value}, 3)[1];
    }

    static double viaBox(double value) {
        return List.of(value).get(0);
    }

    static double viaStream(double value) {
        return Arrays.stream(new double[] {value}).map(each -> each).sorted().toArray()[0];
    }

    static double viaLambda(double value) {
        DoubleSupplier supplier = () -> value;
        return supplier.getAsDouble();
    }

    static double viaThread(double value) {
        return CompletableFuture.supplyAsync(() -> value).join();
    }
}
