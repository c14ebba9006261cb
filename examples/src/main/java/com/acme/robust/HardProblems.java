package com.acme.robust;

import com.acme.pentagon.Crossing;
import com.acme.pentagon.Field;
import com.acme.pentagon.Pentagon;
import dev.fpe.precision.Arithmetic;
import dev.fpe.precision.Precision;
import dev.fpe.precision.Real;
import java.util.ArrayList;
import java.util.List;

/** Four problems of which {@code double} gets no digit or few, each written once for every precision. */
public final class HardProblems {
    private HardProblems() {}

    /** Rump's polynomial at (77617, 33096), which is -54767 / 66192. */
    static Real rump(Arithmetic m) {
        Real a = m.of(77617);
        Real b = m.of(33096);
        Real inner = a.pow(2)
                .times(b.pow(2))
                .times(11)
                .minus(b.pow(6))
                .minus(b.pow(4).times(121))
                .minus(2);
        return m.of("333.75")
                .times(b.pow(6))
                .plus(a.pow(2).times(inner))
                .plus(m.of("5.5").times(b.pow(8)))
                .plus(a.dividedBy(b.times(2)));
    }

    /** Muller's recurrence tends to 6, and with any rounding at all to 100. */
    static Real muller(Arithmetic m, int steps) {
        Real before = m.of(2);
        Real now = m.of(-4);
        for (int i = 0; i < steps; i++) {
            Real next =
                    m.of(111).minus(m.of(1130).dividedBy(now)).plus(m.of(3000).dividedBy(now.times(before)));
            before = now;
            now = next;
        }
        return now;
    }

    /** Solves {@code H x = (1, ..., 1)} for the Hilbert matrix by Gauss and Jordan's elimination. */
    static List<Real> hilbert(Arithmetic m, int order) {
        Real[][] rows = new Real[order][order + 1];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j <= order; j++) {
                rows[i][j] = j == order ? m.of(1) : m.of(1).dividedBy(i + j + 1L);
            }
        }
        for (int pivot = 0; pivot < order; pivot++) {
            for (int i = 0; i < order; i++) {
                Real factor = rows[i][pivot].dividedBy(rows[pivot][pivot]);
                for (int j = pivot + 1; i != pivot && j <= order; j++) {
                    rows[i][j] = rows[i][j].minus(factor.times(rows[pivot][j]));
                }
            }
        }
        List<Real> solution = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            solution.add(rows[i][order].dividedBy(rows[i][i]));
        }
        return solution;
    }

    /** Takes the pentagon of §5 in and out, and returns x and y of each corner, which should be as they began. */
    static List<Real> pentagon(Arithmetic m, String delta, int depth) {
        Real zero = m.of(0);
        Real one = m.of(1);
        Real far = one.plus(m.of(delta));
        List<Coordinate> start = List.of(zero, zero, one, zero, far, one, one, far, zero, one).stream()
                .map(Coordinate::new)
                .toList();
        return Pentagon.inAndOut(start, depth, Crossing.EQUATIONS).stream()
                .map(Coordinate::real)
                .toList();
    }

    public static void main(String[] args) {
        Precision precision = Precision.relativeError(1e-15);
        System.out.println("Rump's polynomial:       " + precision.compute(HardProblems::rump));
        System.out.println("Muller, 100 steps:       " + precision.compute(m -> muller(m, 100)));
        System.out.println("Hilbert 15, last of x:   "
                + precision.computeAll(m -> hilbert(m, 15)).get(14));
        System.out.println("Pentagon 6, 1 + delta:   "
                + precision
                        .zeroBelow(1e-15)
                        .computeAll(m -> pentagon(m, "0.001", 6))
                        .get(4));
    }

    /** Lets the experiment's geometry run on a {@link Real}. */
    private record Coordinate(Real real) implements Field<Coordinate> {
        @Override
        public Coordinate plus(Coordinate other) {
            return new Coordinate(real.plus(other.real));
        }

        @Override
        public Coordinate minus(Coordinate other) {
            return new Coordinate(real.minus(other.real));
        }

        @Override
        public Coordinate times(Coordinate other) {
            return new Coordinate(real.times(other.real));
        }

        @Override
        public Coordinate dividedBy(Coordinate other) {
            return new Coordinate(real.dividedBy(other.real));
        }
    }
}
