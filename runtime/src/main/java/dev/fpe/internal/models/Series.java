package dev.fpe.internal.models;

import dev.fpe.internal.findings.Tallies;
import java.util.Arrays;

/** Values with their errors, kept while the JDK moves the bare values about. */
final class Series {
    private double[] values = new double[16];
    private double[] errors = new double[16];
    private int size;
    private int read;
    private boolean sorted;
    private boolean untracked;

    synchronized void add(double value, double error) {
        if (untracked) {
            return;
        }
        try {
            if (size == values.length) {
                int longer = (int) Math.min(2L * size, Integer.MAX_VALUE);
                values = Arrays.copyOf(values, longer);
                errors = Arrays.copyOf(errors, longer);
            }
            values[size] = value;
            errors[size++] = error;
            sorted = false;
        } catch (OutOfMemoryError full) {
            giveUp();
        }
    }

    /** The error of the next value, whether the values come back in their first order, sorted, or in no order. */
    synchronized double next(double value) {
        if (!isNext(value) && !sorted) {
            sort();
        }
        if (isNext(value)) {
            return errors[read++];
        }
        int first = firstNotBelow(values, size, value);
        int last = firstNotBelow(values, size, Math.nextUp(value)) - 1;
        // Equal values with different errors cannot be told apart, and a guess could invent a finding.
        return first <= last && errors[first] == errors[last] && errors[first] == errors[(first + last) >>> 1]
                ? errors[first]
                : 0;
    }

    /** Sorts the values that have not been read. Equal values keep their order. */
    synchronized void sort() {
        try {
            int unread = size - read;
            double[] ordered = Arrays.copyOfRange(values, read, size + 1);
            Arrays.sort(ordered, 0, unread);
            double[] moved = new double[ordered.length];
            int[] taken = new int[unread];
            for (int i = read; i < size; i++) {
                int first = firstNotBelow(ordered, unread, values[i]);
                moved[first + taken[first]++] = errors[i];
            }
            values = ordered;
            errors = moved;
            size = unread;
            read = 0;
            sorted = true;
        } catch (OutOfMemoryError full) {
            giveUp();
        }
    }

    synchronized int size() {
        return size;
    }

    synchronized double valueAt(int index) {
        return values[index];
    }

    synchronized double errorAt(int index) {
        return errors[index];
    }

    private boolean isNext(double value) {
        return read < size && Double.compare(values[read], value) == 0;
    }

    private void giveUp() {
        untracked = true;
        sorted = true;
        size = 0;
        read = 0;
        values = new double[0];
        errors = values;
        Tallies.notice("there was no memory to follow errors through a sort or a stream; raise -Xmx");
    }

    private static int firstNotBelow(double[] ordered, int length, double value) {
        int low = 0;
        int high = length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Double.compare(ordered[middle], value) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
