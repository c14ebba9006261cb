package dev.fpe.internal.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What the occurrences of one statement's formula have in common, and a bounded sample of their values. The nodes of the first
 * wrong occurrence are numbered in prefix order, and every array here goes by those numbers.
 */
public final class Occurrences {
    private static final int SAMPLES = 64;

    /** After so many of a kind, ever fewer are looked at. */
    private static final int ALL_UP_TO = 256;

    private final Node first;
    private final boolean[] varies;
    private final double[] least;
    private final double[] greatest;
    private final Sample sound = new Sample();
    private final Sample wrong = new Sample();

    Occurrences(Node first) {
        this.first = first;
        varies = new boolean[first.size()];
        least = filled(Double.POSITIVE_INFINITY);
        greatest = filled(Double.NEGATIVE_INFINITY);
    }

    public Node first() {
        return first;
    }

    /** Whether wrong occurrences have come by this value in different ways, so that the formula must end at it. */
    public synchronized boolean varies(int node) {
        return varies[node];
    }

    public synchronized double least(int node) {
        return least[node];
    }

    public synchronized double greatest(int node) {
        return greatest[node];
    }

    /** The values of all nodes, for wrong and sound occurrences. NaN where an occurrence has no such node. */
    public synchronized List<double[]> samples() {
        List<double[]> all = new ArrayList<>(wrong.kept);
        all.addAll(sound.kept);
        return all;
    }

    void offer(Trace result, boolean isWrong) {
        Sample sample = isWrong ? wrong : sound;
        if (sample.isDue()) {
            Node tree = Node.of(result);
            synchronized (this) {
                sample.add(valuesOf(tree, isWrong));
            }
        }
    }

    synchronized void generalise(Node wrongTree) {
        valuesOf(wrongTree, true);
    }

    private double[] valuesOf(Node tree, boolean isWrong) {
        double[] values = filled(Double.NaN);
        match(first, 0, tree, isWrong, values);
        return values;
    }

    private void match(Node own, int number, Node other, boolean isWrong, double[] values) {
        double value = other.trace().value();
        values[number] = value;
        least[number] = value < least[number] ? value : least[number];
        greatest[number] = value > greatest[number] ? value : greatest[number];
        if (!own.isStepOf(other)) {
            varies[number] |= isWrong;
            return;
        }
        int next = number + 1;
        for (int i = 0; i < own.operands().size(); i++) {
            match(own.operands().get(i), next, other.operands().get(i), isWrong, values);
            next += own.operands().get(i).size();
        }
    }

    private double[] filled(double value) {
        double[] values = new double[first.size()];
        Arrays.fill(values, value);
        return values;
    }

    /** A seeded reservoir. */
    private static final class Sample {
        final List<double[]> kept = new ArrayList<>();
        private final SplittableRandom random = new SplittableRandom(1);

        /** A race loses a count, and nothing else. */
        private long offers;

        private long due;
        private int added;

        boolean isDue() {
            if (++offers < due) {
                return false;
            }
            due = offers + 1 + (offers < ALL_UP_TO ? 0 : offers / SAMPLES);
            return true;
        }

        void add(double[] values) {
            int place = added < SAMPLES ? added : random.nextInt(added + 1);
            added++;
            if (place == kept.size() && place < SAMPLES) {
                kept.add(values);
            } else if (place < SAMPLES) {
                kept.set(place, values);
            }
        }
    }
}
